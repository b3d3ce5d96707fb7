import { misuse } from '@klm/common';
import { checkNode, checkNoMore, isNode } from './formula-check.js';
import type { Formula } from './formula-type.js';
import { isName } from './name.js';
import { fold } from './tree.js';
import type { Associative } from './tree.js';

export type { Formula };

/** A truth value for each atom, by name. */
export type World = Readonly<Record<string, boolean>>;

/** How tightly each connective binds, for the parser and the printers alike. */
export const BINDING = { iff: 1, implies: 2, xor: 3, or: 4, and: 5, not: 6 } as const;

/** The formula `true` or `false`. */
export function constant(value: boolean): Formula {
  if (typeof value !== 'boolean') throw misuse('The value of constant()', 'true or false', value);
  return { kind: 'constant', value };
}

/** The atom of this name. Throws a `RangeError` if the language cannot spell the name. */
export function atom(name: string): Formula {
  if (typeof name !== 'string') throw misuse('The name of an atom', 'a string', name);
  const normal = name.normalize('NFC');
  if (!isName(normal)) throw new RangeError(`${JSON.stringify(name)} is not a valid atom name.`);
  return { kind: 'atom', name: normal };
}

/** The negation of a formula. */
export function not(operand: Formula): Formula;
export function not(operand: Formula, extra?: unknown): Formula {
  checkNode(operand, 'The operand of not()');
  checkNoMore(extra, 'not() takes one formula');
  return { kind: 'not', operand };
}

/** The conjunction of formulas, given one by one or in arrays. Of none, it is `true`. */
export function and(...operands: (Formula | readonly Formula[])[]): Formula {
  return checkedChain('and', operands);
}

/** The disjunction of formulas, given one by one or in arrays. Of none, it is `false`. */
export function or(...operands: (Formula | readonly Formula[])[]): Formula {
  return checkedChain('or', operands);
}

/** The exclusive or of formulas: true when an odd number of them are true. */
export function xor(...operands: (Formula | readonly Formula[])[]): Formula {
  return checkedChain('xor', operands);
}

/** The biconditional of formulas: true when an even number of them are false. */
export function iff(...operands: (Formula | readonly Formula[])[]): Formula {
  return checkedChain('iff', operands);
}

/** The material implication `premise => conclusion`. */
export function implies(premise: Formula, conclusion: Formula): Formula;
export function implies(premise: Formula, conclusion: Formula, extra?: unknown): Formula {
  checkNode(premise, 'The premise of implies()');
  checkNode(conclusion, 'The conclusion of implies()');
  checkNoMore(extra, 'implies() takes two formulas');
  return { kind: 'implies', premise, conclusion };
}

function checkedChain(kind: Associative, given: (Formula | readonly Formula[])[]): Formula {
  const operands = given.flat();
  const bad = operands.findIndex((operand) => !isNode(operand));
  if (bad >= 0) checkNode(operands[bad], `Operand ${bad + 1} of ${kind}()`);
  return chain(kind, operands);
}

/** Joins operands, merging in those of the same connective so that a chain has one form. */
export function chain(kind: Associative, operands: readonly Formula[]): Formula {
  if (operands.length < 2) return operands[0] ?? constant(kind === 'and' || kind === 'iff');
  if (!operands.some((operand) => operand.kind === kind)) return { kind, operands };
  return { kind, operands: operands.flatMap((f) => (f.kind === kind ? f.operands : f)) };
}

/** The same connective over other parts. */
export function withParts(node: Formula, parts: Formula[]): Formula {
  switch (node.kind) {
    case 'constant':
    case 'atom':
      return node;
    case 'not':
      return not(parts[0]!);
    case 'implies':
      return implies(parts[0]!, parts[1]!);
    default:
      return chain(node.kind, parts);
  }
}

/** Replaces each atom for which `replacement` gives a formula. */
export function substitute(
  formula: Formula,
  replacement: (name: string) => Formula | undefined,
): Formula {
  return fold<Formula>(formula, (node, parts) =>
    node.kind === 'atom' ? (replacement(node.name) ?? node) : withParts(node, parts),
  );
}

/** The atoms of some formulas, in order of first appearance. */
export function atomsOf(formulas: Iterable<Formula>): Set<string> {
  const atoms = new Set<string>();
  for (const formula of formulas) {
    fold<void>(formula, (node) => {
      if (node.kind === 'atom') atoms.add(node.name);
    });
  }
  return atoms;
}

/** The formula that gives an atom a value. The name is one that has been read already. */
export function literalOf(name: string, value: boolean): Formula {
  const formula: Formula = { kind: 'atom', name };
  return value ? formula : { kind: 'not', operand: formula };
}

/** The operands of a conjunction, or else the formula alone. */
export function conjunctsOf(formula: Formula): readonly Formula[] {
  return formula.kind === 'and' ? formula.operands : [formula];
}
