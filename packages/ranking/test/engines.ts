import { createReasoner } from '@klm/ranking';
import { SOLVERS } from '../../../test/support/cases.js';

/** Shortcuts decide most small cases, so each solver is also tested with them off. */
export const ENGINES = [
  ...SOLVERS.flatMap((solver) => [true, false].map((shortcuts) => ({ solver, shortcuts }))),
  // Without shortcuts, the default is CaDiCaL.
  { solver: undefined, shortcuts: true },
].map((options) => ({
  name: `${options.solver ?? 'the default solver'} ${options.shortcuts ? 'with' : 'without'} shortcuts`,
  options,
  load: (text: string | Uint8Array) => createReasoner(text, options),
}));
