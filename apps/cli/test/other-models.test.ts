import { describe, expect, test } from 'vitest';
import { lineNumbers, lines } from '../../../test/support/cases.js';
import { file, json, klm, PENGUINS } from './klm.js';

const THREE = lines('b |~ f; b |~ a; b && f |~ a');
const counts = ({ ranks }) => ranks.map(({ count }) => Number(count));

describe('model --closure lexicographic', () => {
  const LEXICOGRAPHIC = ['model', PENGUINS, '--closure', 'lexicographic'];

  test.each(['worlds', 'diagram'])('has the JSON of the rational model, as %s', async (form) => {
    const flags = ['penguin |~ wings', '--as', form, '--typical', 'penguin'];
    const model = await json([...LEXICOGRAPHIC, ...flags]);
    const rational = await json(['model', PENGUINS, ...flags]);
    expect(Object.keys(model).sort()).toEqual(
      [...Object.keys(rational), 'closure', 'complete'].sort(),
    );
    expect(counts(model)).toEqual([6, 6, 4, 4, 4, 2, 2]);
    expect([model.complete, model.results[0].entailed, rational.results[0].entailed]).toEqual([
      true,
      true,
      false,
    ]);
    expect([model.typical.rank, Number(model.typical.count)]).toEqual([1, 2]);
  });

  test('says where its ranks stop, answers past them, and does not guess typical worlds', async () => {
    const cut = await klm([...LEXICOGRAPHIC, '--ranks', '1', 'penguin |~ wings']);
    expect(cut.stdout).toMatch(
      /^yes {2}penguin \|~ wings\n[^]*More worlds lie above the 1 rank built/,
    );
    const { status, stderr } = await klm([
      ...LEXICOGRAPHIC,
      '--ranks',
      '1',
      '--typical',
      'penguin',
    ]);
    expect([status, stderr]).toEqual([3, expect.stringContaining('rank 1 or above')]);
  });

  test('is a diagram past 26 atoms, with the lowest 1,000 of its ranks', async () => {
    const tower = (await klm(['generate', 'tower', '40'])).stdout;
    const model = await json(['model', '-', '--closure', 'lexicographic'], tower);
    expect([model.representation, model.ranks.length, model.complete]).toEqual([
      'diagram',
      1000,
      false,
    ]);
  });

  test('is chosen by the flag alone, and the heading names the model', async () => {
    const path = file(`closure lexicographic\n${THREE}`);
    const plain = await klm(['model', path]);
    expect(plain.stdout).toMatch(/^The model of rational closure\n/);
    expect(plain.stderr).toContain('Add --closure lexicographic');
    const chosen = await klm(['model', path, '--closure', 'lexicographic']);
    expect([chosen.stdout.split('\n')[0], chosen.stderr]).toEqual([
      'The model of lexicographic closure',
      '',
    ]);
  });
});

test.each([
  [['--closure', 'system-w'], /no single ranked model for System W: it leaves/],
  [['--closure', 'c-inference'], /Use --impacts/],
  [['--closure', 'lexicographic', '--as', 'formulas'], /Use worlds or diagram/],
  [['--closure', 'lexicographic', '--impacts', '1,1,0'], /cannot be used with/],
  [['--impacts', '1,1'], /3, not 2/],
  [['--impacts', '1,x,0'], /whole numbers between commas/],
  [['--ranks', '2'], /--ranks needs/],
])('model %j is refused', async (flags, message) => {
  const { status, stdout, stderr } = await klm(['model', '-', ...flags], { input: THREE });
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
});

test('model --impacts keeps empty ranks, and names the defaults that it fails to accept', async () => {
  const model = await json(['model', '-', '--impacts', '3,0,0', 'b |~ f', 'b |~ a'], THREE);
  expect([counts(model), lineNumbers(model.unaccepted)]).toEqual([
    [6, 0, 0, 2],
    [2, 3],
  ]);
  expect(model.results.map(({ entailed }) => entailed)).toEqual([true, false]);
  const { stdout } = await klm(['model', '-', '--impacts', '1,0,0'], { input: THREE });
  expect(stdout).toContain('It fails to accept 2 defaults:\n  line 2  b |~ a\n');
});

describe('impacts', () => {
  test('lists the finitely ranked defaults, and caps the list', async () => {
    const text = `b => x\n${THREE}`;
    const { defaults, ...all } = await json(['impacts', '-'], text);
    expect(lineNumbers(defaults)).toEqual([2, 3, 4]);
    expect(all).toEqual({
      impacts: [
        ['1', '1', '0'],
        ['1', '0', '1'],
      ],
      complete: true,
    });
    const { impacts, complete } = await json(['impacts', '-', '--max', '1'], text);
    expect([impacts.length, complete]).toEqual([1, false]);
  });

  test('keeps what it has found when the budget is spent', async () => {
    const input = Array.from({ length: 80 }, (_, at) => `a${at >> 1} |~ b`).join('\n');
    const { status, stdout } = await klm(['impacts', '-', '--all', '--json', '--timeout', '3'], {
      input,
    });
    const { impacts, complete } = JSON.parse(stdout);
    expect([status, complete, impacts.length > 0]).toEqual([3, false, true]);
  });
});

test('explain --strong adds both families, for rational closure alone', async () => {
  const input = lines('p => b; b |~ f; p |~ !f');
  const args = ['explain', '-', 'p && b |~ !f', '--strong'];
  const { strong, corrections, strongComplete } = await json(args, input);
  expect([strong.map(lineNumbers), corrections.map(lineNumbers), strongComplete]).toEqual([
    [[1, 3]],
    [[1], [3]],
    true,
  ]);
  expect((await klm([...args, '--max', '1'], { input })).stdout).toContain('There are more strong');
  const { status, stderr } = await klm([...args, '--closure', 'system-w'], { input });
  expect([status, stderr]).toEqual([2, expect.stringContaining('not System W')]);
});
