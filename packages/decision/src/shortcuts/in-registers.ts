// Most cases are complete and valid, have short numbers, and are of a kind that has a plan. Those are
// decided here with no object but the result. Anything else is left to the decider.
import type { Line } from '@klm/syntax';
import { cellAt } from '../domains/cells.js';
import { Scale } from '../domains/scale.js';
import type { Case, CaseReader } from '../evaluation/case.js';
import type { Core } from '../evaluation/core.js';
import { isCell } from '../evaluation/outcome.js';
import type { Outcome } from '../evaluation/outcome.js';
import type { DecisionValue, Result } from '../evaluation/result.js';
import type { Inputs } from '../evaluation/valuation.js';
import type { Verdict } from '../evaluation/verdict.js';
import type { Variable } from '../program/statements.js';
import { orderAmong } from './plans.js';
import type { Planner } from './plans.js';
import { RegisterSums } from './register-sums.js';

/** Gives the result of a case, or nothing if it cannot. */
export type QuickResult = (values: Case) => Result | undefined;

/** Works out one variable of the case in hand, and says whether it could. */
type Stage = () => boolean;

/** A case is left out so many times in a row, at most, after one that could not be decided here. */
const MAX_REST = 64;

class InRegisters {
  readonly #outcomes: Outcome[];
  readonly #sums: RegisterSums;
  readonly #fallbacks: Inputs;
  /** By input. */
  readonly #takers: readonly ((value: unknown) => boolean)[];
  readonly #stages: Stage[] = [];
  /** By decision. */
  readonly #values: DecisionValue[] = [];
  readonly #lines: (readonly Line[])[] = [];

  constructor(
    private readonly core: Core,
    private readonly cases: CaseReader,
    planners: readonly Planner[],
  ) {
    const { program } = core;
    this.#outcomes = program.domains.map(() => 'missing');
    this.#sums = new RegisterSums(program, this.#outcomes);
    this.#fallbacks = cases.fallbacks;
    this.#takers = program.inputs.map((input) => this.#taker(input));
    this.#deriveAfter(-1);
    for (const { holds } of program.constraints) this.#stages.push(() => holds(this.#outcomes));
    for (const [at, planner] of planners.entries()) {
      this.#stages.push(this.#deciding(planner, at));
      this.#deriveAfter(planner.decision.index);
    }
  }

  resultOf(values: Case): Result | undefined {
    const sums = this.#sums;
    sums.case++;
    const own = sums.case;
    // A getter of the case may have decided another meanwhile.
    if (!this.#read(values) || sums.case !== own) return undefined;
    for (const stage of this.#stages) if (!stage()) return undefined;
    return this.core.results.decided(this.#values, this.#lines);
  }

  #read(values: Case): boolean {
    const outcomes = this.#outcomes;
    const { cells, numbers } = this.#fallbacks;
    for (let input = 0; input < cells.length; input++) outcomes[input] = 'missing';
    if (!this.cases.each(values, this.#takers)) return false;
    for (let input = 0; input < cells.length; input++) {
      if (outcomes[input] !== 'missing') continue;
      if (cells[input] === 'missing') return false;
      outcomes[input] = cells[input]!;
      const number = numbers[input];
      if (number) this.#sums.registers.set(input, number.top, number.bottom);
    }
    return true;
  }

  #taker({ index, domain, isSummed }: Variable): (value: unknown) => boolean {
    const outcomes = this.#outcomes;
    const { registers } = this.#sums;
    if (!isSummed || !(domain instanceof Scale)) {
      return (value) => {
        const cell = domain.cellOf(value);
        if (cell !== undefined) outcomes[index] = cell;
        return cell !== undefined;
      };
    }
    return (value) => {
      const double = domain.doubleOf(value);
      if (double === undefined) return false;
      registers.setDouble(index, double);
      outcomes[index] = domain.cellOfDouble(double);
      return true;
    };
  }

  #deriveAfter(stage: number): void {
    const outcomes = this.#outcomes;
    const valuation = { outcomes, numbers: [], parts: [] };
    for (const { index, meaning, domain, outcomeIn } of this.core.program.derivations.after(
      stage,
    )) {
      const sum = meaning.kind === 'measure' && this.#sums.of(meaning.sum);
      const cellOf = sum && this.#sums.placing(domain as Scale);
      this.#stages.push(() => {
        const outcome = cellOf ? cellAt(cellOf(sum())) : outcomeIn(valuation);
        outcomes[index] = outcome;
        return Number.isInteger(outcome);
      });
    }
  }

  #deciding(planner: Planner, at: number): Stage {
    const { decision } = planner;
    const { index, domain } = decision;
    const outcomes = this.#outcomes;
    const { registers } = this.#sums;
    const takeVerdict = ({ outcome, amount, lines }: Verdict, value: DecisionValue): boolean => {
      if (!isCell(outcome)) return false;
      outcomes[index] = outcome;
      this.#lines[at] = lines;
      this.#values[at] = value;
      if (amount) registers.set(index, amount.top, amount.bottom);
      return true;
    };
    const options =
      decision.kind === 'amount' ? decision.options.map(({ sum }) => this.#sums.of(sum)) : [];
    const cellOf = decision.kind === 'amount' ? this.#sums.placing(domain as Scale) : undefined;
    /** By option: the place of its number. */
    const places = options.map(() => 0);
    const compare = (a: number, b: number): number => registers.compare(places[a]!, places[b]!);
    return () => {
      const plan = planner.planFor(outcomes);
      if (!plan) return false;
      if (plan.verdict) return takeVerdict(plan.verdict, plan.value);
      for (const option of plan.options) places[option] = options[option]!();
      const ending = plan.endings.get(orderAmong(plan.options, compare));
      if (!ending) return false;
      const cell = cellOf!(places[ending.winner]!);
      if (Number.isNaN(cell)) return false;
      registers.copy(index, places[ending.winner]!);
      outcomes[index] = cellAt(cell);
      this.#values[at] = registers.shown(index);
      this.#lines[at] = ending.lines;
      return true;
    };
  }
}

/** It is set up at the second case, and rests after cases that it cannot decide, since those often come in runs. */
export function inRegisters(
  core: Core,
  cases: CaseReader,
  planners: readonly Planner[],
): QuickResult {
  let machine: InRegisters | undefined;
  let rest = 1;
  let failures = 0;
  return (values) => {
    if (rest > 0) {
      rest--;
      return undefined;
    }
    machine ??= new InRegisters(core, cases, planners);
    const result = machine.resultOf(values);
    if (result) failures = 0;
    else {
      rest = Math.min(failures >> 2, MAX_REST);
      failures++;
    }
    return result;
  };
}
