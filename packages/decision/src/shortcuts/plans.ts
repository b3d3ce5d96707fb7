// Two cases with sums are seldom alike, but each decision sees only a few cells of them. Those settle which
// lines apply, and so the verdict. For an amount, it also counts how the sums of those lines compare.
import type { Deadline } from '@klm/common';
import { isConstant } from '@klm/numbers';
import type { Rational } from '@klm/numbers';
import type { Line } from '@klm/syntax';
import type { Scale } from '../domains/scale.js';
import type { Core } from '../evaluation/core.js';
import type { Decider } from '../evaluation/decider.js';
import { evaluate } from '../evaluation/evaluator.js';
import type { Trace } from '../evaluation/evaluator.js';
import { isCell } from '../evaluation/outcome.js';
import type { Outcomes } from '../evaluation/outcome.js';
import { decisionValueOf } from '../evaluation/result.js';
import type { DecisionValue } from '../evaluation/result.js';
import type { Valuation } from '../evaluation/valuation.js';
import { verdictOf } from '../evaluation/verdict.js';
import type { Verdict } from '../evaluation/verdict.js';
import type { AmountDecision, Decision } from '../program/statements.js';
import { testedBy } from './tested-part.js';

/** A decision that can see more kinds of case than this keeps no plans. */
const MAX_KINDS = 2 ** 14;
const MAX_SUMS = 6;

/** What is known of one kind of case. */
export interface Plan {
  /** The verdict, if no sum has to be worked out for it. */
  readonly verdict: Verdict | undefined;
  /** Its value, as a result gives it. */
  readonly value: DecisionValue;
  /** Or else the places of the options that play a part. */
  readonly options: readonly number[];
  /** By how their numbers compare, once a case has shown it. */
  readonly endings: Map<number, Ending>;
}

export interface Ending {
  /** The place of an option that gives the amount. */
  readonly winner: number;
  readonly lines: readonly Line[];
}

/** How each two of some items compare, as the digits of one number. */
export function orderAmong<Item>(
  items: readonly Item[],
  compare: (a: Item, b: Item) => number,
): number {
  let order = 0;
  for (let at = 1; at < items.length; at++) {
    for (let other = 0; other < at; other++)
      order = 3 * order + 1 + compare(items[at]!, items[other]!);
  }
  return order;
}

const compareNumbers = (a: Rational, b: Rational): number => a.compare(b);

export class Planner {
  /** The variables that the decision sees, each with how many cells of it it tells apart. */
  readonly #variables: readonly number[];
  readonly #sizes: readonly number[];
  /** By kind of case. */
  readonly #plans: (Plan | undefined)[] | undefined;

  constructor(
    private readonly core: Core,
    readonly decision: Decision,
  ) {
    const { program } = core;
    const { requirements, needs, index } = decision;
    const tested = testedBy(decision, program);
    tested.delete(index);
    this.#variables = [...new Set([...tested, ...needs])];
    this.#sizes = this.#variables.map((one) => (tested.has(one) ? program.domains[one]!.size : 1));
    const kinds = this.#sizes.reduce((product, size) => product * (size + 1), 1);
    // A strict line that is put to each value may work out sums of its own.
    if (kinds <= MAX_KINDS && !requirements.some(({ goesByValue }) => goesByValue))
      this.#plans = [];
  }

  planFor(outcomes: Outcomes): Plan | undefined {
    return this.#plans?.[this.#kindOf(outcomes)];
  }

  verdictIn(valuation: Valuation, deadline: Deadline): Verdict {
    const { decision } = this;
    const plan = this.planFor(valuation.outcomes);
    if (plan?.verdict) return plan.verdict;
    const numbers = plan && this.#numbersOf(plan, valuation);
    const ending = numbers && plan.endings.get(orderAmong(numbers, compareNumbers));
    if (ending) {
      const amount = numbers[plan.options.indexOf(ending.winner)]!;
      return {
        outcome: (decision.domain as Scale).cellOfNumber(amount),
        amount,
        lines: ending.lines,
      };
    }
    const trace = evaluate(this.core.rulebookOf(decision), valuation, deadline);
    const verdict = verdictOf(decision, trace, valuation);
    this.#learn(trace, verdict, valuation);
    return verdict;
  }

  #kindOf(outcomes: Outcomes): number {
    let kind = 0;
    for (let at = 0; at < this.#variables.length; at++) {
      const outcome = outcomes[this.#variables[at]!]!;
      const size = this.#sizes[at]!;
      kind = kind * (size + 1) + (isCell(outcome) ? Math.min(outcome + 1, size) : 0);
    }
    return kind;
  }

  /** Nothing, unless they all have values. */
  #numbersOf({ options }: Plan, valuation: Valuation): Rational[] | undefined {
    const numbers: Rational[] = [];
    for (const place of options) {
      const number = (this.decision as AmountDecision).options[place]!.valueIn(valuation);
      if (!number) return undefined;
      numbers.push(number);
    }
    return numbers;
  }

  #learn(trace: Trace, verdict: Verdict, valuation: Valuation): void {
    if (!this.#plans) return;
    const kind = this.#kindOf(valuation.outcomes);
    const plan = this.#plans[kind] ?? this.#planOf(trace, verdict);
    this.#plans[kind] = plan;
    if (!plan || plan.verdict || !verdict.amount) return;
    const numbers = this.#numbersOf(plan, valuation);
    if (!numbers) return;
    const winner = plan.options[numbers.findIndex((number) => number.equals(verdict.amount!))]!;
    plan.endings.set(orderAmong(numbers, compareNumbers), { winner, lines: verdict.lines });
  }

  #planOf({ outcome, applying, exclusions }: Trace, verdict: Verdict): Plan | undefined {
    const { decision } = this;
    const fixed: Plan = {
      verdict,
      value: decisionValueOf(decision, verdict),
      options: [],
      endings: new Map(),
    };
    if (decision.kind === 'value') return fixed;
    if (!isCell(outcome)) return undefined;
    const giving = [...applying, ...exclusions.map(({ requirement }) => requirement)];
    const own = new Set(giving.map(({ value }) => value!));
    if ([...own].every((place) => isConstant(decision.options[place]!.sum))) return fixed;
    for (const { value } of own.size > 1 ? decision.preferences : []) own.add(value);
    return own.size <= MAX_SUMS
      ? { verdict: undefined, value: null, options: [...own], endings: new Map() }
      : undefined;
  }
}
/** Decides a complete case. */
export function planning(decider: Decider, core: Core, planners: readonly Planner[]): Decider {
  return (given, deadline) => {
    const valuation = core.open(given);
    if (core.broken(valuation)) return decider(given, deadline);
    const verdicts: Verdict[] = [];
    for (const planner of planners) {
      const verdict = planner.verdictIn(valuation, deadline);
      core.enter(planner.decision, verdict, valuation);
      verdicts.push(verdict);
    }
    return { verdicts, broken: undefined };
  };
}
