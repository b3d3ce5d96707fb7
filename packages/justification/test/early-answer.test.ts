import { createReasoner, explain } from '@klm/justification';
import { expect, test } from 'vitest';
import { PENGUINS } from '../../../test/support/cases.js';

test.each([
  ['penguin |~ wings', true, 1, [1, 4, 6]],
  ['penguin |~ fly', false, 1, [1, 4, 6]],
  ['bird |~ fly', true, 0, []],
  ['penguin && !bird |~ fly', true, null, []],
])('%s is answered before its reasons are found', async (query, entailed, rank, lines) => {
  const heard = [];
  explain(await createReasoner(PENGUINS), query, {
    closure: 'basic-relevant',
    onAnswer: (early) =>
      heard.push([early.entailed, early.rank, early.conflict.map((c) => c.line)]),
  });
  expect(heard).toEqual([[entailed, rank, lines]]);
});
