import { CLOSURES } from '@klm/ranking';
import { describe, expect, test } from 'vitest';
import { pigeonhole, SOLVERS } from '../../../test/support/cases.js';
import { claiming, workbook } from '../../../packages/cases/test/workbooks.js';
import { example, file, klmProcess } from './klm.js';
import { heavyTest } from '../../../test/support/effort.js';

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const MB = 2 ** 20;

test.each([
  ['32 MB', () => ['rank', file(`#${'x'.repeat(32 * MB)}`)]],
  ['32 MB', () => ['rank', '/dev/zero']],
  ['500,000 statements', () => ['rank', file('a |~ b\n'.repeat(500_001))]],
  ['nesting, 500 deep', () => ['rank', file('('.repeat(MB))]],
  [
    'is 26. Use the cumulative',
    () => ['model', file(range(27, (i) => `x${i}`).join('\n')), '--as', 'worlds'],
  ],
])(
  'the limit "%s" is refused by name, within 3 processor seconds and 128 MB of heap',
  (name, args) => {
    expect(klmProcess(args(), { seconds: 3, megabytes: 128 })).toMatchObject({
      status: 3,
      stdout: '',
      stderr: expect.stringContaining(name),
    });
  },
);

heavyTest('a file just within the limits on size and statements is answered', () => {
  const text = range(500_000, (i) => `c${i} |~ p #`.padEnd(66, '.'))
    .join('\n')
    .padEnd(32 * MB, '.');
  expect(klmProcess(['query', file(text), 'c499999 |~ p'])).toEqual({
    status: 0,
    stdout: 'yes  c499999 |~ p\n',
    stderr: '',
  });
});

heavyTest.each([
  [
    '500 levels of every connective',
    `x && (${'a <=> b => c ^^ d || e && !('.repeat(499)}x${')'.repeat(500)}`,
  ],
  ['100,000 conjuncts', range(100_000, (i) => (i ? `y${i % 9} ` : 'x')).join('&&')],
])('every command works on %s', (_, formula) => {
  const path = file(`s |~ ${formula}\nt => s\nt |~ !x`);
  for (const [args, output] of [
    [['query', path, 's |~ x', '--closure', 'all'], /yes +yes +yes +yes +yes +yes/],
    [['query', path, '--queries', path], /^yes.*\nyes.*\nyes/],
    [['explain', path, 't |~ x', '--english', '--solver', 'dpll'], /^No/],
    [['explain', path, 's |~ x', '--trace', '--json'], /"entailed":true/],
    [['model', path, 's |~ x'], /^yes/],
    [['model', path, 's |~ x', '--as', 'formulas', '--json'], /"entailed":true/],
    [['check', path], /^No problems/],
    [['convert', path, '--to', 'latex'], /twiddle/],
  ]) {
    expect(klmProcess(args), args.join(' ')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(output),
    });
  }
  for (const target of ['klm', 'tweety', 'cl']) {
    const input = klmProcess(['convert', path, '--to', target]).stdout;
    expect(klmProcess(['query', '-', 's |~ x', 't |~ x'], { input }).stdout).toBe(
      'yes  s |~ x\nno   t |~ x\n',
    );
  }
});

describe('--timeout 0.5 ends the work with exit status 3, within 2 processor seconds', () => {
  const stops = (args) => {
    const result = klmProcess([...args, '--timeout', '0.5'], { seconds: 2 });
    expect(result).toMatchObject({ status: 3, stderr: expect.stringContaining('time budget') });
    expect(result.stdout).not.toMatch(/^no/i);
  };
  const hard = () => file(pigeonhole(13));
  const guarded = () => file(`${pigeonhole(13, 'hard')}\ns |~ a\ns |~ b\n!b => hard`);

  describe.each(SOLVERS)('on %s', (solver) => {
    test.each([
      ['ranking', () => ['rank', hard()]],
      ['textbook ranking', () => ['rank', hard(), '--algorithm', 'textbook']],
      ['checking', () => ['check', hard()]],
      ['a model', () => ['model', guarded(), 'hard |~ a', '--as', 'cumulative']],
      [
        'justifications',
        () => [
          'explain',
          file(klmProcess(['generate', 'ladder', '40']).stdout),
          'x0 |~ x40',
          '--all',
        ],
      ],
      ...CLOSURES.map((closure) => [
        closure,
        () => [
          'query',
          guarded(),
          closure === 'rational' || closure === 'preferential' ? 'hard |~ a' : 's && !a |~ b',
          '--closure',
          closure,
        ],
      ]),
    ])('%s', (_, args) => stops([...args(), '--solver', solver]));
  });

  test('reading', () => stops(['convert', file(`a${'&b&c'.repeat(5 * MB)}`), '--to', 'cl']));
  test('worlds', () =>
    stops([
      'model',
      file(
        range(2000, (i) => `true |~ ${range(26, (j) => `x${(i + j) % 26}`).join(' ^^ ')}`).join(
          '\n',
        ),
      ),
    ]));
});

heavyTest('slow reasons are preceded by the answer, and by what is being worked on', () => {
  const tower = klmProcess(['generate', 'tower', '3000']).stdout;
  const args = ['explain', file(tower), 'c2999 |~ !p', '--closure', 'basic-relevant'];
  expect(klmProcess([...args, '--timeout', '5']).stderr).toMatch(
    /The answer is yes \(rank 2999\)[^]*c2998 \|~ p[^]*still finding/,
  );
});

heavyTest('a base with no small diagram is refused within 30 processor seconds and 400 MB', () => {
  const other = (i, step) => `x${(i * step + 1) % 211}`;
  const tangle = range(211, (i) => `x${i} |~ ${other(i, 17)} ^^ ${other(i, 59)}`).join('\n');
  const peak =
    'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  const caps = { seconds: 30, megabytes: 64, node: ['--import', peak] };
  const { status, stdout, stderr } = klmProcess(['model', file(tangle)], caps);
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
  expect(klmProcess(['model', file(text)], { seconds: 40, megabytes: 64 })).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/pairs of nodes.*cumulative/),
  });
});

heavyTest(
  'a workbook that unpacks past the limit is refused in little memory, even if it lies',
  async () => {
    const spaces = new Uint8Array(2 ** 20).fill(32);
    const bomb = await workbook({ A: ReadableStream.from(Array(520).fill(spaces)) });
    const decide = (input) =>
      klmProcess(['decide', example('shop.klm'), '--cases', '-'], {
        input,
        megabytes: 64,
        seconds: 5,
      });
    expect(decide(bomb)).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('limit of 512 MB'),
    });
    const forged = claiming(bomb, 2 ** 20, 2 ** 20);
    expect(decide(forged)).toMatchObject({ status: 2, stderr: expect.stringContaining('damaged') });
  },
);
