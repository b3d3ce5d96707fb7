import { describe, expect, test } from 'vitest';
import { lineNumbers, pigeonhole, POLICY } from '../../../test/support/cases.js';

import { file, inTurn, json, klm, PENGUINS } from './klm.js';

const EXAMPLES = ['access', 'benefits', 'bicycles'].map((name) =>
  PENGUINS.replace('penguins', name),
);

describe('conclude', () => {
  test('tells given, certain, typical and open apart', async () => {
    const path = file(`closure lexicographic\n${POLICY}\nrain |~ wet`);
    expect((await klm(['conclude', path, 'temp'])).stdout).toBe(`Under lexicographic closure:
  Given    temp
  Certain  member, !owner
  Typical  view, !edit, !banned
  Open     rain, wet
`);
    expect(await json(['conclude', path, 'temp', '!view', '--closure', 'rational'])).toEqual({
      possible: true,
      conclusions: { temp: true, member: true, owner: false, view: false, edit: false },
      certain: ['temp', 'member', 'owner', 'view'],
      open: ['banned', 'rain', 'wet'],
    });
  });

  test('grants nothing to impossible facts, and says which collide', async () => {
    const args = ['conclude', file(POLICY), 'temp', 'owner'];
    expect((await klm(args)).stdout).toMatch(/^Impossible.*\n.*\n {2}line 3 /);
    expect(await json(args)).toEqual({ possible: false, conclusions: {}, certain: [], open: [] });
  });

  test('places a mistyped fact, and cuts long lists short', async () => {
    const { status, stdout, stderr } = await klm(['conclude', file(POLICY), 'temp', '!baned']);
    expect([status, stdout, stderr]).toEqual([
      2,
      '',
      expect.stringMatching(/^<fact 2>:1:2: .*"banned"/),
    ]);
    expect((await klm(['conclude', file(POLICY), 'tall', '--allow-unknown'])).status).toBe(0);
    const input = (await klm(['generate', 'taxonomy', '300'])).stdout;
    expect((await klm(['conclude', '-'], { input })).stdout).toMatch(/Open .* and \d+ more/);
  });

  test('answers a bad case line in its place, and goes on', async () => {
    const cases = [
      '{"temp":true}',
      '[',
      '{"temp":1}',
      '',
      '{"tmp":true}',
      '[]',
      '{"temp":true,"temp":false}',
      '{}',
    ];
    const input = Buffer.from(`\uFEFF${cases.join('\r\n')}`, 'utf16le');
    const { status, stdout, stderr } = await klm(
      ['conclude', file(POLICY), 'member', '--cases', '-'],
      {
        input,
      },
    );
    const answers = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect([
      status,
      answers.map(({ error, conclusions }) => error?.slice(0, 7) ?? conclusions.edit),
    ]).toEqual([2, [false, 'Line 2:', 'Line 3:', 'Line 5:', 'Line 6:', 'Line 7:', true]]);
    expect(stderr).toMatch(/^<stdin>:5: error: .*Did you mean "temp"/m);
  });
});

describe('test', () => {
  test('passes on the worked examples, which have no clash or other problem', async () => {
    expect(await klm(['test', ...EXAMPLES])).toMatchObject({ status: 0, stderr: '' });
    expect(
      await inTurn(EXAMPLES, async (path) => (await klm(['check', path, '--clashes'])).status),
    ).toEqual([0, 0, 0]);
  });

  test('gives the reason under a failure, and warns of a vacuous pass', async () => {
    const input = `${POLICY}\nexpect member |~ view\nexpect temp |~ edit\nexpect temp && owner |~ edit`;
    const { status, stdout } = await klm(['test', '-'], { input });
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /ok .*\n {2}FAIL .*\n +The opposite.*\n +line 6 .*\n {2}warn .*2 passed, 1 failed/s,
    );
    expect((await json(['test', '-', '--closure', 'system-w'], input)).results[1]).toMatchObject({
      file: '-',
      line: 10,
      text: 'expect temp |~ edit',
      closure: 'system-w',
      passed: false,
    });
  });

  test('a file with no expectation is an error, and the others still run', async () => {
    const { status, stdout, stderr } = await klm([
      'test',
      PENGUINS,
      file('a\nexpect a', 'x\x1b[2J'),
    ]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/has no expectation/)]);
    expect(stdout).toMatch(/x\uFFFD\[2J.*1 passed, 0 failed, 1 of the files not finished/s);
  });

  test('a time-out is not a failure', async () => {
    const input = `${pigeonhole(12, 'a')}\nb |~ c\nexpect b |~ c\nreject a |~ c`;
    const { status, stdout } = await klm(['test', '-', '--timeout', '2', '--json'], { input });
    expect([status, JSON.parse(stdout)]).toMatchObject([
      3,
      { results: [{ passed: true }], complete: false },
    ]);
  });
});

