// `klm check` on a rule set.
import { writeFacts } from '@klm/cases';
import { check, type Finding } from '@klm/decision';
import { EXIT, Failure, NO_CLOSURE } from '../failure.js';
import type { Job } from '../job.js';
import { printJson } from '../json.js';
import type { CheckOptions } from '../options.js';
import { paint, printLines } from '../terminal.js';
import { count, listed } from '../text.js';
import { failIfUnfinished, readRules, unsettledText } from './rules.js';

const FINDINGS_SOUGHT = 10;

function* findingText(
  { kind, message, statements, example, condition, fixes }: Finding,
  all?: boolean,
): Generator<string> {
  yield* ['', `${paint('no', kind)}: ${message}`, ...listed(statements, all)];
  if (example && condition !== null) yield `  For example: ${writeFacts(example)}`;
  for (const { winner, text } of fixes) yield `  For line ${winner.line} to win, add: ${text}`;
}

export async function checkRules(job: Job, options: CheckOptions): Promise<number> {
  if (options.closure) throw new Failure(NO_CLOSURE);
  const rules = await readRules(job);
  const max = options.all ? Infinity : FINDINGS_SOUGHT;
  const checked = check(rules, { ...job.budget, max });
  const { findings, complete, unsettled } = checked;
  if (options.json) printJson({ findings, complete, unsettled });
  else if (findings.length > 0) {
    printLines([
      `${paint('no', count(findings.length, 'problem'))}.`,
      ...findings.flatMap((finding) => [...findingText(finding, options.all)]),
    ]);
    if (findings.length >= max)
      printLines(['', `The search stopped at ${max} problems. --all finds any more.`]);
  } else if (complete) {
    printLines([
      `${paint('yes', 'Proved')}: every valid case gets every decision, and no rule is dead.`,
    ]);
  }
  if (!options.json)
    printLines(unsettledText(checked, options.all).slice(findings.length > 0 ? 0 : 1));
  failIfUnfinished(checked);
  return findings.length > 0 ? EXIT.unmet : EXIT.answered;
}
