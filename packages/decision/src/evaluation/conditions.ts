// Tests and formulas, put to a case.
import type { Formula } from '@klm/syntax';
import { fold, substitute } from '@klm/syntax/internal';
import { isCell, type Outcomes } from './outcome.js';
import {
  complement,
  has,
  intersection,
  isSubset,
  only,
  overlap,
  union,
  type Cells,
} from '../domains/cells.js';

/** That a variable is in some cells. Equal tests are one object. */
export interface Test {
  readonly variable: number;
  readonly cells: Cells;
}

export type Predicate = (outcomes: Outcomes) => boolean;

/** A variable that has no value passes no test. */
export function passes({ variable, cells }: Test, outcomes: Outcomes): boolean {
  const outcome = outcomes[variable]!;
  return isCell(outcome) && has(cells, outcome);
}

export function passesAll(tests: readonly Test[], outcomes: Outcomes): boolean {
  for (const test of tests) if (!passes(test, outcomes)) return false;
  return true;
}

/** Whether two lists of tests, each in the order of its variables, can both pass by the types alone. */
export function canBothPass(tests: readonly Test[], others: readonly Test[]): boolean {
  let at = 0;
  for (const { variable, cells } of tests) {
    while (at < others.length && others[at]!.variable < variable) at++;
    const other = others[at];
    if (other?.variable === variable && !overlap(cells, other.cells)) return false;
  }
  return true;
}

/** What a completion says of its variables that have values. */
export function testsOf(outcomes: Outcomes): Test[] {
  return outcomes.flatMap((cell, variable) =>
    isCell(cell) ? { variable, cells: only(cell) } : [],
  );
}

/** Whether one test implies another by the types alone. */
export function isWithin(test: Test, other: Test): boolean {
  return test.variable === other.variable && isSubset(test.cells, other.cells);
}

export function predicateOf(formula: Formula, testOf: (atom: string) => Test): Predicate {
  return fold<Predicate>(formula, (node, parts): Predicate => {
    const [first, second] = parts as [Predicate, Predicate];
    switch (node.kind) {
      case 'constant':
        return () => node.value;
      case 'atom': {
        const test = testOf(node.name);
        return (outcomes) => passes(test, outcomes);
      }
      case 'not':
        return (outcomes) => !first(outcomes);
      case 'and':
        return (outcomes) => parts.every((part) => part(outcomes));
      case 'or':
        return (outcomes) => parts.some((part) => part(outcomes));
      case 'implies':
        return (outcomes) => !first(outcomes) || second(outcomes);
      case 'xor':
        return (outcomes) => parts.filter((part) => part(outcomes)).length % 2 === 1;
      case 'iff':
        return (outcomes) => parts.reduce((holds, part) => holds === part(outcomes), true);
    }
  });
}

/** Whether a formula is true or false. It is neither if that turns on a variable that has no value. */
export type Judge = (outcomes: Outcomes) => boolean | undefined;

/** @param decisive - The value of one part that settles the whole. */
function settledBy(decisive: boolean, parts: readonly Judge[]): Judge {
  return (outcomes) => {
    let result: boolean | undefined = !decisive;
    for (const part of parts) {
      const holds = part(outcomes);
      if (holds === decisive) return decisive;
      if (holds === undefined) result = undefined;
    }
    return result;
  };
}

function denying(judge: Judge): Judge {
  return (outcomes) => {
    const holds = judge(outcomes);
    return holds === undefined ? undefined : !holds;
  };
}

export function judgeOf(
  formula: Formula,
  atoms: { testOf(atom: string): Test; guardsOf(atom: string): Test[] },
): Judge {
  return fold<Judge>(formula, (node, parts): Judge => {
    switch (node.kind) {
      case 'constant':
        return () => node.value;
      case 'atom': {
        const test = atoms.testOf(node.name);
        const guards = atoms.guardsOf(node.name);
        return (outcomes) => {
          const hasValue = isCell(outcomes[test.variable]!) && passesAll(guards, outcomes);
          return hasValue ? passes(test, outcomes) : undefined;
        };
      }
      case 'not':
        return denying(parts[0]!);
      case 'and':
      case 'or':
        return settledBy(node.kind === 'or', parts);
      case 'implies':
        return settledBy(true, [denying(parts[0]!), parts[1]!]);
      case 'xor':
      case 'iff':
        return (outcomes) => {
          const all = parts.map((part) => part(outcomes));
          if (all.includes(undefined)) return undefined;
          if (node.kind === 'xor') return all.filter((holds) => holds).length % 2 === 1;
          return all.filter((holds) => !holds).length % 2 === 0;
        };
    }
  });
}

type CellsIn = (outcomes: Outcomes) => Cells;

const OF_TWO: readonly Cells[] = [[], [0, 1], [1, 2], [0, 2]];

/** With only two cells, trying each is quicker than working with sets. */
function failingOfTwo(formula: Formula, variable: number, testOf: (atom: string) => Test): CellsIn {
  const [low, high] = [0, 1].map((cell) => {
    const supposing = (atom: string): Formula | undefined => {
      const test = testOf(atom);
      return test.variable === variable
        ? { kind: 'constant', value: has(test.cells, cell) }
        : undefined;
    };
    return predicateOf(substitute(formula, supposing), testOf);
  }) as [Predicate, Predicate];
  return (outcomes) => OF_TWO[Number(!low(outcomes)) + 2 * Number(!high(outcomes))]!;
}

/** The cells of one variable in which a formula is false, given the values of all the others. */
export function failingCellsOf(
  formula: Formula,
  { variable, size }: { readonly variable: number; readonly size: number },
  testOf: (atom: string) => Test,
): CellsIn {
  if (size === 2) return failingOfTwo(formula, variable, testOf);
  const all: Cells = [0, size];
  const not = (cells: Cells): Cells => complement(cells, size);
  const differ = (a: Cells, b: Cells): Cells =>
    union([intersection(a, not(b)), intersection(not(a), b)]);
  const holding = fold<CellsIn>(formula, (node, parts): CellsIn => {
    const [first, second] = parts as [CellsIn, CellsIn];
    const each = (outcomes: Outcomes): Cells[] => parts.map((part) => part(outcomes));
    switch (node.kind) {
      case 'constant':
        return () => (node.value ? all : []);
      case 'atom': {
        const test = testOf(node.name);
        if (test.variable === variable) return () => test.cells;
        return (outcomes) => (passes(test, outcomes) ? all : []);
      }
      case 'not':
        return (outcomes) => not(first(outcomes));
      case 'and':
        return (outcomes) => each(outcomes).reduce(intersection);
      case 'or':
        return (outcomes) => union(each(outcomes));
      case 'implies':
        return (outcomes) => union([not(first(outcomes)), second(outcomes)]);
      case 'xor':
        return (outcomes) => each(outcomes).reduce(differ);
      case 'iff':
        return (outcomes) => each(outcomes).reduce((a, b) => not(differ(a, b)));
    }
  });
  return (outcomes) => not(holding(outcomes));
}
