import type { Budget, Line, Value } from '@klm/syntax';
import { Deadline, writeComparison } from '@klm/syntax/internal';
import type { Case } from './case.js';
import { ruleHolds } from './evaluator.js';
import { CONFLICT, inOrder } from './outcome.js';
import type { Decision, Rule, Variable } from './program.js';
import { CompiledRules, type Result, type RuleSet } from './rule-set.js';

/** A line to add to a rule set, which settles a conflict between defaults. */
export interface Fix {
  /** A default that would win. */
  readonly winner: Line;
  /** The `prefer` line. */
  readonly text: string;
}

/** A result, with what else a person may want to know of it. */
export interface Explanation extends Result {
  /** By decision: the defaults whose conditions hold, but which give another value. */
  readonly overridden: Readonly<Record<string, readonly Line[]>>;
  /** By decision: the lines of which any one would settle its conflict. */
  readonly fixes: Readonly<Record<string, readonly Fix[]>>;
  /** The fallbacks that the case takes, by input. */
  readonly fallbacks: Readonly<Record<string, Value>>;
}

/** How a rule set says that a name has a value: `allow`, `!allow` or `plan = pro`. */
export function saying({ name, type }: Pick<Variable, 'name' | 'type'>, value: Value): string {
  return writeComparison({ name, operator: '=', constants: [value] }, type);
}

/** One fix for each value that some rules give. */
export function fixesFor(decision: Decision, rules: readonly Rule[]): Fix[] {
  const firsts = rules.filter((rule) => rule === rules.find(({ value }) => value === rule.value));
  return firsts.map(({ source, value }) => ({
    winner: source,
    text: `prefer ${saying(decision, decision.domain.valueIn(value))}`,
  }));
}

/** Decides a case, and also says what was overridden and what would settle each conflict. */
export function explain(rules: RuleSet, values: Case, budget?: Budget): Explanation {
  const deadline = new Deadline(budget);
  const own = CompiledRules.of(rules);
  const { program, evaluator } = own.open();
  const { outcomes, filling } = own.settle(values, deadline);
  const byDecision = <Item>(
    itemsOf: (decision: Decision, cell: number) => Item[],
  ): Record<string, Item[]> =>
    Object.fromEntries(
      program.decisions.map((decision, at) => [
        decision.name,
        itemsOf(decision, outcomes[at]!.cell),
      ]),
    );
  return {
    ...own.resultOf(outcomes),
    overridden: byDecision((decision, cell) => {
      const losers = decision.rules.filter(
        (rule) => cell >= 0 && rule.value !== cell && ruleHolds(rule, filling),
      );
      return inOrder(losers.map(({ source }) => source));
    }),
    fixes: byDecision((decision, cell) =>
      cell === CONFLICT
        ? fixesFor(decision, evaluator.contest(decision, filling, deadline).standing)
        : [],
    ),
    fallbacks: Object.fromEntries(
      own.cases.fallenBack(values).map(({ name, fallback }) => [name, fallback!]),
    ),
  };
}
