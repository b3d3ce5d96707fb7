import { isRestriction } from '../ontology/as-atoms.js';
import { checkFormula } from './formula-check.js';
import { BINDING } from './formula.js';
import type { Formula } from './formula.js';
import { fold } from './tree.js';

/** How a format spells each part of a formula. Infix spellings include their spaces. */
export interface Spelling extends Record<keyof typeof BINDING | 'true' | 'false', string> {
  atom(name: string): string;
}

export const NATIVE: Spelling = {
  true: 'true',
  false: 'false',
  not: '!',
  and: ' && ',
  or: ' || ',
  xor: ' ^^ ',
  implies: ' => ',
  iff: ' <=> ',
  atom: (name) => name,
};

interface Printed {
  readonly text: string;
  readonly binding: number;
}

function within({ text, binding }: Printed, least: number): string {
  return binding < least ? `(${text})` : text;
}

export function spell(formula: Formula, spelling: Spelling): string {
  return fold<Printed>(formula, (node, parts) => {
    if (node.kind === 'atom') return { text: spelling.atom(node.name), binding: Infinity };
    if (node.kind === 'constant') return { text: spelling[`${node.value}`], binding: Infinity };
    const binding = BINDING[node.kind];
    if (node.kind === 'not') {
      // `!r some A` would be read as meant, but looks as if the role were negated.
      const { operand } = node;
      const looksLoose = operand.kind === 'atom' && isRestriction(operand.name);
      const text = looksLoose ? `(${parts[0]!.text})` : within(parts[0]!, binding);
      return { text: spelling.not + text, binding };
    }
    const tight = (index: number): boolean => node.kind === 'implies' && index === 0;
    const texts = parts.map((part, index) => within(part, binding + Number(tight(index))));
    // Concatenation shares its operands, where join would copy them again at each level.
    return { text: texts.reduce((text, next) => text + spelling[node.kind] + next), binding };
  }).text;
}

/** Writes a formula in the native format, with no more brackets than it needs. */
export function printFormula(formula: Formula): string {
  checkFormula(formula, 'The formula');
  return spell(formula, NATIVE);
}

const UNAMBIGUOUS: Spelling = { ...NATIVE, atom: (name) => `"${name}"` };

/** Text that equal formulas share. Unlike print, it tells an atom called "true" from the constant. */
export function keyOf(formula: Formula): string {
  return spell(formula, UNAMBIGUOUS);
}
