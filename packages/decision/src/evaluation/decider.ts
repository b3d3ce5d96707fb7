// Decides any case, given as cells and numbers.
import type { Deadline } from '@klm/common';
import type { Core } from './core.js';
import { isComplete, type Inputs } from './valuation.js';
import { decidePartial } from '../missing/partial.js';
import { verdictOf, type Settled } from './verdict.js';

export type Decider = (given: Inputs, deadline: Deadline) => Settled;

/** The evaluator for a complete case, and the solver for any other. */
export function plainDecider(core: Core): Decider {
  return (given, deadline) => {
    if (!isComplete(given)) return decidePartial(core, given, deadline);
    const valuation = core.open(given);
    const broken = core.broken(valuation);
    if (broken) return { verdicts: undefined, broken: [broken] };
    const run = core.run(given, deadline, valuation);
    const verdicts = core.program.decisions.map((one) => verdictOf(one, run.of(one), valuation));
    return { verdicts, broken: undefined };
  };
}
