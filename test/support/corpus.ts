// The public corpus, which lies outside the project in the folder that KLM_CORPUS names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestContext } from 'vitest';

/** The path of a corpus file. Skips the test, and says so, where there is no corpus. */
export function corpusPath(context: TestContext, file: string) {
  const folder = process.env.KLM_CORPUS;
  if (!folder) {
    process.stderr.write(`Skipped, because KLM_CORPUS is not set: ${context.task.name}\n`);
    context.skip('KLM_CORPUS is not set');
  }
  return join(folder!, file);
}

/** Each base of `answers.tsv`, with its rows by column name. */
export function corpusAnswers(context: TestContext) {
  const table = readFileSync(corpusPath(context, 'answers.tsv'), 'utf8').trim().split('\n');
  const [header, ...cells] = table.map((line) => line.split('\t'));
  const rows = cells.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
  return [...new Set(rows.map((row) => row.base))].map((name) => ({
    name,
    bytes: readFileSync(corpusPath(context, name)),
    rows: rows.filter((row) => row.base === name),
  }));
}
