// The `~>` dialect. TweetyProject's parser misreads or refuses a nested `<=>`, `=>` or `!` without
// brackets, so this writer leaves nothing of the kind to precedence.
import { BINDING, fold, type Formula } from '../values/formula.js';
import { NATIVE } from '../values/print.js';
import type { Statement } from '../values/statement.js';

interface Written {
  readonly text: string;
  readonly kind: Formula['kind'];
}

/** The connectives that take two operands there, and get brackets wherever they are nested. */
const BINARY: readonly Formula['kind'][] = ['iff', 'implies', 'xor'];

function operand({ text, kind }: Written, parent: keyof typeof BINDING): string {
  if (kind === 'atom' || kind === 'constant') return text;
  return BINARY.includes(kind) || BINDING[kind] <= BINDING[parent] ? `(${text})` : text;
}

/** Halves a chain, so that a long one does not nest deep. */
function inPairs(kind: 'iff' | 'implies' | 'xor', parts: readonly Written[]): Written {
  if (parts.length === 1) return parts[0]!;
  const half = parts.length >> 1;
  const left = operand(inPairs(kind, parts.slice(0, half)), kind);
  const right = operand(inPairs(kind, parts.slice(half)), kind);
  return { text: left + NATIVE[kind] + right, kind };
}

function write(formula: Formula): Written {
  return fold<Written>(formula, (node, parts) => {
    const { kind } = node;
    switch (kind) {
      case 'atom':
        return { text: node.name, kind };
      case 'constant':
        return { text: node.value ? '+' : '-', kind };
      case 'not':
        return { text: `!${operand(parts[0]!, kind)}`, kind };
      case 'and':
      case 'or': {
        const texts = parts.map((part) => operand(part, kind));
        return { text: texts.reduce((text, next) => text + NATIVE[kind] + next), kind };
      }
      default:
        return inPairs(kind, parts);
    }
  });
}

export function writeTweety(statement: Statement): string {
  if (statement.kind === 'strict') return write(statement.formula).text;
  // Those tools read a default by putting "=>" in place of its sign.
  const sides = [statement.antecedent, statement.consequent];
  return sides.map((side) => operand(write(side), 'implies')).join(' ~> ');
}
