// `klm test` on a rule set.
import { writeFacts } from '@klm/cases';
import { prove, type ExpectationResult } from '@klm/decision';
import { TimeoutError } from '@klm/syntax';
import { Failure, NO_CLOSURE } from '../failure.js';
import { nameOf, type Job } from '../job.js';
import type { TestOptions } from '../options.js';
import { harmless, paint, printLines } from '../terminal.js';
import type { TestResults } from '../test-results.js';
import { markOf } from '../text.js';
import { readRules } from './rules.js';
import { testSheet } from './test-sheet.js';

function* resultText(result: ExpectationResult, width: number): Generator<string> {
  const { line, text, passed, message, warnings, example } = result;
  const mark = result.settled === false ? paint('warning', 'OPEN') : markOf(result);
  yield `  ${mark}  ${paint('faint', `line ${String(line).padStart(width)}`)}  ${text}`;
  for (const sentence of message ? [message] : warnings) yield `        ${sentence}`;
  // That of a rejection shows why it passes, and not what it is warned of.
  const isTelling = warnings.length > 0 ? text.startsWith('expect') : !passed;
  if (example && isTelling) yield `        For example: ${writeFacts(example)}`;
}

export async function testRules(
  job: Job,
  options: TestOptions,
  found: TestResults,
): Promise<number> {
  if (options.closure) throw new Failure(NO_CLOSURE);
  const { file } = job;
  using rules = await readRules(job);
  const { results: proved, timedOut } = prove(rules, job.budget);
  const results = proved.map((result) =>
    options.strict && result.warnings.length > 0 ? { ...result, passed: false } : result,
  );
  if (results.length === 0 && !timedOut && options.cases === undefined) {
    throw new Failure(
      `${nameOf(file)} has no expectation. Add a line such as "expect blocked => !allow", or give a sheet with --cases.`,
    );
  }
  const width = String(results.at(-1)?.line).length;
  if (!options.json)
    printLines([
      paint('heading', harmless(nameOf(file))),
      ...results.flatMap((result) => [...resultText(result, width)]),
    ]);
  for (const result of results) found.results.push({ file, ...result });
  if (timedOut) throw new TimeoutError('testing');
  const status =
    options.cases === undefined
      ? 0
      : await testSheet(rules, options.cases, job, options, found.sheet);
  if (!options.json) printLines(['']);
  return status;
}
