// `klm test` on a rule set: its expectations, and a sheet of expected values.
import {
  problemText,
  sheetColumns,
  splitRow,
  valueText,
  writeFacts,
  type Case as Row,
} from '@klm/cases';
import { mismatches, prove } from '@klm/decision';
import type { ExpectationResult, Mismatch, RuleSet } from '@klm/decision';
import { TimeoutError } from '@klm/syntax';
import { CaseStream } from '../cases.js';
import { Failure } from '../failure.js';
import { nameOf, type Job } from '../job.js';
import { harmless, paint, printLines } from '../terminal.js';
import { labelled, readRules, shapeOf, type RulesOptions } from './rules.js';

/** What the sheets have shown so far. */
export interface SheetResults {
  passed: number;
  failed: number;
  /** The first failures, or all of them under `--all`. */
  readonly failures: object[];
}

export interface RuleTests {
  readonly onResult: (result: ExpectationResult) => void;
  readonly sheet: SheetResults;
}

const FAILURES_KEPT = 100;

function* resultText(
  { line, text, passed, message, example }: ExpectationResult,
  width: number,
): Generator<string> {
  const mark = passed ? paint('yes', 'ok  ') : paint('no', 'FAIL');
  yield `  ${mark}  ${paint('faint', `line ${String(line).padStart(width)}`)}  ${text}`;
  if (message) yield `        ${message}`;
  if (!passed && example) yield `        For example: ${writeFacts(example)}`;
}

function* failureText({ id, line }: Row, wrong: readonly Mismatch[]): Generator<string> {
  const name = id ? `case ${harmless(id).replaceAll('\n', ' ')}` : `the case on line ${line}`;
  for (const { decision, expected, actual, because, problem } of wrong) {
    const found = problem ? `undecided (${problemText(problem)})` : valueText(actual);
    yield `  ${paint('no', 'FAIL')}  ${name}: ${decision} should be ${valueText(expected)}, but is ${found}`;
    yield* labelled('because', because).map((text) => `      ${text}`);
  }
}

async function runSheet(
  rules: RuleSet,
  path: string,
  job: Job,
  options: RulesOptions,
  sheet: SheetResults,
): Promise<number> {
  const names = new Set(rules.decisions.map(({ name }) => name));
  const columns = sheetColumns(rules);
  const stream = new CaseStream(
    path,
    { ...shapeOf(rules, options), columns },
    job,
    options.caseTimeout,
  );
  const expectsNothing = new Failure(
    `${nameOf(path)} expects nothing. Name a column for a decision, such as ${rules.decisions[0]!.name}, and fill it in.`,
  );
  let tested = 0;
  await stream.run({
    start({ format, found }) {
      if (format === 'csv' && ![...names].some((name) => found.has(name))) throw expectsNothing;
      return '';
    },
    answer(row, budget) {
      const { given, expected } = splitRow(row.values, rules);
      const wrong = mismatches(rules, rules.decide(given, budget()), expected);
      if (Object.keys(expected).length > 0) tested++;
      if (wrong.length === 0) {
        sheet.passed++;
        return '';
      }
      sheet.failed++;
      if (sheet.failed > FAILURES_KEPT && !options.all) return '';
      if (options.json)
        sheet.failures.push(...wrong.map((one) => ({ id: row.id, line: row.line, ...one })));
      return options.json ? '' : [...failureText(row, wrong), ''].join('\n');
    },
    refuse() {
      sheet.failed++;
      tested++;
      return '';
    },
  });
  if (tested === 0) throw expectsNothing;
  if (sheet.failed > FAILURES_KEPT && !options.all && !options.json) {
    printLines([`  Only the first ${FAILURES_KEPT} failures are shown (--all shows them all).`]);
  }
  return stream.status;
}

/** Gives the exit status for any rows that could not be read. */
export async function testRules(
  file: string,
  job: Job,
  options: RulesOptions,
  { onResult, sheet }: RuleTests,
): Promise<number> {
  using rules = await readRules(job);
  const { results, timedOut } = prove(rules, job.budget);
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
  results.forEach(onResult);
  if (timedOut) throw new TimeoutError('testing');
  const status =
    options.cases === undefined ? 0 : await runSheet(rules, options.cases, job, options, sheet);
  if (!options.json) printLines(['']);
  return status;
}
