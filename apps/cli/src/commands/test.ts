import { expectations, TimeoutError } from '@klm/justification';
import type { ClosureName, ExpectationResult } from '@klm/justification';
import type { KnowledgeBase } from '@klm/syntax';
import { EXIT, Failure, NO_CLOSURE, statusOf } from '../failure.js';
import { checkOneStdin } from '../input.js';
import { Job, nameOf } from '../job.js';
import { printJson } from '../json.js';
import type { RulesOptions } from '../rules/rules.js';
import type { SheetResults } from '../rules/test-sheet.js';
import { harmless, paint, printLines } from '../terminal.js';
import { closureName, grouped, listed, markOf } from '../text.js';

interface Options extends RulesOptions {
  readonly closure?: readonly ClosureName[];
}

type Result = ExpectationResult & { readonly file: string };

/** What the summary needs of a result, of either kind of file. */
type Counted = Pick<Result, 'file' | 'passed' | 'warnings'> & { readonly closure?: ClosureName };

function* resultText(result: Result, width: number): Generator<string> {
  const { line, text, warnings, reason } = result;
  yield `  ${markOf(result)}  ${paint('faint', `line ${String(line).padStart(width)}`)}  ${text}`;
  // Where a line has both, its last warning is the reason's sentence.
  const sentences = warnings.length > 0 || !reason ? warnings : [reason.message];
  for (const detail of [...sentences, ...listed(reason?.statements ?? [])]) {
    yield `        ${detail}`;
  }
}

function noExpectation(file: string, { format }: KnowledgeBase): Failure {
  const example = 'a line such as "expect bird |~ fly" or "reject penguin |~ fly"';
  const advice =
    format === 'cl'
      ? `Conditionals cannot have one. Test them with klm query --queries FILE --expect yes, or rewrite them with klm convert --to klm and add ${example}.`
      : `Add ${example}. A base in braces or in a JSON array needs klm convert --to klm first.`;
  return new Failure(`${nameOf(file)} has no expectation. ${advice}`);
}

/** Runs one file's expectations, and adds to `results` as it goes. */
async function testBase(
  file: string,
  job: Job,
  options: Options,
  results: Counted[],
): Promise<void> {
  const base = await job.readBase();
  if (options.cases !== undefined)
    throw new Failure(`--cases needs a rule set, and ${nameOf(file)} is a plain base.`);
  if (!base.expectations) throw noExpectation(file, base);
  const width = String(base.expectations.at(-1)!.line).length;
  const reasoner = await job.reasoner(base);
  try {
    for (const closure of options.closure ?? [reasoner.closure]) {
      const heading = `${paint('heading', harmless(nameOf(file)))}, under ${closureName(closure)}`;
      if (!options.json) printLines([heading]);
      for (const outcome of expectations(reasoner, { ...job.budget, closure })) {
        const isRefused = options.strict === true && outcome.warnings.length > 0;
        const result = { file, ...outcome, passed: outcome.passed && !isRefused };
        results.push(result);
        if (!options.json) printLines(resultText(result, width));
      }
      if (!options.json) printLines(['']);
    }
  } finally {
    reasoner.dispose();
  }
}

/** Gives the exit status for any cases that could not be read. */
async function testFile(
  file: string,
  options: Options,
  results: Counted[],
  sheet: SheetResults,
): Promise<number> {
  const job = new Job(file, options);
  if (!(await job.isRuleSet())) {
    await testBase(file, job, options, results);
    return EXIT.answered;
  }
  if (options.closure) throw new Failure(NO_CLOSURE);
  const { testRules } = await import('../rules/test.js');
  return testRules(file, job, options, {
    sheet,
    onResult: (result) => results.push({ file, ...result }),
  });
}

export async function test(files: string[], options: Options): Promise<number> {
  checkOneStdin([...files, ...files.map(() => options.cases)]);
  const results: Counted[] = [];
  const sheet: SheetResults = { passed: 0, failed: 0, unchecked: 0, failures: [] };
  let finished = 0;
  let status: number = EXIT.answered;
  // One bad file does not hide the results of the others.
  for (const file of files) {
    try {
      status = Math.max(status, await testFile(file, options, results, sheet));
      finished++;
    } catch (error) {
      status = Math.max(status, statusOf(error));
      if (error instanceof TimeoutError) break;
    }
  }
  const failed = results.filter(({ passed }) => !passed).length;
  const complete = finished === files.length;
  const { failures, ...counts } = sheet;
  const cases = options.cases === undefined ? undefined : counts;
  if (options.json) printJson({ results, complete, cases, failures: cases && failures });
  else if (results.length > 0) {
    const unfinished = complete ? '' : `, ${files.length - finished} of the files not finished`;
    const warned = results.filter(({ warnings }) => warnings.length > 0).length;
    const doubts = warned > 0 ? `, ${grouped(warned)} with a warning` : '';
    const tally = `${grouped(results.length - failed)} passed, ${grouped(failed)} failed${doubts}${unfinished}`;
    printLines([paint(failed === 0 && complete ? 'yes' : 'no', `Expectations: ${tally}.`)]);
    const isExplicable = ({ passed, closure, warnings }: Counted): boolean =>
      !passed && closure !== undefined && !(options.strict && warnings.length > 0);
    if (results.some(isExplicable))
      printLines(['For all the reasons, give a failed query to klm explain.']);
    if (warned > 0 && !options.strict)
      printLines(['--strict fails a line that passes with a warning.']);
  }
  if (!options.json && sheet.passed + sheet.failed > 0) {
    const unchecked = sheet.unchecked > 0 ? `, ${grouped(sheet.unchecked)} unchecked` : '';
    const tally = `${grouped(sheet.passed)} passed, ${grouped(sheet.failed)} failed${unchecked}${complete ? '' : ', and not all were run'}`;
    printLines([paint(sheet.failed === 0 && complete ? 'yes' : 'no', `Cases: ${tally}.`)]);
  }
  return Math.max(status, failed + sheet.failed > 0 ? EXIT.unmet : EXIT.answered);
}
