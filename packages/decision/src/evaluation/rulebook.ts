import type { Deadline } from '@klm/common';
import { canBothPass, passesAll, type Test } from './conditions.js';
import type { Exclusion, Statements } from './evaluator.js';
import type { Valuation } from './valuation.js';
import type { Outcomes } from './outcome.js';
import type { Specificity } from './specificity.js';
import type { Decision, Requirement, Rule } from '../program/statements.js';

export interface Tested {
  readonly tests: readonly Test[];
}

/** Finds statements by their tests, always in source order. */
export interface Finder<Item> {
  /** Those whose tests all pass in a case. */
  passing(outcomes: Outcomes): readonly Item[];
  /** Those whose tests can all pass along with some others, by the types alone. */
  overlapping(tests: readonly Test[]): readonly Item[];
}

export type FinderOf = <Item extends Tested>(items: readonly Item[]) => Finder<Item>;

export const canPass = ({ tests }: Tested): boolean => tests.every(({ cells }) => cells.length > 0);

/** Goes through all the statements. */
export const scanning: FinderOf = (items) => {
  const possible = items.filter(canPass);
  const haveTests = possible.some(({ tests }) => tests.length > 0);
  return {
    passing: (outcomes) =>
      haveTests ? possible.filter(({ tests }) => passesAll(tests, outcomes)) : possible,
    overlapping: (others) => possible.filter(({ tests }) => canBothPass(tests, others)),
  };
};

/** The statements of one decision, as the evaluator and the circuit look them up. */
export class Rulebook implements Statements {
  readonly rules: Finder<Rule>;
  readonly requirements: Finder<Requirement>;

  constructor(
    readonly decision: Decision,
    private readonly specificity: Specificity,
    finderOf: FinderOf,
  ) {
    this.rules = finderOf(decision.rules);
    this.requirements = finderOf(decision.requirements);
  }

  exclusions(valuation: Valuation): readonly Exclusion[] {
    const exclusions: Exclusion[] = [];
    for (const requirement of this.requirements.passing(valuation.outcomes)) {
      const values = requirement.rulesOut(valuation);
      if (values.length > 0) exclusions.push({ requirement, values });
    }
    return exclusions;
  }

  holding(outcomes: Outcomes): readonly Rule[] {
    return this.rules.passing(outcomes);
  }

  overrides(rule: Rule, other: Rule, deadline: Deadline): boolean {
    return this.specificity.overrides(rule, other, this.decision, deadline);
  }
}
