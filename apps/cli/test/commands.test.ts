import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { describe, expect, test } from 'vitest';
import { lineNumbers, pigeonhole } from '../../../test/support/cases.js';
import { corpusPath } from '../../../test/support/corpus.js';
import { file, json, klm, KLM, PENGUINS } from './klm.js';

describe('JSON', () => {
  test('query', () => {
    expect(
      json(['query', PENGUINS, '(wings|robin)', '--queries', '-'], 'penguin |~ wings'),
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
    (flags) => {
      const line = (line, text) => ({ line, text });
      const justifications = [[line(2, 'robin => bird'), line(5, 'bird |~ wings')]];
      expect(json(['explain', PENGUINS, 'robin |~ wings', ...flags])).toEqual({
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
      expect(json(['explain', PENGUINS, 'special => bird', ...flags]).rank).toBeNull();
      expect(json(['rank', '-', ...flags], 'a~>b\n\nx')).toEqual({
        ranks: [[line(1, 'a~>b')]],
        infinite: [line(3, 'x')],
      });
    },
  );

  test('model', () => {
    expect(json(['model', '-', 'a |~ b', '--max', '1'], 'a |~ b')).toEqual({
      representation: 'worlds',
      atoms: ['a', 'b'],
      ranks: [
        { count: 3, worlds: [{ a: false, b: false }] },
        { count: 1, worlds: [{ a: true, b: false }] },
      ],
      infinite: { count: 0, worlds: [] },
      results: [{ query: 'a |~ b', entailed: true }],
    });
    expect(json(['model', '-', '--as', 'formulas'], 'a |~ b').ranks).toEqual([
      { name: 'F0', formula: 'a => b' },
      { name: 'F1', formula: '!F0' },
    ]);
    expect(json(['model', '-'], 'x\n!x').ranks).toEqual([]);
  });

  test('a trace', () => {
    const { trace } = json(['query', '-', 'a |~ b', '--trace'], 'a |~ b');
    expect(trace.map(({ kind }) => kind)).toEqual(['test', 'rank', 'rank', 'test-query', 'answer']);
    expect(trace[0]).toEqual({
      kind: 'test',
      rank: 0,
      statement: { line: 1, text: 'a |~ b' },
      exceptional: false,
    });
  });

  test('names that JavaScript objects use are ordinary atoms', () => {
    const base = '__proto__ |~ constructor\ntoJSON |~ line && text';
    const world = Object.entries(
      json(['explain', '-', '__proto__ |~ !constructor'], base).counterexample,
    );
    expect(world).toEqual(
      expect.arrayContaining([
        ['__proto__', true],
        ['constructor', true],
      ]),
    );
    expect(Object.keys(json(['model', '-'], base).ranks[0].worlds[0])).toEqual([
      '__proto__',
      'constructor',
      'toJSON',
      'line',
      'text',
    ]);
  });
});

test('explain shows ten justifications, and says when there are more', () => {
  const input = klm(['generate', 'ladder', '4']).stdout;
  const { stdout } = klm(['explain', '-', 'x0 |~ x4'], { input });
  expect([stdout.match(/^Justification/gm).length, /There are more/.test(stdout)]).toEqual([
    10,
    true,
  ]);
  expect(klm(['explain', '-', 'x0 |~ x4', '--all'], { input }).stdout).toMatch(
    /Justification 16 of 16(?![^]*There are more)/,
  );
});

test('generate writes a base of the shape asked for, or queries about it', () => {
  const shape = ['generate', '--ranks', '3', '--statements', '12', '--complexity', '2'];
  expect(json(['rank', '-'], klm(shape).stdout).ranks.map((rank) => rank.length)).toEqual([
    4, 4, 4,
  ]);
  expect(
    klm([...shape, '--queries', '5'])
      .stdout.trim()
      .split('\n'),
  ).toHaveLength(5);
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
])('case %# exits with its stated status', (args, status, message) => {
  const result = klm(args);
  expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(message)]);
  expect(result.stderr).not.toMatch(/^\s+at /m);
  if (status > 1) expect(result.stdout).toBe('');
});

test('a syntax error prints file, line, column and a caret', () => {
  const path = file('a |~ b\nbig bird |~ fly\n');
  const { status, stdout, stderr } = klm(['query', path, 'a |~ b']);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr.split('\n')).toEqual([
    expect.stringContaining(`${path}:2:5: error: `),
    '  big bird |~ fly',
    '      ^^^^',
    '',
  ]);
});

test('check exits with 1 when it finds a problem', () => {
  const { status, stdout } = klm(['check', '-', '--json'], { input: 'x\na\n!x' });
  expect([status, lineNumbers(JSON.parse(stdout).findings[0].statements)]).toEqual([1, [1, 3]]);
});

test('bases and queries saved on Windows read the same from a path and from standard input', () => {
  const notepad = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const [base, queries] = [
    notepad('vögel |~ œuf\n'),
    Buffer.from('v\xf6gel |~ \x9cuf\r\n', 'latin1'),
  ];
  const expected = { status: 0, stdout: 'yes  vögel |~ œuf\n', stderr: '' };
  expect(klm(['query', file(base), '--queries', '-'], { input: queries })).toEqual(expected);
  expect(klm(['query', '-', '--queries', file(queries)], { input: base })).toEqual(expected);
});

test('a closed output pipe ends the command cleanly', () => {
  const script =
    '"$0" "$1" generate tower 25 | "$0" "$1" model - --all | head -n 1; echo "${PIPESTATUS[1]}"';
  const { stdout, stderr } = spawnSync('bash', ['-c', script, process.execPath, KLM], {
    encoding: 'utf8',
  });
  expect([stdout, stderr]).toEqual([expect.stringMatching(/^The model of .*\n0\n$/), '']);
});

test('a pipe can be the file, and one that stays silent runs into the time budget', () => {
  const rank = (source, flags) =>
    spawnSync(
      'bash',
      ['-c', `"$0" "$1" rank <(${source}) ${flags} < /dev/null`, process.execPath, KLM],
      { encoding: 'utf8', timeout: 60_000 },
    );
  expect(rank('sleep 0.3; echo "a |~ b"', '').stdout).toContain('line 1  a |~ b');
  // This writer ends only once the command has.
  const silent = 'exec 2>&-; while kill -0 $$; do sleep 0.1; done';
  expect(rank(silent, '--timeout 0.5')).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('waiting for input'),
  });
});

