// Two cases with sums are seldom alike, but each decision sees only a few cells of them. Those settle which
// lines apply, and so the verdict. For an amount they settle which sum gives it, as long as the sums that
// apply all have different values.
import type { Deadline } from '@klm/common';
import { isConstant } from '@klm/numbers';
import type { Rational } from '@klm/numbers';
import type { Scale } from '../domains/scale.js';
import type { Core } from '../evaluation/core.js';
import type { Decider } from '../evaluation/decider.js';
import { evaluate } from '../evaluation/evaluator.js';
import type { Trace } from '../evaluation/evaluator.js';
import { isCell } from '../evaluation/outcome.js';
import type { Calculator, Valuation } from '../evaluation/valuation.js';
import { verdictOf } from '../evaluation/verdict.js';
import type { Verdict } from '../evaluation/verdict.js';
import type { Decision } from '../program/statements.js';
import { testedBy } from './tested-part.js';

/** A decision that can see more kinds of case than this keeps no plans. */
const MAX_KINDS = 2 ** 14;
const MAX_SUMS = 6;

interface Plan {
  readonly verdict: Verdict;
  /** The sums that apply, the winner first. With none, the verdict stands as it is. */
  readonly sums: readonly Calculator[];
}

/** The first of some sums, if all have values and no two are equal. */
function firstIfDistinct(sums: readonly Calculator[], valuation: Valuation): Rational | undefined {
  if (sums.length === 1) return sums[0]!(valuation);
  const numbers: Rational[] = [];
  for (const sum of sums) {
    const number = sum(valuation);
    if (!number) return undefined;
    for (const earlier of numbers) if (earlier.equals(number)) return undefined;
    numbers.push(number);
  }
  return numbers[0];
}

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

  verdictIn(valuation: Valuation, deadline: Deadline): Verdict {
    const { decision } = this;
    const kind = this.#plans ? this.#kindOf(valuation) : 0;
    const plan = this.#plans?.[kind];
    if (plan?.sums.length === 0) return plan.verdict;
    const amount = plan && firstIfDistinct(plan.sums, valuation);
    if (amount)
      return {
        outcome: (decision.domain as Scale).cellOfNumber(amount),
        amount,
        lines: plan.verdict.lines,
      };
    const trace = evaluate(this.core.rulebookOf(decision), valuation, deadline);
    const verdict = verdictOf(decision, trace, valuation);
    const sums = this.#plans && !plan && this.#sumsOf(trace, valuation);
    if (sums) this.#plans[kind] = { verdict, sums };
    return verdict;
  }

  #kindOf({ outcomes }: Valuation): number {
    let kind = 0;
    for (let at = 0; at < this.#variables.length; at++) {
      const outcome = outcomes[this.#variables[at]!]!;
      const size = this.#sizes[at]!;
      kind = kind * (size + 1) + (isCell(outcome) ? Math.min(outcome + 1, size) : 0);
    }
    return kind;
  }

  /** Nothing, if the trace turned on how the sums came out. */
  #sumsOf(
    { outcome, winners, applying, exclusions, preference }: Trace,
    valuation: Valuation,
  ): Calculator[] | undefined {
    if (this.decision.kind === 'value') return [];
    const { options } = this.decision;
    if (!isCell(outcome)) return undefined;
    const giving = [...winners, ...applying, ...exclusions.map(({ requirement }) => requirement)];
    const own = [...new Set(giving.map(({ value }) => options[value!]!))];
    if (own.every(({ sum }) => isConstant(sum))) return [];
    const sums = own.map(({ valueIn }) => valueIn);
    return !preference && sums.length <= MAX_SUMS && firstIfDistinct(sums, valuation)
      ? sums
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
