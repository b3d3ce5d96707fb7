// Most blanks are questions that do not apply, and need no solver. A statement that a known value
// falsifies plays no part in any completion. If the others test only a few left-out inputs, and no
// constraint does, then the evaluator can try each way to fill those in.
import type { Deadline } from '@klm/common';
import { cellAt, soleCell } from '../domains/cells.js';
import type { Cell } from '../domains/cells.js';
import { testsOf } from '../evaluation/conditions.js';
import type { Core } from '../evaluation/core.js';
import type { Decider } from '../evaluation/decider.js';
import { evaluate, valuesLeft } from '../evaluation/evaluator.js';
import type { Trace } from '../evaluation/evaluator.js';
import { isCell } from '../evaluation/outcome.js';
import type { Outcome, Outcomes } from '../evaluation/outcome.js';
import { isComplete } from '../evaluation/valuation.js';
import type { Valuation } from '../evaluation/valuation.js';
import { verdictOf } from '../evaluation/verdict.js';
import type { Verdict } from '../evaluation/verdict.js';
import { sourcesOf } from '../program/lines.js';
import type { Decision } from '../program/statements.js';
import type { Classes } from './classes.js';
import type { TestedPart } from './tested-part.js';

/** Trying more completions of one decision takes about as long as a solver does. */
const MAX_COMPLETIONS = 1024;

/** A decision that differs between completions. */
interface Unsettled {
  /** The left-out inputs and unsettled decisions that its statements test, and itself, in order. */
  readonly variables: readonly number[];
  readonly isAlwaysDecided: boolean;
}

/** The verdict where every trace has one value, if the same lines bring that about in all. */
function sureVerdict(
  decision: Decision,
  traces: readonly Trace[],
  value: Cell,
): Verdict | undefined {
  const strict = traces[0]!.exclusions
    .map(({ requirement }) => requirement)
    .filter((one) =>
      traces.every(({ exclusions }) => exclusions.some(({ requirement }) => requirement === one)),
    );
  const isForced = ({ exclusions }: Trace): boolean => {
    const own = exclusions.filter(({ requirement }) => strict.includes(requirement));
    return soleCell(valuesLeft(decision, own)) !== undefined;
  };
  if (traces.every(isForced)) return { outcome: value, lines: sourcesOf(strict) };
  // Where other strict lines force the value, a trace does not show which defaults hold.
  if (traces.some(({ standing }) => standing.length === 0)) return undefined;
  const steady = traces[0]!.standing.filter(
    ({ source, value: own }) =>
      own === value &&
      traces.every(({ standing }) =>
        standing.some((rule) => rule.source === source && rule.value === value),
      ),
  );
  if (steady.length === 0) return undefined;
  const preference = traces.find((trace) => trace.preference)?.preference;
  return {
    outcome: value,
    lines: sourcesOf([...strict, ...steady, ...(preference ? [{ source: preference }] : [])]),
  };
}

const valuationOver = (outcomes: Outcome[]): Valuation => ({ outcomes, numbers: [], parts: [] });

class Attempt {
  /** The inputs and the decisions. One that is unsettled, or is not made yet, is missing. */
  readonly #known: Outcome[];
  readonly #unsettled = new Map<number, Unsettled>();

  /** @param constrained - The variables that constraints mention. */
  constructor(
    private readonly core: Core,
    private readonly classes: readonly Classes[],
    private readonly constrained: ReadonlySet<number>,
    given: Outcomes,
    private readonly deadline: Deadline,
  ) {
    this.#known = [...given, ...core.program.decisions.map(() => 'missing' as const)];
  }

