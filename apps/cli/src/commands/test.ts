import { TimeoutError } from '@klm/syntax';
import { EXIT, statusOf } from '../failure.js';
import { checkOneStdin } from '../input.js';
import { Job } from '../job.js';
import { printJson } from '../json.js';
import { KINDS } from '../kinds.js';
import type { TestOptions } from '../options.js';
import { paint, printLines } from '../terminal.js';
import type { Counted, SheetResults } from '../test-results.js';
import { grouped } from '../text.js';

export async function test(files: string[], options: TestOptions): Promise<number> {
  checkOneStdin([...files, ...files.map(() => options.cases)]);
  const results: Counted[] = [];
  const sheet: SheetResults = { passed: 0, failed: 0, unchecked: 0, failures: [] };
  let finished = 0;
  let status: number = EXIT.answered;
  // One bad file does not hide the results of the others.
  for (const file of files) {
    try {
      const job = new Job(file, options);
      const commands = KINDS[await job.kind()];
      status = Math.max(status, await commands.test(job, options, { results, sheet }));
      finished++;
    } catch (error) {
      status = Math.max(status, statusOf(error));
      if (error instanceof TimeoutError) break;
    }
  }
  const unsettled = results.filter(({ settled }) => settled === false).length;
  const failed = results.filter(({ passed }) => !passed).length - unsettled;
  const complete = finished === files.length && unsettled === 0;
  if (unsettled > 0) status = EXIT.limit;
  const { failures, ...counts } = sheet;
  const cases = options.cases === undefined ? undefined : counts;
  if (options.json) printJson({ results, complete, cases, failures: cases && failures });
  else if (results.length > 0) {
    const open = unsettled > 0 ? `, ${grouped(unsettled)} not settled` : '';
    const unfinished =
      finished === files.length ? '' : `, ${files.length - finished} of the files not finished`;
    const warned = results.filter(({ warnings }) => warnings.length > 0).length;
    const doubts = warned > 0 ? `, ${grouped(warned)} with a warning` : '';
    const tally = `${grouped(results.length - failed - unsettled)} passed, ${grouped(failed)} failed${open}${doubts}${unfinished}`;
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
    const tally = `${grouped(sheet.passed)} passed, ${grouped(sheet.failed)} failed${unchecked}${finished === files.length ? '' : ', and not all were run'}`;
    printLines([paint(sheet.failed === 0 && complete ? 'yes' : 'no', `Cases: ${tally}.`)]);
  }
  return Math.max(status, failed + sheet.failed > 0 ? EXIT.unmet : EXIT.answered);
}
