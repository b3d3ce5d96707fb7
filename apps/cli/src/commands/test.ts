import { expectations, TimeoutError } from '@klm/justification';
import type { ClosureName, ExpectationResult } from '@klm/justification';
import { EXIT, Failure, statusOf } from '../failure.js';
import { Job, nameOf, type JobOptions } from '../job.js';
import { printJson } from '../json.js';
import { harmless, paint, printLines } from '../terminal.js';
import { closureName, grouped, listed } from '../text.js';

interface Options extends JobOptions {
  readonly closure?: readonly ClosureName[];
}

type Result = ExpectationResult & { readonly file: string };

function* resultText(
  { line, text, passed, vacuous, reason }: Result,
  width: number,
): Generator<string> {
  const mark = !passed
    ? paint('no', 'FAIL')
    : vacuous
      ? paint('warning', 'warn')
      : paint('yes', 'ok  ');
  yield `  ${mark}  ${paint('faint', `line ${String(line).padStart(width)}`)}  ${text}`;
  if (!reason) return;
  for (const detail of [reason.message, ...listed(reason.statements)]) yield `        ${detail}`;
}

/** Runs one file's expectations, and adds to `results` as it goes. */
async function testFile(file: string, options: Options, results: Result[]): Promise<void> {
  const job = new Job(file, options);
  const base = await job.readBase();
  if (!base.expectations) {
    const example = 'Add a line such as "expect bird |~ fly" or "reject penguin |~ fly".';
    throw new Failure(`${nameOf(file)} has no expectation. ${example}`);
  }
  const width = String(base.expectations.at(-1)!.line).length;
  const reasoner = await job.reasoner(base);
  try {
    for (const closure of options.closure ?? [reasoner.closure]) {
      const heading = `${paint('heading', harmless(nameOf(file)))}, under ${closureName(closure)}`;
      if (!options.json) printLines([heading]);
      for (const outcome of expectations(reasoner, { ...job.budget, closure })) {
        const result = { file, ...outcome };
        results.push(result);
        if (!options.json) printLines(resultText(result, width));
      }
      if (!options.json) printLines(['']);
    }
  } finally {
    reasoner.dispose();
  }
}

export async function test(files: string[], options: Options): Promise<number> {
  if (files.filter((file) => file === '-').length > 1) {
    throw new Failure('Standard input can be read only once.');
  }
  const results: Result[] = [];
  let finished = 0;
  let status: number = EXIT.answered;
  // One bad file does not hide the results of the others.
  for (const file of files) {
    try {
      await testFile(file, options, results);
      finished++;
    } catch (error) {
      status = Math.max(status, statusOf(error));
      if (error instanceof TimeoutError) break;
    }
  }
  const failed = results.filter(({ passed }) => !passed).length;
  const complete = finished === files.length;
  if (options.json) printJson({ results, complete });
  else if (results.length > 0) {
    const unfinished = complete ? '' : `, ${files.length - finished} of the files not finished`;
    const tally = `${grouped(results.length - failed)} passed, ${grouped(failed)} failed${unfinished}`;
    printLines([paint(failed === 0 && complete ? 'yes' : 'no', `Expectations: ${tally}.`)]);
    if (failed > 0) printLines(['For all the reasons, give a failed query to klm explain.']);
  }
  return Math.max(status, failed > 0 ? EXIT.unmet : EXIT.answered);
}