  /** The verdict of the next decision, unless that takes a solver. */
  next(decision: Decision): Verdict | undefined {
    const variables = this.#openVariables(decision);
    const inputs = variables.filter((variable) => variable < this.classes.length);
    const count = inputs.reduce(
      (product, input) => product * this.classes[input]!.members.length,
      1,
    );
    if (count > MAX_COMPLETIONS || inputs.some((input) => this.constrained.has(input)))
      return undefined;
    const earlier = variables.slice(inputs.length).map((at) => this.core.program.decisionAt(at)!);
    const outcomes = this.#known.slice();
    // Any other unsettled decision always has a value, and nothing that plays a part tests which.
    for (const variable of this.#unsettled.keys()) outcomes[variable] = cellAt(0);
    const traces = Array.from({ length: count }, (_, number) => {
      this.#fill(outcomes, inputs, number);
      for (const one of earlier) outcomes[one.index] = this.#trace(one, outcomes).outcome;
      return this.#trace(decision, outcomes);
    });
    const { outcome } = traces[0]!;
    if (traces.every((trace) => trace.outcome === outcome)) {
      this.#known[decision.index] = outcome;
      if (count === 1 || outcome === 'gap')
        return verdictOf(decision, traces[0]!, valuationOver(outcomes));
      return isCell(outcome) ? sureVerdict(decision, traces, outcome) : undefined;
    }
    const isAlwaysDecided = traces.every((trace) => isCell(trace.outcome));
    this.#unsettled.set(decision.index, {
      variables: [...variables, decision.index],
      isAlwaysDecided,
    });

    return { outcome: 'missing', lines: [], inputs: this.#mattering(inputs, traces) };
  }

  #trace(decision: Decision, outcomes: Outcome[]): Trace {
    return evaluate(this.core.rulebookOf(decision), valuationOver(outcomes), this.deadline);
  }

  /** The unknown variables that can play a part in a decision, with those that they rest on. */
  #openVariables(decision: Decision): number[] {
    const known = this.#known;
    const { requirements, rules } = this.core.rulebookOf(decision);
    const tests = testsOf(known);
    const isUnknown = (variable: number): boolean =>
      variable !== decision.index && known[variable] === 'missing';
    const strict = requirements.overlapping(tests);
    const open = strict.flatMap(({ mentions }) => mentions).filter(isUnknown);
    const isForced = open.length === 0 && strict.length > 0 && this.#leavesOne(decision);
    for (const rule of isForced ? [] : rules.overlapping(tests))
      for (const { variable } of rule.tests) if (isUnknown(variable)) open.push(variable);
    const blocking = decision.needs.filter(
      (need) => this.#unsettled.get(need)?.isAlwaysDecided === false,
    );
    const all = [...open, ...blocking].flatMap((one) => this.#unsettled.get(one)?.variables ?? one);
    return [...new Set(all)].sort((a, b) => a - b);
  }

  #leavesOne(decision: Decision): boolean {
    const exclusions = this.core.rulebookOf(decision).exclusions(valuationOver(this.#known));
    return soleCell(valuesLeft(decision, exclusions)) !== undefined;
  }

  /** Gives some inputs the classes that the digits of a number name. */
  #fill(outcomes: Outcome[], inputs: readonly number[], number: number): void {
    let rest = number;
    for (const input of inputs) {
      const { members } = this.classes[input]!;
      outcomes[input] = members[rest % members.length]!;
      rest = Math.floor(rest / members.length);
    }
  }

  /** With no constraint to keep, each minimal difference is one input. */
  #mattering(inputs: readonly number[], traces: readonly Trace[]): number[] {
    let step = 1;
    return inputs.filter((input) => {
      const own = step;
      const size = this.classes[input]!.members.length;
      step *= size;
      const differs = ({ outcome }: Trace, number: number): boolean =>
        Math.floor(number / own) % size > 0 && outcome !== traces[number - own]!.outcome;
      return traces.some(differs);
    });
  }
}

/** Decides a part of a rule set, as `decider` does. */
export function threeValued(
  decider: Decider,
  core: Core,
  classes: readonly Classes[],
  { decisions, constraints }: TestedPart,
): Decider {
  const { inputs } = core.program;
  const constrained = new Set(constraints.flatMap(({ mentions }) => mentions));
  return (given, deadline) => {
    if (isComplete(given)) return decider(given, deadline);
    // Some completion must be valid, and the plainest mostly is.
    const plainest = given.cells.map((cell, at) =>
      isCell(cell) ? cell : inputs[at]!.domain.plainCell,
    );
    if (!constraints.every(({ holds }) => holds(plainest))) return decider(given, deadline);
    const attempt = new Attempt(core, classes, constrained, given.cells, deadline);
    const verdicts: Verdict[] = [];
    for (const decision of decisions) {
      const verdict = attempt.next(decision);
      if (!verdict) return decider(given, deadline);
      verdicts.push(verdict);
    }
    return { verdicts, broken: undefined };
  };
}
