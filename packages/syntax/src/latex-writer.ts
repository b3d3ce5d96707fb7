import { spell, type Spelling } from './print.js';
import type { Statement } from './statement.js';

/** Every ASCII sign is written by its code, so that none can be read as markup. */
function escape(name: string): string {
  return name.replace(/[^A-Za-z0-9.\-\u0080-\uFFFF]/g, (sign) =>
    sign === '_' ? '\\_' : `\\symbol{${sign.charCodeAt(0)}}`,
  );
}

const LATEX: Spelling = {
  true: '\\top',
  false: '\\bot',
  not: '\\neg ',
  and: ' \\land ',
  or: ' \\lor ',
  xor: ' \\oplus ',
  implies: ' \\rightarrow ',
  iff: ' \\leftrightarrow ',
  atom: (name) => `\\textit{${escape(name)}}`,
};

/** Writes a numbered list that needs no package. */
export function writeLatex(statements: readonly Statement[]): string {
  const macro = '\\providecommand{\\twiddle}{\\mathrel{|}\\joinrel\\sim}\n';
  const items = statements.map((statement) => {
    const sides =
      statement.kind === 'strict'
        ? [statement.formula]
        : [statement.antecedent, statement.consequent];
    return `  \\item $${sides.map((side) => spell(side, LATEX)).join(' \\twiddle ')}$\n`;
  });
  // LaTeX rejects a list with no item.
  return items.length === 0
    ? macro
    : `${macro}\\begin{enumerate}\n${items.join('')}\\end{enumerate}\n`;
}
