import type { Deadline } from '@klm/syntax/internal';
import { passesAll } from './conditions.js';
import type { Exclusion, Rulebook } from './evaluator.js';
import type { Filling } from './outcome.js';
import type { Decision, Rule } from './program.js';
import type { Specificity } from './specificity.js';

/** Answers each question by going through all the statements. */
export class PlainRulebook implements Rulebook {
  constructor(
    readonly decision: Decision,
    private readonly specificity: Specificity,
  ) {}

  exclusions(filling: Filling): readonly Exclusion[] {
    return this.decision.requirements
      .map((requirement) => ({ requirement, values: requirement.rulesOut(filling) }))
      .filter(({ values }) => values.length > 0);
  }

  holding(filling: Filling): readonly Rule[] {
    return this.decision.rules.filter(({ tests }) => passesAll(tests, filling));
  }

  overrides(rule: Rule, other: Rule, deadline: Deadline): boolean {
    return this.specificity.overrides(rule, other, this.decision, deadline);
  }
}
