import type { Core } from '../evaluation/core.js';
import { plainDecider, type Decider } from '../evaluation/decider.js';
import { classesOf } from './classes.js';
import { remembering } from './memory.js';
import { planning } from './plans.js';
import { threeValued } from './three-valued.js';

/** The same verdicts as the plain decider, from memory or with no solver wherever those can tell. */
export function fastDecider(core: Core): Decider {
  const { inputs, decisions, derivations } = core.program;
  // The others take inputs in one class for the same, which two numbers in a sum are not.
  if (inputs.some(({ isSummed }) => isSummed)) return planning(plainDecider(core), core);
  const classes = classesOf(core.program);
  const hasOnlyTests =
    derivations.all.length === 0 && decisions.every(({ kind }) => kind === 'value');
  const decider = hasOnlyTests
    ? threeValued(plainDecider(core), core, classes)
    : plainDecider(core);
  return remembering(decider, classes, decisions.length);
}
