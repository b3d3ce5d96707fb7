import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lines, pigeonhole } from '../../../test/support/cases.js';
import { corpusPath } from '../../../test/support/corpus.js';
import { LAYOUTS, WAYS_TO_SAVE } from '../../../test/support/saved.js';
import { example, file, inTurn, json, klm, PENGUINS } from './klm.js';
const SHOP = example('shop.klm');
const read = (path) => readFileSync(path, 'utf8');

describe('decide', () => {
  test.each([
    [['member', 'AGE=70'], 0, /^discount: 25\n {2}because +line 8/],
    [['!member', 'blocked=no'], 0, /^discount: 0/],
    [['member'], 1, /missing. Ask for age/],
    [['membr'], 2, /Did you mean "member"/],
    [['age'], 2, /age=VALUE/],
    [['age=1.5'], 2, /whole number/],
    [['member', '!member'], 2, /twice/],
    [['discount=0'], 2, /is a decision/],
  ])('%j exits with %i', async (facts, status, output) => {
    const run = await klm(['decide', SHOP, ...facts]);
    expect([run.status, run.stdout + run.stderr]).toEqual([status, expect.stringMatching(output)]);
  });

  test('a conflict shows both lines, and each line that it offers settles it', async () => {
    const rules = read(example('fines-draft.klm'));
    const decide = (input) => klm(['decide', '-', 'days_late=5', 'child', 'reserved'], { input });
    const { stdout } = await decide(rules);
    expect(stdout).toMatch(/conflict\n.*line 8.*\n.*line 9/);
    const offers = stdout.match(/(?<=add: ).*/g);
    expect(
      await inTurn(offers, async (line) => (await decide(rules + line)).stdout.split('\n')[0]),
    ).toEqual(['fine: 10', 'fine: 0']);
  });

  test('JSON in gives JSON out, with a bad case in its place', async () => {
    const input = '[{"id":7,"member":true,"age":70},{"id":"x","blokced":true},{"Member":true}]';
    const { status, stdout } = await klm(['decide', SHOP, '--cases', '-', '--what-if'], { input });
    const [good, bad, partial] = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect([status, good.id, good.because, good.whatIf.discount.at(-1)]).toEqual([
      2,
      '7',
      { discount: [{ line: 8, text: 'member && age >= 65 |~ discount = 25' }] },
      { inputs: { age: 64 }, value: '10' },
    ]);
    expect(bad).toEqual({ id: 'x', error: expect.stringContaining('slip for "blocked"') });
    expect(partial.problems).toEqual({
      discount: { kind: 'missing', statements: [], inputs: ['age'] },
    });
  });

  test('the columns of the output have distinct names, and a reason says if it is one of several', async () => {
    const rules = file(lines('input a; input b; decide Because; a |~ Because; !a |~ Because'));
    expect((await klm(['decide', rules, '--cases', '-'], { input: 'b\ny' })).stdout).toBe(
      'id,Because,problems,because_2\n,true,,"Because: one of lines 4, 5, whatever a is"\n',
    );
  });

  test('a warning on the rule set is shown, and --strict refuses a doubtful row', async () => {
    const rules = file(lines('input n: number; decide d; d <=> n in (1,500)'));
    const run = (...flags) =>
      klm(['decide', rules, '--cases', '-', ...flags], { input: 'id\tn\nA\t1.000' });
    expect(await run()).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/two values.*may be 1000/s),
    });
    expect([
      (await run('--strict')).status,
      (await run('--strict', '--decimal', 'point')).status,
    ]).toEqual([2, 0]);
  });

  test('a fact and a cell agree whatever their letter case', async () => {
    const rules = file(lines('input plan: free, pro; decide d; d <=> plan = pro'));
    const status = async (input) =>
      (await klm(['decide', rules, 'plan=pro', '--cases', '-'], { input })).status;
    expect([await status('plan\nPRO'), await status('plan\nfree')]).toEqual([0, 2]);
  });

  test('text in CSV output stays text', async () => {
    const input = 'id,a\n=1+1,y\n"x,""y""",y\n\x1b[2J,y\n-5,y';
    const { stdout } = await klm(
      ['decide', file(lines('input a; decide d: "@x", z; a |~ d = "@x"')), '--cases', '-'],
      { input },
    );
    expect(stdout.split('\n').slice(1, -1)).toEqual(
      ["'=1+1", '"x,""y"""', '\uFFFD[2J', '-5'].map((id) => `${id},'@x,,d: line 3`),
    );
  });

  test('a rule set and its cases give the same however they are saved', async () => {
    const [rules, cases] = ['benefits.klm', 'benefits.csv'].map((name) => read(example(name)));
    const decide = async (ruleBytes, input) =>
      (await klm(['decide', file(ruleBytes), '--cases', '-'], { input })).stdout;
    const expected = await decide(rules, cases);
    expect(expected).toContain('B-02,true,half,');
    for (const [at, [name, lay]] of LAYOUTS.entries()) {
      const [way, save] = WAYS_TO_SAVE[at % WAYS_TO_SAVE.length];
      expect(await decide(save(rules), save(lay(cases))), `${name}, ${way}`).toBe(expected);
    }
  });

  test('each kind of command refuses the other kind of file, and says what to do', async () => {
    for (const args of [
      ['query', SHOP, 'member'],
      ['rank', SHOP],
      ['convert', SHOP, '--to', 'cl'],
    ]) {
      expect(await klm(args)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('rule set'),
      });
    }
    for (const args of [
      ['decide', PENGUINS],
      ['diff', SHOP, PENGUINS],
    ]) {
      expect(await klm(args)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('  decide fly\n'),
      });
    }
    expect((await klm(['convert', SHOP, '--to', 'klm'])).stdout).toBe(read(SHOP));
  });
});

