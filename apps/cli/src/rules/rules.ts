// What the commands on rule sets share.
import { whateverText, type Shape } from '@klm/cases';
import {
  compileRules,
  type Completeness,
  type Line,
  type Result,
  type RuleSet,
} from '@klm/decision';
import { warnOfFallback, type Job } from '../job.js';
import type { RulesOptions } from '../options.js';
import { EXIT, Failure } from '../failure.js';
import { paint } from '../terminal.js';
import { listed } from '../text.js';

const OUT_OF_TIME =
  'The time budget ran out, so this result is incomplete and proves nothing more.';

export function unsettledText({ unsettled = [] }: Completeness, all?: boolean): string[] {
  return unsettled.flatMap(({ message, statements }) => [
    '',
    paint('warning', message),
    ...listed(statements, all),
  ]);
}

/** Ends a command whose proof did not come to its end for want of time, or of a proof or an example. */
export function failIfUnfinished({ timedOut, unsettled }: Completeness): void {
  if (timedOut) throw new Failure(OUT_OF_TIME, EXIT.limit);
  if (unsettled)
    throw new Failure('Something is not settled, so this result is incomplete.', EXIT.limit);
}

export async function readRules(job: Job): Promise<RuleSet> {
  const rules = await job.withSource((source) => compileRules(source, job.loading));
  job.warn(rules.warnings);
  warnOfFallback(rules.solver);
  return rules;
}

export function shapeOf({ inputs, decisions }: RuleSet, options: RulesOptions): Shape {
  const { dates, decimal, percent, sheet, strict: isStrict } = options;
  const unread = decisions.map(({ name }) => name);
  return { columns: inputs, unread, dates, decimal, percent, sheet, isStrict };
}

/** Some lines, after a label that stands before the first. */
export function labelled(label: string, lines: readonly Line[], all?: boolean): string[] {
  return [...listed(lines, all)].map((line, at) => `  ${(at === 0 ? label : '').padEnd(9)}${line}`);
}

/** The lines of a decision after a label, and says so if the case does not tell which of them count. */
export function cited(
  label: string,
  lines: readonly Line[],
  result: Pick<Result, 'whatever'>,
  decision: string,
  all?: boolean,
): string[] {
  const whatever = whateverText(result, decision);
  if (whatever === undefined) return labelled(label, lines, all);
  const amount = label === 'because' ? 'one' : 'some';
  return [`  ${label.padEnd(11)}${amount} of these, ${whatever}:`, ...labelled('', lines, all)];
}
