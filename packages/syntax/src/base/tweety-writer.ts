// The `~>` dialect. TweetyProject's parser misreads or refuses a nested `<=>`, `=>` or `!` without
// brackets, so this writer leaves nothing of the kind to precedence.
import type { Deadline } from '@klm/common';
import { BINDING } from '../formulas/formula.js';
import type { Formula } from '../formulas/formula.js';
import { NATIVE } from '../formulas/print.js';
import type { Statement } from '../formulas/statement.js';
import { fold } from '../formulas/tree.js';

interface Written {
  readonly text: string;
  readonly kind: Formula['kind'];
  /** Of its brackets. */
  readonly depth: number;
}

/** The connectives that take two operands there, and get brackets wherever they are nested. */
const BINARY: readonly Formula['kind'][] = ['iff', 'implies', 'xor'];
/** The extra brackets could pass the limit on nesting, so a deeper subformula gets an atom. */
const MAX_DEPTH = 450;

function operand(written: Written, parent: keyof typeof BINDING): Written {
  const { text, kind, depth } = written;
  if (kind === 'atom' || kind === 'constant') return written;
  const bindsTighter = !BINARY.includes(kind) && BINDING[kind] > BINDING[parent];
  return bindsTighter ? written : { text: `(${text})`, kind, depth: depth + 1 };
}

function joined(kind: Exclude<keyof typeof BINDING, 'not'>, parts: readonly Written[]): Written {
  const operands = parts.map((part) => operand(part, kind));
  return operands.reduce((left, right) => ({
    text: left.text + NATIVE[kind] + right.text,
    kind,
    depth: Math.max(left.depth, right.depth),
  }));
}

/** Halves a chain, so that a long one does not nest deep. */
function inPairs(kind: 'iff' | 'implies' | 'xor', parts: readonly Written[]): Written {
  if (parts.length === 1) return parts[0]!;
  const half = parts.length >> 1;
  return joined(kind, [inPairs(kind, parts.slice(0, half)), inPairs(kind, parts.slice(half))]);
}

function combine(node: Formula, parts: Written[]): Written {
  const { kind } = node;
  switch (kind) {
    case 'atom':
      return { text: node.name, kind, depth: 0 };
    case 'constant':
      return { text: node.value ? '+' : '-', kind, depth: 0 };
    case 'not': {
      const { text, depth } = operand(parts[0]!, kind);
      return { text: `!${text}`, kind, depth };
    }
    case 'and':
    case 'or':
      return joined(kind, parts);
    default:
      return inPairs(kind, parts);
  }
}

/** Writes a base. Helper atoms are defined by strict statements, and so change no answer. */
export function writeTweety(
  statements: readonly Statement[],
  freshName: (stem: string) => string,
  deadline: Deadline,
): { text: string; helpers: string[] } {
  const helpers: string[] = [];
  const definitions: string[] = [];
  const write = (formula: Formula): Written =>
    fold<Written>(formula, (node, parts) => {
      deadline.tick();
      const written = combine(node, parts);
      if (written.depth <= MAX_DEPTH) return written;
      const helper: Written = { text: freshName('aux'), kind: 'atom', depth: 0 };
      helpers.push(helper.text);
      definitions.push(joined('iff', [helper, written]).text);
      return helper;
    });
  // Those tools read a default by putting "=>" in place of its sign.
  const side = (formula: Formula): string => operand(write(formula), 'implies').text;
  const lines = statements.map((statement) =>
    statement.kind === 'strict'
      ? write(statement.formula).text
      : `${side(statement.antecedent)} ~> ${side(statement.consequent)}`,
  );
  return { text: [...lines, ...definitions].map((line) => `${line}\n`).join(''), helpers };
}
