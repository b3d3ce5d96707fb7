import { addTo, type Deadline } from '@klm/common';
import type { Formula, Statement } from '@klm/syntax';
import { fold, materialOf, restrictionNamed, roleLineOf } from '@klm/syntax/internal';
import { indicesOf, inSourceOrder } from '../statement-index.js';
import type { StatementIndex, Statements } from '../statement-index.js';

/** A class by its name, or a role by its name after a space. */
type Term = string;

/** What a formula would need to be true, or false. */
interface Need {
  /** The terms that may have to have members for it. */
  readonly wanted: readonly Term[];
  /** Whether it can be so, while no other terms than these have members. */
  canBe(filled: ReadonlySet<Term>): boolean;
}

type Needs = readonly [toHold: Need, toFail: Need];

const ALWAYS: Need = { wanted: [], canBe: () => true };
const NEVER: Need = { wanted: [], canBe: () => false };

const filling = (term: Term): Need => ({ wanted: [term], canBe: (filled) => filled.has(term) });
const wantedBy = (needs: readonly Need[]): Term[] => [
  ...new Set(needs.flatMap(({ wanted }) => wanted)),
];

function all(needs: readonly Need[]): Need {
  return { wanted: wantedBy(needs), canBe: (filled) => needs.every((need) => need.canBe(filled)) };
}

function any(needs: readonly Need[]): Need {
  return { wanted: wantedBy(needs), canBe: (filled) => needs.some((need) => need.canBe(filled)) };
}

const possibly = (needs: readonly Need[]): Need => ({ ...ALWAYS, wanted: wantedBy(needs) });

/**
 * Finds the statements that have a bearing on some formulas, following roles too. Take any model of
 * those, and empty each class and role that none of them wants. They still hold, since such a term occurs
 * in them only negated, and every other statement then holds as well, since it has no way to fail.
 */
export class Modules {
  readonly #needs: Needs[];
  readonly #restrictions = new Map<string, Needs>();
  /** By term: the statements that may come to fail once it has members. */
  readonly #waiting = new Map<Term, StatementIndex[]>();
  /** Those that can fail even where every term is empty. */
  readonly #general: Statements;

  constructor(statements: readonly Statement[], deadline: Deadline) {
    this.#needs = statements.map((statement) => {
      deadline.tick(8);
      return this.#ofStatement(statement);
    });
    for (const index of indicesOf(statements)) {
      for (const term of this.#needs[index]![1].wanted) addTo(this.#waiting, term, index);
    }
    const none = new Set<Term>();
    this.#general = indicesOf(statements).filter((index) => this.#needs[index]![1].canBe(none));
  }

  of(seeds: readonly Formula[], deadline: Deadline): Statements {
    const filled = new Set(wantedBy(seeds.map((seed) => this.#ofFormula(seed)[0])));
    const reached = new Set<StatementIndex>();
    const reach = (index: StatementIndex): void => {
      deadline.tick();
      const [toHold, toFail] = this.#needs[index]!;
      if (reached.has(index) || !toFail.canBe(filled)) return;
      reached.add(index);
      for (const term of toHold.wanted) filled.add(term);
    };
    this.#general.forEach(reach);
    for (const term of filled) this.#waiting.get(term)?.forEach(reach);
    return inSourceOrder(reached);
  }

  #ofStatement(statement: Statement): Needs {
    const line = roleLineOf(statement);
    if (!line) return this.#ofFormula(materialOf(statement));
    return [line.kind === 'subrole' ? filling(` ${line.above}`) : ALWAYS, filling(` ${line.role}`)];
  }

  #ofAtom(name: string): Needs {
    const known = this.#restrictions.get(name);
    if (known) return known;
    const restriction = restrictionNamed(name);
    if (!restriction) return [filling(name), ALWAYS];
    const role = filling(` ${restriction.role}`);
    const [toHold, toFail] = this.#ofFormula(restriction.filler);
    const needs: Needs =
      restriction.quantifier === 'some'
        ? [all([role, toHold]), possibly([toFail])]
        : [possibly([toHold]), all([role, toFail])];
    this.#restrictions.set(name, needs);
    return needs;
  }

  #ofFormula(formula: Formula): Needs {
    return fold<Needs>(formula, (node, parts) => {
      const holding = parts.map(([toHold]) => toHold);
      const failing = parts.map(([, toFail]) => toFail);
      switch (node.kind) {
        case 'atom':
          return this.#ofAtom(node.name);
        case 'constant':
          return node.value ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
        case 'not':
          return [failing[0]!, holding[0]!];
        case 'and':
          return [all(holding), any(failing)];
        case 'or':
          return [any(holding), all(failing)];
        case 'implies':
          return [any([failing[0]!, holding[1]!]), all([holding[0]!, failing[1]!])];
        case 'iff':
        case 'xor':
          return parity(node.kind, parts);
      }
    });
  }
}

function parity(kind: 'iff' | 'xor', parts: readonly Needs[]): Needs {
  const either = possibly(parts.flat());
  if (parts.length !== 2) return [either, either];
  const [[a, notA], [b, notB]] = parts as [Needs, Needs];
  const differ = any([all([a, notB]), all([notA, b])]);
  return kind === 'iff' ? [either, differ] : [differ, either];
}
