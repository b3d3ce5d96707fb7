import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { describe, expect, test } from 'vitest';
import { lineNumbers } from '../../../test/support/cases.js';
import { corpusPath } from '../../../test/support/corpus.js';
import { file, json, klm, KLM, PENGUINS } from './klm.js';

describe('JSON', () => {
  test('query', async () => {
    expect(
      await json(['query', PENGUINS, '(wings|robin)', '--queries', '-'], 'penguin |~ wings'),
    ).toEqual({
      results: [
        { query: '(wings|robin)', closure: 'rational', entailed: true },
        { query: 'penguin |~ wings', closure: 'rational', entailed: false },
      ],
      complete: true,
    });
  });

  test.each([[[]], [['--solver', 'dpll']], [['--algorithm', 'textbook']]])(
    'explain and rank, with %j',
    async (flags) => {
      const line = (line, text) => ({ line, text });
      const justifications = [[line(2, 'robin => bird'), line(5, 'bird |~ wings')]];
      expect(await json(['explain', PENGUINS, 'robin |~ wings', ...flags])).toEqual({
        query: 'robin |~ wings',
        closure: 'rational',
        entailed: true,
        rank: 0,
        vacuous: false,
        discarded: [],
        justifications,
        bases: [{ discarded: [], reasons: [], justifications }],
        complete: true,
        timedOut: false,
        remaining: null,
        counterexample: null,
        blocked: null,
        blockedGaveUp: false,
      });
      expect((await json(['explain', PENGUINS, 'special => bird', ...flags])).rank).toBeNull();
      expect(await json(['rank', '-', ...flags], 'a~>b\n\nx')).toEqual({
        ranks: [[line(1, 'a~>b')]],
        infinite: [line(3, 'x')],
      });
    },
  );

  test('model', async () => {
    expect(await json(['model', '-', 'a |~ b', '--max', '1'], 'a |~ b')).toEqual({
      representation: 'worlds',
      atoms: ['a', 'b'],
      ranks: [
        { count: 3, worlds: [{ a: false, b: false }] },
        { count: 1, worlds: [{ a: true, b: false }] },
      ],
      infinite: { count: 0, worlds: [] },
      results: [{ query: 'a |~ b', entailed: true }],
    });
    expect((await json(['model', '-', '--as', 'formulas'], 'a |~ b')).ranks).toEqual([
      { name: 'F0', formula: 'a => b' },
      { name: 'F1', formula: '!F0' },
    ]);
    expect((await json(['model', '-'], 'x\n!x')).ranks).toEqual([]);
  });

  test('a trace', async () => {
    const { trace } = await json(['query', '-', 'a |~ b', '--trace'], 'a |~ b');
    expect(trace.map(({ kind }) => kind)).toEqual(['test', 'rank', 'rank', 'test-query', 'answer']);
    expect(trace[0]).toEqual({
      kind: 'test',
      rank: 0,
      statement: { line: 1, text: 'a |~ b' },
      exceptional: false,
    });
  });

  test('names that JavaScript objects use are ordinary atoms', async () => {
    const base = '__proto__ |~ constructor\ntoJSON |~ line && text';
    const world = Object.entries(
      (await json(['explain', '-', '__proto__ |~ !constructor'], base)).counterexample,
    );
    expect(world).toEqual(
      expect.arrayContaining([
        ['__proto__', true],
        ['constructor', true],
      ]),
    );
    expect(Object.keys((await json(['model', '-'], base)).ranks[0].worlds[0])).toEqual([
      '__proto__',
      'constructor',
      'toJSON',
      'line',
      'text',
    ]);
  });
});

test('explain shows ten justifications, and says when there are more', async () => {
  const input = (await klm(['generate', 'ladder', '4'])).stdout;
  const { stdout } = await klm(['explain', '-', 'x0 |~ x4'], { input });
  expect([stdout.match(/^Justification/gm).length, /There are more/.test(stdout)]).toEqual([
    10,
    true,
  ]);
  expect((await klm(['explain', '-', 'x0 |~ x4', '--all'], { input })).stdout).toMatch(
    /Justification 16 of 16(?![^]*There are more)/,
  );
});

test('generate writes a base of the shape asked for, or queries about it', async () => {
  const shape = ['generate', '--ranks', '3', '--statements', '12', '--complexity', '2'];
  expect(
    (await json(['rank', '-'], (await klm(shape)).stdout)).ranks.map((rank) => rank.length),
  ).toEqual([4, 4, 4]);
  expect((await klm([...shape, '--queries', '5'])).stdout.trim().split('\n')).toHaveLength(5);
});

