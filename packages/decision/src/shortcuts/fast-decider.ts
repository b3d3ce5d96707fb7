import type { Core } from '../core.js';
import { plainDecider, type Decider } from '../decider.js';
import { classesOf } from './classes.js';
import { remembering } from './memory.js';
import { threeValued } from './three-valued.js';

/** The same verdicts as the plain decider, from memory or with no solver wherever those can tell. */
export function fastDecider(core: Core): Decider {
  const classes = classesOf(core.program);
  const decider = threeValued(plainDecider(core), core, classes);
  return remembering(decider, classes, core.program.decisions.length);
}
