// Formulas and statements in English. Every compound part of a compound is bracketed, so that no
// reading depends on where "and", "or" or "not" is taken to end.
import type { Formula, Statement } from '@klm/syntax';
import { fold } from '@klm/syntax/internal';

interface Phrase {
  readonly text: string;
  readonly simple: boolean;
}

const part = ({ text, simple }: Phrase): string => (simple ? text : `(${text})`);
const joined = (parts: Phrase[], glue: string): string =>
  parts.map(part).reduce((text, next) => text + glue + next);

function compound(kind: Exclude<Formula['kind'], 'atom' | 'constant'>, parts: Phrase[]): string {
  const pair = parts.length === 2;
  switch (kind) {
    case 'not':
      return `it is not the case that (${parts[0]!.text})`;
    case 'and':
      return joined(parts, ' and ');
    case 'or':
      return pair
        ? `${joined(parts, ' or ')}, or both`
        : `at least one of these is so: ${joined(parts, '; ')}`;
    case 'xor':
      return pair
        ? `either ${joined(parts, ' or ')}, but not both`
        : `an odd number of these are so: ${joined(parts, '; ')}`;
    case 'iff':
      return pair
        ? joined(parts, ' exactly when ')
        : `an even number of these, or none, are not so: ${joined(parts, '; ')}`;
    case 'implies':
      return `if ${joined(parts, ' then ')}`;
  }
}

function phrase(formula: Formula): Phrase {
  return fold<Phrase>(formula, (node, parts) => {
    if (node.kind === 'atom') return { text: `“${node.name}” holds`, simple: true };
    if (node.kind === 'constant') {
      return { text: node.value ? 'anything is the case' : 'the impossible happens', simple: true };
    }
    if (node.kind === 'not' && node.operand.kind === 'atom') {
      return { text: `“${node.operand.name}” does not hold`, simple: true };
    }
    return { text: compound(node.kind, parts), simple: false };
  });
}

/** A formula as a clause that can stand inside a sentence. */
export function wordFormula(formula: Formula): string {
  return part(phrase(formula));
}

/** A statement as a clause without a capital or a full stop. */
export function wordStatement(statement: Statement): string {
  if (statement.kind === 'strict') return `without exception, ${phrase(statement.formula).text}`;
  const { antecedent, consequent } = statement;
  const typically = `typically ${wordFormula(consequent)}`;
  const always = antecedent.kind === 'constant' && antecedent.value;
  return always ? typically : `when ${wordFormula(antecedent)}, ${typically}`;
}
