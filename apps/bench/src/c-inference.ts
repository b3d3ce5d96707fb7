// c-inference on the queries that were slowest for InfOCF, against its published answers.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KLM, runOnce } from './measure.js';

/** The milliseconds of each whole command, run once. There are none without the corpus. */
export function timeHardQueries(): number[] {
  const corpus = process.env.KLM_CORPUS;
  if (!corpus) return [];
  const rows = readFileSync(join(corpus, 'c-inference.tsv'), 'utf8').split('\n');
  return rows
    .filter((row) => row.startsWith('clkr/hard/'))
    .map((row) => {
      const [base, query, answer] = row.split('\t') as [string, string, string];
      const { ms, stdout } = runOnce([
        KLM,
        'query',
        join(corpus, base),
        query,
        '--closure',
        'c-inference',
      ]);
      deepStrictEqual(stdout.split(' ')[0], answer, row);
      return ms;
    });
}