describe('proofs', () => {
  test('the stamp duty example passes its sheet and its expectations, and is proved', async () => {
    const [rules, sheet] = ['stamp-duty.klm', 'stamp-duty.csv'].map(example);
    const { status, stdout } = await klm(['test', rules, '--cases', sheet, '--strict']);
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining('3 passed, 0 failed.\nCases: 8 passed'),
    ]);
    expect(await json(['check', rules])).toEqual({ findings: [], complete: true });
  });

  test.each(['access', 'benefits'])(
    'the %s example passes its sheet, until a cell is changed',
    async (name) => {
      const sheet = read(example(`${name}.csv`));
      const run = (input) => json(['test', example(`${name}.klm`), '--cases', '-'], input);
      expect((await run(sheet)).cases.failed).toBe(0);
      const { cases, failures } = await run(sheet.replace(/yes\n/, 'no\n'));
      expect([cases.failed, failures]).toMatchObject([
        1,
        [{ line: 2, expected: false, actual: true, because: [{}] }],
      ]);
    },
  );

  test.each(['member,age\ny,1', '{"member":true}', 'member,discount\ny,'])(
    'the sheet %j expects nothing, which is an error',
    async (input) =>
      expect(await klm(['test', SHOP, '--cases', '-'], { input })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('expects nothing'),
      }),
  );

  test('a row that expects nothing is unchecked, and --strict fails it and an unread column', async () => {
    const run = (input, ...flags) =>
      klm(['test', SHOP, '--cases', '-', '--json', ...flags], { input });
    const outcome = ({ status, stdout }) => [status, JSON.parse(stdout).cases];
    const sheet = 'member,age,discount\ny,1,10\nn,1,';
    expect(outcome(await run(sheet))).toEqual([0, { passed: 1, failed: 0, unchecked: 1 }]);
    expect(outcome(await run(sheet, '--strict'))).toEqual([
      1,
      { passed: 1, failed: 1, unchecked: 0 },
    ]);
    const extra = 'member,age,discount,expected\ny,1,10,25';
    expect([(await run(extra)).status, (await run(extra, '--strict')).status]).toEqual([0, 1]);
  });

  test('--strict fails an expectation that passes for a poor reason', async () => {
    const input = `${read(SHOP)}expect discount = 25 |~ !blocked`;
    const [lax, strict] = await inTurn([[], ['--strict']], (flags) =>
      klm(['test', '-', ...flags], { input }),
    );
    expect([lax.status, strict.status, lax.stdout]).toEqual([
      0,
      1,
      expect.stringMatching(/warn {2}line 11/),
    ]);
  });

  test('an example of a change has only the inputs of the version that it is for', async () => {
    const [older, newer] = ['a', 'b'].map((name) => file(`input ${name}\ndecide d\nd <=> ${name}`));
    expect((await klm(['diff', older, newer])).stdout).toContain(
      'For example, before: a\n  For example, after: b=false',
    );
  });

  test('diff --cases says how many cases neither version decides, and names a case by its line', async () => {
    const newer = file(read(SHOP).replace('>= 65', '>= 60'));
    const input = 'member,age\ny,\ny,62';
    expect(await json(['diff', SHOP, newer, '--cases', '-'], input)).toMatchObject({
      undecided: 1,
      changes: [{ ids: [] }],
    });
    expect((await klm(['diff', SHOP, newer, '--cases', '-'], { input })).stdout).toMatch(
      /Cases: line 3.*Neither version decides 1 case/s,
    );
  });

  test('diff --cases counts who is affected, and proves nothing', async () => {
    const [older, newer] = [example('fines-draft.klm'), example('fines.klm')];
    const { same, changes } = await json(['diff', older, newer, '--cases', example('fines.csv')]);
    expect([same, changes]).toMatchObject([
      false,
      [
        { to: '0', count: 1, ids: ['d'] },
        { to: '2', count: 1, ids: ['b'] },
      ],
    ]);
    const run = await klm(['diff', older, newer, '--cases', '-'], { input: 'days_late\n5' });
    expect([run.status, run.stdout]).toEqual([0, 'The same on 1 case. Other cases may differ.\n']);
  });

  test('a spent budget is exit status 3, and never a proof', async () => {
    const pigeons = pigeonhole(14, 'hard');
    const inputs = [...new Set(pigeons.match(/\w+/g))].map((name) => `input ${name}`);
    const hard = (rule) => file([...inputs, pigeons, 'decide d', rule, 'expect d'].join('\n'));
    const [path, other] = [hard('!hard => d'), hard('d')];
    for (const args of [
      ['check', path],
      ['test', path],
      ['diff', path, other],
    ]) {
      const { status, stdout } = await klm([...args, '--timeout', '2', '--json']);
      expect([status, stdout]).toEqual([3, expect.not.stringMatching(/"(?:complete|same)":true/)]);
    }
  });

  test.for([
    ['minimum-wage', 52],
    ['stroke-risk', 20],
    ['income-tax', 24],
    ['http-cache', 1112],
  ])('%s of the corpus passes its cases, and is proved', async ([name, passed], context) => {
    const [path, sheet] = ['klm', 'csv'].map((kind) =>
      corpusPath(context, `rules/${name}.${kind}`),
    );
    expect((await json(['test', path, '--cases', sheet, '--strict'])).cases).toEqual({
      passed,
      failed: 0,
      unchecked: 0,
    });
    expect(await json(['check', path])).toEqual({ findings: [], complete: true });
  });

  test('what is not settled exits with 3, and is neither passed nor failed', async () => {
    const open = file('input x: number\ndecide d\n3 * x != 1 |~ d\nexpect d');
    const runs = await inTurn(
      [
        ['check', open],
        ['test', open],
        ['diff', open, file('input x: number\ndecide d\nd')],
      ],
      (args) => klm(args),
    );
    expect(
      runs.map(({ status, stdout }) => [status, /not settled/.test(stdout), /Proved/.test(stdout)]),
    ).toEqual(Array(3).fill([3, true, false]));
    expect(runs[1].stdout).toContain('0 passed, 0 failed, 1 not settled');
  });

  test('every digit of a cell counts, and an expected amount is compared as a number', async () => {
    const rules = file('input x: number\ndecide y: number\ny = -3 * x');
    const sheet = file(
      'x;y\n0,1000000000000000000001;-0,30000000000000000000030\n12345678901234567891;-37037036703703703674',
    );
    expect((await klm(['decide', rules, '--cases', sheet])).stdout).toMatch(
      /,-0.3000000000000000000003,.*\n,-37037036703703703673,/,
    );
    expect((await json(['test', rules, '--cases', sheet])).cases).toMatchObject({
      passed: 1,
      failed: 1,
    });
  });

  test('visa of the corpus passes its cases, which leave inputs out', async (context) => {
    const [path, sheet] = ['klm', 'csv'].map((kind) => corpusPath(context, `rules/visa.${kind}`));
    expect((await json(['test', path, '--cases', sheet, '--strict'])).cases).toEqual({
      passed: 110,
      failed: 0,
      unchecked: 0,
    });
  });

  test.for(['documents', 'lending', 'home-sale', 'mushrooms'])(
    '%s of the corpus is right, and without prefer never wrong',
    async (name, context) => {
      const [path, sheet] = ['klm', 'csv'].map((kind) =>
        corpusPath(context, `rules/${name}.${kind}`),
      );
      expect((await klm(['test', path, '--cases', sheet])).status).toBe(0);
      const kindsOf = async (text) =>
        (await json(['check', '-'], text)).findings.map(({ kind }) => kind);
      expect(await kindsOf(read(path))).toEqual(name === 'lending' ? ['gap'] : []);
      const unsettled = read(path).replace(/^prefer.*/gm, '');
      expect(await kindsOf(unsettled)).toContain('conflict');
      const { failures } = await json(['test', '-', '--cases', sheet, '--all'], unsettled);
      expect(failures.filter(({ actual }) => actual !== null)).toEqual([]);
    },
  );
});
