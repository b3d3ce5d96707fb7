import type { Deadline } from '@klm/common';
import { and, constant, not, or, withParts } from '../../formulas/formula.js';
import type { Formula } from '../../formulas/formula.js';
import { NATIVE, spell } from '../../formulas/print.js';
import type { Spelling } from '../../formulas/print.js';
import { antecedentOf, consequentOf } from '../../formulas/statement.js';
import type { Statement } from '../../formulas/statement.js';
import { fold } from '../../formulas/tree.js';

/** An operand of `^^` or `<=>` is written twice, so a larger one gets an atom of its own. */
const MAX_COPIED_SIZE = 12;
/** Rewriting adds brackets, so a deeper subformula gets an atom too. */
const MAX_DEPTH = 200;

export const CLKR: Spelling = { ...NATIVE, true: 'Top', false: 'Bottom', and: ',', or: ';' };

interface Rewritten {
  readonly formula: Formula;
  readonly size: number;
  readonly depth: number;
}

/**
 * Writes a CLKR file, which has only not, and, or and conditionals. A strict `F` becomes
 * `(Bottom | !F)`. Helper atoms are defined by strict statements, and so change no answer.
 */
export function writeClkr(
  statements: readonly Statement[],
  atoms: readonly string[],
  freshName: (stem: string) => string,
  deadline: Deadline,
): { text: string; helpers: string[] } {
  const conditional = (antecedent: Formula, consequent: Formula): string =>
    `  (${spell(consequent, CLKR)} | ${spell(antecedent, CLKR)})`;
  const helpers: string[] = [];
  const definitions: string[] = [];

  function named({ formula }: Rewritten): Rewritten {
    const helper: Formula = { kind: 'atom', name: freshName('aux') };
    helpers.push(helper.name);
    definitions.push(
      conditional(and(helper, not(formula)), constant(false)),
      conditional(and(not(helper), formula), constant(false)),
    );
    return { formula: helper, size: 1, depth: 0 };
  }

  function compare(kind: 'xor' | 'iff', pair: Rewritten[]): Rewritten {
    const parts = pair.map((part) => (part.size > MAX_COPIED_SIZE ? named(part) : part));
    const [a, b] = [parts[0]!.formula, parts[1]!.formula];
    const [same, other] = kind === 'iff' ? [b, not(b)] : [not(b), b];
    const size = 2 * (parts[0]!.size + parts[1]!.size) + 5;
    return { formula: or(and(a, same), and(not(a), other)), size, depth: size };
  }

  const rewrite = (formula: Formula): Formula =>
    fold<Rewritten>(formula, (node, parts) => {
      deadline.tick();
      if (node.kind === 'xor' || node.kind === 'iff') {
        const { kind } = node;
        return parts.reduce((left, right) => compare(kind, [left, right]));
      }
      const operands = parts.map((part) => part.formula);
      const result = {
        formula:
          node.kind === 'implies' ? or(not(operands[0]!), operands[1]!) : withParts(node, operands),
        size: parts.reduce((sum, part) => sum + part.size, 1),
        depth: parts.reduce((most, part) => Math.max(most, part.depth + 1), 0),
      };
      return result.depth > MAX_DEPTH ? named(result) : result;
    }).formula;

  const lines = statements.map((s) =>
    conditional(rewrite(antecedentOf(s)), rewrite(consequentOf(s))),
  );
  const signature = [...atoms, ...helpers].join(', ');
  const body = [...lines, ...definitions].join(',\n');
  return { text: `signature\n  ${signature}\n\nconditionals\nkb {\n${body}\n}\n`, helpers };
}
