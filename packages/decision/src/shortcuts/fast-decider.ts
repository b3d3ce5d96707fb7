import type { Core } from '../evaluation/core.js';
import { plainDecider } from '../evaluation/decider.js';
import type { Decider } from '../evaluation/decider.js';
import { isComplete } from '../evaluation/valuation.js';
import { classesOf } from './classes.js';
import { remembering } from './memory.js';
import { Planner, planning } from './plans.js';
import { testedPartOf } from './tested-part.js';
import { threeValued } from './three-valued.js';
import { withBlanks } from './with-blanks.js';

/** The same verdicts as the plain decider, from memory or with no solver wherever those can tell. */
export function fastDecider(core: Core): Decider {
  const { inputs, decisions } = core.program;
  const plain = plainDecider(core);
  const classes = classesOf(core.program);
  const part = testedPartOf(core.program);
  const isAllTests = part.decisions.length === decisions.length && part.tied.length === 0;
  if (isAllTests)
    return remembering(threeValued(plain, core, classes, part), classes, decisions.length);

  const planners = decisions.map((decision) => new Planner(core, decision));
  const ofComplete = planning(plain, core, planners);
  const ofPartial = withBlanks(plain, core, classes, part, planners);
  const decider: Decider = (given, deadline) =>
    (isComplete(given) ? ofComplete : ofPartial)(given, deadline);
  // The memory takes inputs in one class for the same, which two numbers in a sum are not.
  return inputs.some(({ isSummed }) => isSummed)
    ? decider
    : remembering(decider, classes, decisions.length);
}
