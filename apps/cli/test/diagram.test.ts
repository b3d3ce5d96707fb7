import { expect, test } from 'vitest';
import { file, json, klm, PENGUINS } from './klm.js';
import { heavyTest } from '../../../test/support/effort.js';

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const WIDE = range(70, (i) => `a${i} |~ b${i}`).join('\n');

test('past 26 atoms the model is a diagram, with exact counts as strings', () => {
  const { representation, ranks, infinite } = json(['model', '-'], WIDE);
  expect([representation, ranks.map(({ count }) => count), infinite]).toEqual([
    'diagram',
    [String(3n ** 70n), String(4n ** 70n - 3n ** 70n)],
    { count: '0', rows: [] },
  ]);
  expect(klm(['model', '-'], { input: WIDE }).stdout).toMatch(/^0 +≈2\.50e33\n[^]*--atoms/m);
});

test('--atoms and --typical give rows that leave out what may be either', () => {
  const { ranks, typical } = json(['model', '-', '--atoms', 'b5,a5,a6', '--typical', 'a5'], WIDE);
  expect(ranks[0].rows).toEqual([{ a5: false }, { a5: true, b5: true }]);
  expect(typical).toEqual({
    formula: 'a5',
    rank: 0,
    count: String(3n ** 69n),
    rows: [{ a5: true, b5: true }],
  });
});

test('--typical works on worlds, and says when there are none', () => {
  expect(json(['model', '-', '--typical', 'a'], 'a |~ b').typical).toEqual({
    formula: 'a',
    rank: 0,
    count: 1,
    worlds: [{ a: true, b: true }],
  });
  expect(klm(['model', PENGUINS, '--typical', 'penguin && !bird']).stdout).toMatch(/impossible/);
});

test.each([
  [['--atoms', 'brid'], /never mentions "brid"/],
  [['--atoms', ','], /between commas/],
  [['--atoms', 'bird', '--as', 'worlds'], /needs --as diagram/],
  [['--typical', 'bird', '--as', 'formulas'], /needs --as worlds or/],
])('model %j is refused', (flags, message) => {
  expect(klm(['model', PENGUINS, ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

heavyTest('a base with no small diagram is refused within 30 processor seconds and 400 MB', () => {
  const other = (i, step) => `x${(i * step + 1) % 211}`;
  const tangle = range(211, (i) => `x${i} |~ ${other(i, 17)} ^^ ${other(i, 59)}`).join('\n');
  const peak =
    'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  const caps = { seconds: 30, megabytes: 64, node: ['--import', peak] };
  const { status, stdout, stderr } = klm(['model', file(tangle)], caps);
  expect([status, stderr]).toEqual([3, expect.stringMatching(/4,000,000 nodes.*cumulative/)]);
  expect(Number(stdout) / 1024).toBeLessThan(400);
});

heavyTest('so is one whose steps are large, though their results are not', () => {
  // The first part fixes the order of the atoms. Each half is then 8,192 nodes wide, and the two
  // are found to have no world in common only at the last atom.
  const atoms = [...'abcd'].flatMap((letter) => range(13, (i) => letter + i));
  const half = (from, to) => range(13, (i) => `(${from}${i} <=> ${to}${i})`).join(' && ');
  const both = `!(!(${half('a', 'c')} && z) || !(${half('b', 'd')} && !z))`;
  const text = `(${atoms.join(' || ')} || z || true) && ${both}`;
  expect(klm(['model', file(text)], { seconds: 40, megabytes: 64 })).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/pairs of nodes.*cumulative/),
  });
});
