import { compileRules } from '@klm/decision';
import { ENGINES as REASONERS } from '../../ranking/test/engines.js';

export const ENGINES = REASONERS.map(({ name, options }) => ({
  name,
  compile: (text: string) => compileRules(text, options),
}));

/** Compiles on each engine in turn, for a test whose oracle is too slow to be asked once for each. */
export function inTurn() {
  let count = 0;
  return (text: string) => ENGINES[count++ % ENGINES.length].compile(text);
}
