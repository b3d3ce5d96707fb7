import { spellInLatex } from './names.js';
import { spell, type Spelling } from '../../formulas/print.js';
import type { Statement } from '../../formulas/statement.js';

/** TeX cannot read a very long line, so one is broken at a space after this many characters. */
const LONG_LINE = /(.{500}\S*) /g;

const LATEX: Spelling = {
  true: '\\top',
  false: '\\bot',
  not: '\\neg ',
  and: ' \\land ',
  or: ' \\lor ',
  xor: ' \\oplus ',
  implies: ' \\rightarrow ',
  iff: ' \\leftrightarrow ',
  atom: (name) => `\\textit{${spellInLatex(name)}}`,
};

/** Writes a numbered list that needs no package. */
export function writeLatex(statements: readonly Statement[]): string {
  const macro = '\\providecommand{\\twiddle}{\\mathrel{|}\\joinrel\\sim}\n';
  const items = statements.map((statement) => {
    const sides =
      statement.kind === 'strict'
        ? [statement.formula]
        : [statement.antecedent, statement.consequent];
    const math = sides.map((side) => spell(side, LATEX)).join(' \\twiddle ');
    return `  \\item $${math.replace(LONG_LINE, '$1\n')}$\n`;
  });
  // LaTeX rejects a list with no item.
  return items.length === 0
    ? macro
    : `${macro}\\begin{enumerate}\n${items.join('')}\\end{enumerate}\n`;
}