describe('check --clashes', () => {
  const pairs = async (input, ...flags) =>
    (await json(['check', '-', '--clashes', ...flags], input)).findings.map((f) =>
      lineNumbers(f.statements),
    );

  test('is offered by plain check, and its advice settles the clash', async () => {
    expect(await klm(['check', '-'], { input: POLICY })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/did not look.*--clashes/),
    });
    const { status, stdout } = await klm(['check', '-', '--clashes'], { input: POLICY });
    const [, advice] = /For line 8 to win, add\n(.*)/.exec(stdout);
    expect([status, advice.trim()]).toEqual([1, 'member && banned |~ !edit']);
    expect([await pairs(POLICY), await pairs(`${POLICY}\n${advice}`)]).toEqual([
      [
        [4, 7],
        [5, 8],
      ],
      [[4, 7]],
    ]);
  });

  test('stops at ten, unless --all is given', async () => {
    const input = [0, 1, 2, 3].map((i) => `a${i} |~ p\nb${i} |~ !p`).join('\n');
    expect([(await pairs(input)).length, (await pairs(input, '--all')).length]).toEqual([10, 16]);
  });
});

test('query warns of a yes that is only vacuous, by either algorithm', async () => {
  for (const algorithm of ['fast', 'textbook']) {
    const args = [
      'query',
      file(POLICY),
      'temp && owner |~ edit',
      'member |~ edit',
      'temp => member',
    ];
    expect((await klm([...args, '--algorithm', algorithm])).stderr).toBe(
      'klm: warning: temp && owner |~ edit holds only because its antecedent is impossible.\n',
    );
  }
});

test('explain --what-if names the facts that would change the answer', async () => {
  const args = ['explain', file(POLICY), 'member |~ edit', '--what-if'];
  expect((await klm(args)).stdout).toMatch(/would be no given.*\n {2}temp, !view, banned\n$/);
  expect((await json(args)).whatIf[0]).toEqual({ atom: 'temp', value: true });
});

test('the closure line is the default of every command that takes a closure', async () => {
  const path = file(`closure system-w\n${POLICY}`);
  expect((await json(['query', path, 'temp |~ view'])).results).toMatchObject([
    { closure: 'system-w', entailed: true },
  ]);
  expect((await json(['explain', path, 'temp |~ view'])).entailed).toBe(true);
  expect(
    (await json(['explain', path, 'temp |~ view', '--closure', 'rational', '--trace'])).entailed,
  ).toBe(false);
  expect((await klm(['query', path, 'temp |~ view', '--trace'])).status).toBe(2);
  expect((await klm(['model', path])).stderr).toMatch(/rational closure, not System W/);
});

test('--strict fails the lines that pass with a warning, and nothing else does', async () => {
  const input = 'a |~ b\na => !c\nexpect a && c => b\nreject aa |~ b\nexpect a |~ b';
  const [lenient, strict] = await inTurn([[], ['--strict']], (flag) =>
    klm(['test', '-', ...flag], { input }),
  );
  expect([lenient.status, strict.status]).toEqual([0, 1]);
  expect(lenient.stdout).toContain('3 passed, 0 failed, 2 with a warning');
  expect(strict.stdout).toContain('1 passed, 2 failed');
});