test('without WebAssembly it falls back and says so, unless CaDiCaL was named', () => {
  const node = ['--require', file('delete globalThis.WebAssembly;', 'no-wasm.cjs')];
  const args = ['query', PENGUINS, 'bird |~ fly'];
  expect(klm(args, { node })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Using DPLL'),
  });
  expect(klm([...args, '--solver', 'cadical'], { node })).toMatchObject({ status: 2, stdout: '' });
});

test.runIf(process.platform === 'linux')(
  'a terminal gets colour, unless NO_COLOR is set, and progress',
  () => {
    const onTerminal = (args, env) =>
      spawnSync('script', ['-qec', `"${process.execPath}" "${KLM}" ${args}`, '/dev/null'], {
        encoding: 'utf8',
        env: { PATH: process.env.PATH, TERM: 'xterm', ...env },
      }).stdout;
    expect(onTerminal(`query "${PENGUINS}" "bird |~ fly"`)).toContain('\x1b[1;32myes');
    expect(onTerminal(`query "${PENGUINS}" "bird |~ fly"`, { NO_COLOR: '1' })).toBe(
      'yes  bird |~ fly\r\n',
    );
    expect(onTerminal(`rank "${file(pigeonhole(13))}" --timeout 3`)).toMatch(
      /ranking.*\(\d s\).*time budget/s,
    );
  },
);

test('corpus files of both formats run unmodified', (context) => {
  const grid = corpusPath(context, 'uct/grid/100x10.txt');
  const [[{ line, text }]] = json(['explain', grid, '50 |~ 49']).justifications;
  expect([text, readFileSync(grid, 'utf8').split('\n')[line - 1]]).toEqual(['50|~49', '50|~49']);
  const [base, queries] = ['Test_120_200_0.cl', 'Queries_120_200_0.clq'].map((name) =>
    corpusPath(context, `clkr/random/random${name}`),
  );
  expect(json(['query', base, '--queries', queries, '--closure', 'all']).results).toHaveLength(60);
});

test('c-inference is asked for by name, alone or between commas, and is not part of "all"', () => {
  const closures = (names) =>
    json(['query', PENGUINS, 'special |~ wings', '--closure', names]).results.map((r) => [
      r.closure,
      r.entailed,
    ]);
  expect(closures('c-inference, rational')).toEqual([
    ['c-inference', true],
    ['rational', false],
  ]);
  expect([closures('all').length, closures('all,c-inference').length]).toEqual([6, 7]);
  expect(klm(['query', PENGUINS, 'a', '--closure', 'rational,best']).status).toBe(2);

  const why = json(['explain', '-', 'a |~ c', '--closure', 'c-inference'], 'a |~ b\nc |~ c');
  expect(why.impacts[0]).toEqual({ line: 1, text: 'a |~ b', impact: '1' });
  expect(why.cheapest).toMatchObject({ counterexample: { cost: '0' }, agreeing: { cost: '0' } });
});
