import { createReasoner } from '@klm/ranking';
import { loadSolver } from '@klm/sat';
import { expect, test } from 'vitest';
import { PENGUINS } from '../../../test/support/cases.js';

/** A back-end that finds nothing satisfiable, so that any check made elsewhere would show. */
async function refusing() {
  const solver = (await loadSolver('dpll')).create;
  return () => {
    const refuser = solver();
    refuser.addClause([]);
    return refuser;
  };
}

test('without shortcuts, every check goes to the chosen back-end', async () => {
  const reasoner = await createReasoner(PENGUINS, { solver: await refusing(), shortcuts: false });
  expect([reasoner.ranks, reasoner.entails('robin |~ !fly')]).toEqual([[], true]);
  expect(reasoner.solver.calls).toBeGreaterThan(0);
});

test('shortcuts must be true or false', () =>
  expect(createReasoner(PENGUINS, { shortcuts: 'no' })).rejects.toThrow(TypeError));