test.each([
  [['query', PENGUINS, 'penguin |~ fly'], 0, /^$/],
  [['query', PENGUINS, 'penguin |~ fly', '--expect', 'no'], 0, /^$/],
  [['query', PENGUINS, 'pengiun |~ fly'], 0, /warning.*Did you mean "penguin"/],
  [['check', PENGUINS], 0, /^$/],
  [['explain', '--help'], 0, /^$/],
  [['query', PENGUINS, 'bird |~ fly', 'penguin |~ fly', '--expect', 'yes'], 1, /Expected yes/],
  [[], 2, /Usage/],
  [['quary'], 2, /Did you mean query/],
  [['query', PENGUINS], 2, /Give a query/],
  [['query', PENGUINS, ' '], 2, /empty/],
  [['query', PENGUINS, 'a | b'], 2, /^<query>:1:3: error/],
  [['query', PENGUINS, '-fly'], 2, /put -- before it/],
  [['query', PENGUINS, '-Very |~ fly'], 2, /put -- before it/],
  [['query', PENGUINS, '--expect', 'yes', '--', '- |~ fly'], 0, /antecedent is impossible/],
  [['query', '-', '--queries', '-'], 2, /not both/],
  [['query', PENGUINS, 'a', '--closure', 'system-w', '--trace'], 2, /rational closure only/],
  [['query', PENGUINS, 'a', '--timeout', 'soon'], 2, /number of seconds/],
  [['explain', PENGUINS, '(a|b),(b|a)'], 2, /one query/],
  [['rank', 'missing\x1b[2J.klm'], 2, /missing\uFFFD\[2J.klm: there is no such file/],
  [['rank', tmpdir()], 2, /folder/],
  [['rank', KLM.replace('klm.js', 'cadical.wasm')], 2, /binary/],
  [['generate', '--ranks', '5', '--statements', '2'], 2, /at least 5/],
  [['generate', 'tower', '999999'], 3, /limit/],
])('case %# exits with its stated status', async (args, status, message) => {
  const result = await klm(args);
  expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(message)]);
  expect(result.stderr).not.toMatch(/^\s+at /m);
  if (status > 1) expect(result.stdout).toBe('');
});

test('a syntax error prints file, line, column and a caret', async () => {
  const path = file('a |~ b\nbig bird |~ fly\n');
  const { status, stdout, stderr } = await klm(['query', path, 'a |~ b']);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr.split('\n')).toEqual([
    expect.stringContaining(`${path}:2:5: error: `),
    '  big bird |~ fly',
    '      ^^^^',
    '',
  ]);
});

test('check exits with 1 when it finds a problem', async () => {
  const { status, stdout } = await klm(['check', '-', '--json'], { input: 'x\na\n!x' });
  expect([status, lineNumbers(JSON.parse(stdout).findings[0].statements)]).toEqual([1, [1, 3]]);
});

test('bases and queries saved on Windows read the same from a path and from standard input', async () => {
  const notepad = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const [base, queries] = [
    notepad('vögel |~ œuf\n'),
    Buffer.from('v\xf6gel |~ \x9cuf\r\n', 'latin1'),
  ];
  const expected = { status: 0, stdout: 'yes  vögel |~ œuf\n', stderr: '' };
  expect(await klm(['query', file(base), '--queries', '-'], { input: queries })).toEqual(expected);
  expect(await klm(['query', '-', '--queries', file(queries)], { input: base })).toEqual(expected);
});

test('corpus files of both formats run unmodified', async (context) => {
  const grid = corpusPath(context, 'uct/grid/100x10.txt');
  const [[{ line, text }]] = (await json(['explain', grid, '50 |~ 49'])).justifications;
  expect([text, readFileSync(grid, 'utf8').split('\n')[line - 1]]).toEqual(['50|~49', '50|~49']);
  const [base, queries] = ['Test_120_200_0.cl', 'Queries_120_200_0.clq'].map((name) =>
    corpusPath(context, `clkr/random/random${name}`),
  );
  expect(
    (await json(['query', base, '--queries', queries, '--closure', 'all'])).results,
  ).toHaveLength(60);
});

test('c-inference is asked for by name, alone or between commas, and is not part of "all"', async () => {
  const closures = async (names) =>
    (await json(['query', PENGUINS, 'special |~ wings', '--closure', names])).results.map((r) => [
      r.closure,
      r.entailed,
    ]);
  expect(await closures('c-inference, rational')).toEqual([
    ['c-inference', true],
    ['rational', false],
  ]);
  expect([(await closures('all')).length, (await closures('all,c-inference')).length]).toEqual([
    6, 7,
  ]);
  expect((await klm(['query', PENGUINS, 'a', '--closure', 'rational,best'])).status).toBe(2);

  const why = await json(['explain', '-', 'a |~ c', '--closure', 'c-inference'], 'a |~ b\nc |~ c');
  expect(why.impacts[0]).toEqual({ line: 1, text: 'a |~ b', impact: '1' });
  expect(why.cheapest).toMatchObject({ counterexample: { cost: '0' }, agreeing: { cost: '0' } });
});
