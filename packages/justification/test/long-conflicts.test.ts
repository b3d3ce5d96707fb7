import { createReasoner, explain } from '@klm/justification';
import { expect, test } from 'vitest';

const HEIGHT = 60;
const TOWER = Array.from(
  { length: HEIGHT },
  (_, i) => `${i ? `c${i} |~ c${i - 1}\n` : ''}c${i} |~ ${i % 2 ? '!p' : 'p'}`,
).join('\n');

// Below the top, every default is in a conflict. The lowest member of each is one about p.
test.each([
  ['basic-relevant', 2 * HEIGHT - 3],
  ['minimal-relevant', HEIGHT - 1],
])('%s closure finds conflicts through 60 ranks, in few calls for each', async (closure, count) => {
  const reasoner = await createReasoner(TOWER);
  const { discarded } = explain(reasoner, 'c59 |~ !p', { closure });
  expect(discarded.length).toBe(count);
  expect(reasoner.solver.calls).toBeLessThan(100 * HEIGHT);
});
