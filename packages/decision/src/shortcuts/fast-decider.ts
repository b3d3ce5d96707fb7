import type { CaseReader } from '../evaluation/case.js';
import type { Core } from '../evaluation/core.js';
import { plainDecider } from '../evaluation/decider.js';
import type { Decider } from '../evaluation/decider.js';
import { isComplete } from '../evaluation/valuation.js';
import { classesOf } from './classes.js';
import { inRegisters } from './in-registers.js';
import type { QuickResult } from './in-registers.js';
import { remembering } from './memory.js';
import { Planner, planning } from './plans.js';
import { testedPartOf } from './tested-part.js';
import { threeValued } from './three-valued.js';
import { withBlanks } from './with-blanks.js';

export interface Deciders {
  readonly decider: Decider;
  /** Is tried first, where only the result is wanted. */
  readonly quickResult?: QuickResult;
}

/** The same verdicts as the plain decider, from memory or with no solver wherever those can tell. */
export function fastDeciders(core: Core, cases: CaseReader): Deciders {
  const { inputs, decisions } = core.program;
  const plain = plainDecider(core);
  const classes = classesOf(core.program);
  const part = testedPartOf(core.program);
  const isAllTests = part.decisions.length === decisions.length && part.tied.length === 0;
  if (isAllTests)
    return {
      decider: remembering(threeValued(plain, core, classes, part), classes, decisions.length),
    };

  const planners = decisions.map((decision) => new Planner(core, decision));
  const ofComplete = planning(plain, core, planners);
  const ofPartial = withBlanks(plain, core, classes, part, planners);
  const decider: Decider = (given, deadline) =>
    (isComplete(given) ? ofComplete : ofPartial)(given, deadline);
  // The memory takes inputs in one class for the same, which two numbers in a sum are not.
  if (inputs.some(({ isSummed }) => isSummed))
    return { decider, quickResult: inRegisters(core, cases, planners) };
  return { decider: remembering(decider, classes, decisions.length) };
}
