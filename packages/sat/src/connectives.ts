import type { Atom, Connective } from '@klm/syntax/internal';
import type { Literal } from './solver.js';

/** The literal for `true`. Constants are folded away, so it is only ever a whole formula. */
export const TRUE = 1;

/** The gates from which every connective is made. */
export interface Connectives {
  atom(name: string): Literal;
  and(inputs: Literal[]): Literal;
  xor(a: Literal, b: Literal): Literal;
}

/** Negates them in place. */
export function negate(literals: Literal[]): Literal[] {
  for (let at = 0; at < literals.length; at++) literals[at] = -literals[at]!;
  return literals;
}

/** The gate of a formula, given those of its parts. */
export function gateOf(formula: Atom | Connective, parts: Literal[], gates: Connectives): Literal {
  return formula.kind === 'atom' ? gates.atom(formula.name) : connect(formula, parts, gates);
}

export function connect(
  node: Connective,
  parts: Literal[],
  gates: Omit<Connectives, 'atom'>,
): Literal {
  switch (node.kind) {
    case 'constant':
      return node.value ? TRUE : -TRUE;

    case 'not':
      return -parts[0]!;
    case 'and':
      return gates.and(parts);
    case 'or':
      return -gates.and(negate(parts));
    case 'implies':
      return -gates.and([parts[0]!, -parts[1]!]);
    case 'xor':
      return parts.reduce((a, b) => gates.xor(a, b));
    case 'iff':
      return parts.reduce((a, b) => -gates.xor(a, b));
  }
}
