import { BaseReasoner } from '@klm/ranking/internal';
import { loadSolver } from '@klm/sat';
import { Deadline, toBase } from '@klm/syntax/internal';
import { SOLVERS } from '../../../test/support/cases.js';

/** Shortcuts decide most small cases, so each solver is also tested with them off. */
export const ENGINES = [...SOLVERS, undefined].flatMap((solver) =>
  [true, false].map((shortcuts) => ({
    name: `${solver ?? 'the default solver'} ${shortcuts ? 'with' : 'without'} shortcuts`,
    async load(text: string | Uint8Array) {
      const engine = { backend: await loadSolver(solver), shortcuts };
      return new BaseReasoner(toBase(text, new Deadline()), engine, new Deadline());
    },
  })),
);
