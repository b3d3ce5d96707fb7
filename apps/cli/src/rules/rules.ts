// What the commands on rule sets share.
import type { Shape } from '@klm/cases';
import { compileRules, type Line, type RuleSet } from '@klm/decision';
import type { CaseOptions } from '../cases.js';
import { warnOfFallback, type Job, type JobOptions } from '../job.js';
import { listed } from '../text.js';

export interface RulesOptions extends JobOptions, CaseOptions, Pick<Shape, 'dates' | 'decimal'> {
  readonly all?: boolean;
}

export const OUT_OF_TIME =
  'The time budget ran out, so this result is incomplete and proves nothing more.';

export async function readRules(job: Job): Promise<RuleSet> {
  const rules = await job.withSource((source) => compileRules(source, job.loading));
  warnOfFallback(rules.solver);
  return rules;
}

export function shapeOf({ inputs, decisions }: RuleSet, { dates, decimal }: RulesOptions): Shape {
  return { columns: inputs, unread: decisions.map(({ name }) => name), dates, decimal };
}

/** Some lines, after a label that stands before the first. */
export function labelled(label: string, lines: readonly Line[], all?: boolean): string[] {
  return [...listed(lines, all)].map((line, at) => `  ${(at === 0 ? label : '').padEnd(9)}${line}`);
}
