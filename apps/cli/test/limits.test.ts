import { CLOSURES } from '@klm/ranking';
import { describe, expect, test } from 'vitest';
import { pigeonhole, SOLVERS } from '../../../test/support/cases.js';
import { file, klm } from './klm.js';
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
    expect(klm(args(), { seconds: 3, megabytes: 128 })).toMatchObject({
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
  expect(klm(['query', file(text), 'c499999 |~ p'])).toEqual({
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
    expect(klm(args), args.join(' ')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(output),
    });
  }
  for (const target of ['klm', 'tweety', 'cl']) {
    const input = klm(['convert', path, '--to', target]).stdout;
    expect(klm(['query', '-', 's |~ x', 't |~ x'], { input }).stdout).toBe(
      'yes  s |~ x\nno   t |~ x\n',
    );
  }
});

describe('--timeout 0.5 ends the work with exit status 3, within 2 processor seconds', () => {
  const stops = (args) => {
    const result = klm([...args, '--timeout', '0.5'], { seconds: 2 });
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
        () => ['explain', file(klm(['generate', 'ladder', '40']).stdout), 'x0 |~ x40', '--all'],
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
  const tower = klm(['generate', 'tower', '3000']).stdout;
  const args = ['explain', file(tower), 'c2999 |~ !p', '--closure', 'basic-relevant'];
  expect(klm([...args, '--timeout', '5']).stderr).toMatch(
    /The answer is yes \(rank 2999\)[^]*c2998 \|~ p[^]*still finding/,
  );
});
