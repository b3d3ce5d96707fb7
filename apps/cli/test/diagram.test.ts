import { expect, test } from 'vitest';
import { json, klm, PENGUINS } from './klm.js';

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const WIDE = range(70, (i) => `a${i} |~ b${i}`).join('\n');

test('past 26 atoms the model is a diagram, with exact counts as strings', async () => {
  const { representation, ranks, infinite } = await json(['model', '-'], WIDE);
  expect([representation, ranks.map(({ count }) => count), infinite]).toEqual([
    'diagram',
    [String(3n ** 70n), String(4n ** 70n - 3n ** 70n)],
    { count: '0', rows: [] },
  ]);
  expect((await klm(['model', '-'], { input: WIDE })).stdout).toMatch(
    /^0 +≈2\.50e33\n[^]*--atoms/m,
  );
});

test('--atoms and --typical give rows that leave out what may be either', async () => {
  const { ranks, typical } = await json(
    ['model', '-', '--atoms', 'b5,a5,a6', '--typical', 'a5'],
    WIDE,
  );
  expect(ranks[0].rows).toEqual([{ a5: false }, { a5: true, b5: true }]);
  expect(typical).toEqual({
    formula: 'a5',
    rank: 0,
    count: String(3n ** 69n),
    rows: [{ a5: true, b5: true }],
  });
});

test('--typical works on worlds, and says when there are none', async () => {
  expect((await json(['model', '-', '--typical', 'a'], 'a |~ b')).typical).toEqual({
    formula: 'a',
    rank: 0,
    count: 1,
    worlds: [{ a: true, b: true }],
  });
  expect((await klm(['model', PENGUINS, '--typical', 'penguin && !bird'])).stdout).toMatch(
    /impossible/,
  );
});

test.each([
  [['--atoms', 'brid'], /never mentions "brid"/],
  [['--atoms', ','], /between commas/],
  [['--atoms', 'bird', '--as', 'worlds'], /needs --as diagram/],
  [['--typical', 'bird', '--as', 'formulas'], /needs --as worlds or/],
])('model %j is refused', async (flags, message) => {
  expect(await klm(['model', PENGUINS, ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
