// `klm test --cases`: a sheet of expected values.
import { problemText, sheetColumns, splitRow, valueText, type Case as Row } from '@klm/cases';
import { mismatches, type Mismatch, type Result, type RuleSet } from '@klm/decision';
import { CaseStream } from '../cases.js';
import { EXIT, Failure } from '../failure.js';
import { nameOf, type Job } from '../job.js';
import type { RulesOptions } from '../options.js';
import { harmless, paint, printLines, tell } from '../terminal.js';
import type { SheetResults } from '../test-results.js';
import { named } from '../text.js';
import { cited, shapeOf } from './rules.js';

const FAILURES_KEPT = 100;

function failureLine({ id, line }: Row, cause: string): string {
  const name = id ? `case ${harmless(id).replaceAll('\n', ' ')}` : `the case on line ${line}`;
  return `  ${paint('no', 'FAIL')}  ${name}: ${cause}`;
}

function* failureText(row: Row, result: Result, wrong: readonly Mismatch[]): Generator<string> {
  if (wrong.length === 0) yield failureLine(row, 'it expects nothing');
  for (const { decision, expected, actual, because, problem } of wrong) {
    const found = problem ? `undecided (${problemText(problem)})` : valueText(actual);
    yield failureLine(row, `${decision} should be ${valueText(expected)}, but is ${found}`);
    if (!problem) yield* cited('because', because, result, decision).map((text) => `      ${text}`);
  }
}

/** Gives the exit status for any rows or columns that could not be read. */
export async function testSheet(
  rules: RuleSet,
  path: string,
  job: Job,
  options: RulesOptions,
  sheet: SheetResults,
): Promise<number> {
  const shape = { ...shapeOf(rules, options), columns: sheetColumns(rules) };
  const stream = new CaseStream(path, shape, job, options.caseTimeout);
  const expectsNothing = new Failure(
    `${nameOf(path)} expects nothing. Name a column for a decision, such as ${rules.decisions[0]!.name}, and fill it in.`,
  );
  let tested = 0;
  function fail(row: Row, result: Result, wrong: readonly Mismatch[]): string {
    sheet.failed++;
    if (sheet.failed > FAILURES_KEPT && !options.all) return '';
    if (!options.json) return [...failureText(row, result, wrong), ''].join('\n');
    sheet.failures.push(...wrong.map((one) => ({ id: row.id, line: row.line, ...one })));
    return '';
  }
  await stream.run({
    start({ format, report }) {
      const hasExpected = rules.decisions.some(({ name }) => report.found.has(name));
      if (format === 'sheet' && !hasExpected) throw expectsNothing;
      return '';
    },
    answer(row, budget) {
      const { given, expected } = splitRow(row.values, rules);
      const result = rules.decide(given, budget());
      const wrong = mismatches(rules, result, expected, { values: given, digits: row.digits });
      const isChecked = Object.keys(expected).length > 0;
      if (isChecked) tested++;
      if (wrong.length > 0 || (!isChecked && options.strict)) return fail(row, result, wrong);
      if (isChecked) sheet.passed++;
      else sheet.unchecked++;
      return '';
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
  const unread = [...stream.file.report.extras];
  if (!options.strict || unread.length === 0) return stream.status;
  tell(
    `${nameOf(path)}: error: --strict fails what is not read, since it may hold an expected value: ${named(unread)}.`,
  );
  return Math.max(stream.status, EXIT.unmet);
}
