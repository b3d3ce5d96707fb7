import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { convert } from '@klm/syntax';
import { expect, test } from 'vitest';
import { file } from '../apps/cli/test/klm.js';
import { spawnSync, tool } from './support/child-process.js';
import { LATEX_BASE } from './support/latex-base.js';

test.runIf(tool('pdflatex'))(
  'LaTeX compiles with pdflatex, with no package and no missing character',
  () => {
    const { text } = convert(LATEX_BASE, 'latex');
    const path = file(`\\documentclass{article}\\begin{document}${text}\\end{document}`, 'a.tex');
    const args = ['-halt-on-error', '-interaction=batchmode', 'a.tex'];
    const { status } = spawnSync('pdflatex', args, { cwd: dirname(path) });
    const log = readFileSync(path.replace(/tex$/, 'log'), 'latin1');
    expect([status, log.match(/^!.*|Missing character.*/m)?.[0]]).toEqual([0, undefined]);
  },
);
