// Decides any case, given as cells.
import type { Deadline } from '@klm/syntax/internal';
import type { Core } from './core.js';
import { decidePartial } from './missing/partial.js';
import type { Filling } from './outcome.js';
import { verdictOf, type Settled } from './verdict.js';

export type Decider = (given: Filling, deadline: Deadline) => Settled;

/** The evaluator for a complete case, and the solver for any other. */
export function plainDecider(core: Core): Decider {
  return (given, deadline) => {
    if (given.includes('missing')) return decidePartial(core, given, deadline);
    const broken = core.broken(given);
    if (broken) return { verdicts: undefined, broken: [broken] };
    const run = core.run(given, deadline);
    const verdicts = core.program.decisions.map((one) => verdictOf(one, run.of(one), run.filling));
    return { verdicts, broken: undefined };
  };
}
