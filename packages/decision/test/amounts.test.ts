// What the manual says of sums, definitions and order, case by case.
import {
  check,
  compileRules,
  diff,
  explain,
  LimitError,
  mismatches,
  prove,
  toEnglish,
  whatIf,
} from '@klm/decision';
import { convert } from '@klm/syntax';
import { describe, expect, test, vi } from 'vitest';
import { lineNumbers, lines, SOLVERS } from '../../../test/support/cases.js';

const compile = (text, options?) => compileRules(lines(text), options);
const range = (length) => [...Array(length).keys()];

test.each([
  ['0.1 + 0.2', '0.3'],
  ['x * 3', '0.3'],
  ['1 / 3 + x', '0.433333333333'],
  ['(1 / 3) * 3', '1'],
  ['2 - 3 -4 * -x', '-0.6'],
  ['- -x', '0.1'],
  ['round(2.5) + round(-2.5) * 10', '-27'],
  ['round(1.005, 2)', '1.01'],
  ['floor(-x) + ceil(x)', '0'],
  ['1e21 + x', '1000000000000000000000.1'],
  ['x / 1e20', '0.000000000000000000001'],
  ['9007199254740991 + 10 * x + 1', '9007199254740993'],
  [`${'9'.repeat(120)} + x`, `${'9'.repeat(120)}.1`],
  ['count(x > 0, x > 1, true)', '2'],
  ['days(2024-02-28, 2024-03-01)', '2'],
  ['years(2024-02-29, 2025-02-28)', '0'],
  ['years(2024-02-29, 2025-03-01)', '1'],
  ['years(0050-06-15, 0050-06-14)', '-1'],
])('where x is 0.1, %s is %s', async (sum, value) => {
  const rules = await compile(`input x: number; decide a: number; a = ${sum}`);
  expect(rules.decide({ x: 0.1 }).decisions.a).toBe(value);
});

test('a later decision uses the exact value, and an expected one is compared with the one shown', async () => {
  const rules = await compile(
    'input x: number; decide a: number; a = x / 3; decide d; d <=> a * 3 = x',
  );
  const result = rules.decide({ x: 1 });
  expect(result.decisions).toEqual({ a: '0.333333333333', d: true });
  const wrong = [0.333333333333, '0.3333333333330', 0.33].map(
    (a) => mismatches(rules, result, { a }).length,
  );
  expect(wrong).toEqual([0, 0, 1]);
});

test.each([
  ['a + b > 100', '2 * a + 2 * b > 100', true],
  ['100 < b + a', 'a > 50 - b', true],
  ['a * b * 2 > 9', 'b * a > 1', true],
  ['years(day, 2090-01-01) >= 67', 'years(day, 2090-01-01) >= 18', true],
  ['a + b - b > 9', 'a > 1', true],
  ['big && a > 9', 'a + b > 100', true],
  ['a > 1 && b > 1', 'a + b > 2', null],
  ['floor(a) > 17', 'floor(a) >= 18', null],
])('%s against %s gives %s', async (narrow, wide, value) => {
  const rules = await compile(
    `input a: number; input b: number; input day: date; let big = a + b > 100; decide d; ${narrow} |~ d; ${wide} |~ !d`,
  );
  expect(rules.decide({ a: 90, b: 90, day: '2000-01-01' }).decisions.d).toBe(value);
});

test.each([
  ['tax <= 100', /use min or max.*"expect"/],
  ['tax = later', /later is decided later/],
  ['ok => tax = 1', /ok is decided later/],
  ['tax = tax + 1', /Take tax out/],
  ['true |~ tax = later * 2', /later is decided later/],
  ['true |~ tax > 5', /gives an amount its sum/],
  ['true |~ later = x * 2', /make it an amount/],
  ['true |~ n = x / 2', /may not be whole/],
  ['prefer tax = x', /prefer lowest tax/],
  ['ordered ok; prefer ok', /first rule that applies/],
  ['let a = b + 1; let b = a', /"a" is defined by itself, by way of "b"/],
])('%s is refused', async (line, advice) => {
  const head =
    'input x: integer; decide tax: number; decide later: 1, 2; decide ok; decide n: integer';
  await expect(compile(`${head}; ${line}`)).rejects.toThrow(advice);
});

test('the new words are still names, and old constants keep their meaning', async () => {
  const rules = await compile(
    'input let; input ordered: integer; input min: "+", -, 1e3; input 1099; input a-b: number; decide lowest; ' +
      'let && ordered > 1e1 && min = - && 1099 && a-b <-5 |~ lowest // 2 reasons; + |~ !lowest; - |~ lowest; prefer lowest',
  );
  expect(
    rules.decide({ let: true, ordered: 11, min: '-', 1099: true, 'a-b': -6 }).decisions,
  ).toEqual({ lowest: true });
});

test('a statement wraps, and goes by its first line', async () => {
  const text = `input plan: (free, # the first
  pro)
input n: integer
decide fee: number
plan not in (free) &&

  1 <= n <= 9 |~
  fee = max(
    1, # at least
    n * 2
  )
true |~ fee = 0
`;
  const { decisions, because } = (await compileRules(text)).decide({ plan: 'pro', n: 3 });
  expect([decisions.fee, because.fee]).toEqual([
    '6',
    [{ line: 5, text: 'plan not in (free) && 1 <= n <= 9 |~ fee = max(1, n * 2)' }],
  ]);
  expect(convert(text, 'klm').text).toBe(text);
});

test('an ordered decision warns of a line that hides the rest', async () => {
  const { warnings } = await compile('input a; decide d; ordered d; true |~ d; a |~ !d');
  expect(warnings).toMatchObject([{ code: 'hidden-rules', line: 4 }]);
});

test('the working has the numbers of the case, in text and in English', async () => {
  const rules = await compile(
    'input pay: number; input loss: number; let net = pay + loss; decide rate: 0.10, 0.20; true |~ rate = 0.2; ' +
      'decide tax: number; pay > loss |~ tax = round(rate * max(0, net - 12000), 2)',
  );
  const explanation = explain(rules, { pay: 21000, loss: -1000 });
  expect(explanation.working).toEqual({
    tax: ['round(0.2 * max(0, 20000 - 12000), 2)', 'net = 21000 + (-1000) = 20000'],
  });
  expect(toEnglish(rules, explanation)).toContain(
    '“tax” is 1600, because:\n- Line 7: when “pay” is more than “loss”, typically “tax” is “round(rate * max(0, net - 12000), 2)”.\nThe working: round(0.2 *',
  );
});

describe('limits', () => {
  const chain = (length, step) =>
    `input x: number; input b; let s0 = x; let c0 = b; ${range(length).map(step).join('; ')}; decide a: number`;

  test('work does not grow with the uses of a definition', async () => {
    const step = (at) =>
      `let s${at + 1} = max(s${at}, 1) + min(s${at}, 0); let c${at + 1} = c${at} && c${at}`;
    const rules = await compile(`${chain(490, step)}; c490 |~ a = s490; true |~ a = 0`);
    expect(explain(rules, { x: 2, b: true }).decisions.a).toBe('2');
    expect(rules.decide({ b: false }).decisions.a).toBe('0');
    expect(check(rules)).toMatchObject({ findings: [], complete: true });
  });

  test('depth and digits are refused by name, and never give an answer', async () => {
    await expect(compile(chain(1100, (at) => `let s${at + 1} = s${at} + 1`))).rejects.toThrow(
      /limit on nesting/,
    );
    await expect(
      compile(`input x: number; decide a: number; a = ${'('.repeat(9999)}x${')'.repeat(9999)}`),
    ).rejects.toThrow(/limit on nesting/);
    await expect(compile('let big = 1e999 * 1e999; decide d')).rejects.toThrow(/1,000 digits/);
    const rules = await compile(
      `${chain(60, (at) => `let s${at + 1} = s${at} * s${at}`)}; a = s60`,
    );
    expect(rules.decide({ x: 1 }).decisions.a).toBe('1');
    expect(() => rules.decide({ x: 2 })).toThrow(LimitError);
  });
});

describe.each(SOLVERS)('proofs on %s', (solver) => {
  const HEAD =
    'input x: integer; input y: integer; input z: integer; input p: number; input q: number; input born: date; input today: date';
  const proved = async (line) =>
    prove(await compile(`${HEAD}; decide d; true |~ d; expect ${line}`, { solver }));

  test.each([
    '2 * x + 4 * y != 101',
    '!(x = 2 * y && x = 2 * z + 1)',
    '!(3 * x - 3 * y + p >= 1 && 3 * x - 3 * y + p <= 2 && p >= 0 && p < 1 && x - y != 0)',
    'round(0.2 * p, 2) = round(p / 5, 2)',
    'round(p, 2) + round(q, 2) <= round(p + q, 2) + 0.01',
    'p * p >= 0',
    'born > 9999-12-30 => days(born, today) <= 0',
    '!(27 <= 11 * x + 13 * y <= 45 && -10 <= 7 * x - 9 * y <= 4)',
    'floor(floor(p / 3) / 5) = floor(p / 15)',
    'p > 0 && q > 0 => p * q > 0 && p / q > 0',
    'q > 0 && p / q > 0.4 => p > 0.4 * q',
    'p = 12.5 && q = 40 => p * q = 500',
    'born <= today => years(born, today) >= 0',
    'today = 2026-02-28 && born >= 2008-02-29 => years(born, today) < 18',
  ])('%s is proved', async (line) =>
    expect((await proved(line)).results).toMatchObject([{ passed: true }]),
  );

  test.each([
    '6 * x + 10 * y + 15 * z != 1',
    'round(p, 2) + round(q, 2) = round(p + q, 2)',
    '1024 * p != 1',
    'p * q != 391 || p = 1 || q = 1',
    'p * p != 144',
    'q != 0 => p / q < 1000',
    'years(born, today) < 18',
  ])('%s is refuted, with an example', async (line) => {
    const [{ passed, example }] = (await proved(line)).results;
    const rules = await compile(`${HEAD}; decide d; d <=> (${line})`);
    expect([passed, rules.decide(example).decisions.d]).toEqual([false, false]);
  });

  test.each(['3 * p != 1', 'p * p != 2', 'p * p + q * q >= 2 * p * q'])(
    '%s is not settled, and so never passes, is never proved, and is never the same',
    async (line) => {
      const { results, complete, unsettled } = await proved(line);
      expect([
        results[0].passed,
        results[0].settled,
        complete,
        unsettled[0].statements[0].line,
      ]).toEqual([false, false, false, 10]);
      const open = await compile(
        `${HEAD}; decide d; ${line} |~ d; expect x = y + z || born < today || q > 0 || true`,
        { solver },
      );
      const checked = check(open);
      expect([checked.complete, checked.unsettled[0].message]).toEqual([
        false,
        expect.stringMatching(/not settled whether d \(line 8\) has a gap/),
      ]);
      expect(checked.findings.filter(({ kind }) => kind !== 'unused-input')).toEqual([]);
      expect(diff(open, await compile(`${HEAD}; decide d; true |~ d`))).toMatchObject({
        same: false,
        complete: false,
        changes: [],
      });
      expect(open.decide({}).problems.d).toMatchObject({
        kind: 'missing',
        inputs: expect.arrayContaining(['p']),
      });
    },
  );

  test('a budget that is spent at any moment gives no proof', async () => {
    const text =
      'input p: number; input n: integer; decide t: number; true |~ t = floor(p / 2); n > p |~ t = 0; expect t <= max(p, 0)';
    const [rules, same] = [await compile(text, { solver }), await compile(text, { solver })];
    const calls = [
      (budget) => check(rules, budget),
      (budget) => prove(rules, budget),
      (budget) => diff(rules, same, budget),
    ];
    for (const call of calls) {
      expect(call({}).complete).toBe(true);
      // Each look at the clock moves it on by 1 ms.
      const clock = vi.spyOn(performance, 'now');
      let result;
      for (let timeoutMs = 0; !result?.complete; timeoutMs++) {
        let now = 0;
        clock.mockImplementation(() => now++);
        result = call({ timeoutMs });
        if (now > timeoutMs) expect(result).toMatchObject({ complete: false, timedOut: true });
        if (!result.complete)
          expect([result.same ?? false, result.results ?? []]).toEqual([false, []]);
      }
      clock.mockRestore();
    }
  });
});

test('a long sum of items is proved without going through each way to pick them', async () => {
  const items = range(40);
  const sumOf = (term) => items.map(term).join(' + ');
  const rules = await compile(
    `${items.map((at) => `input f${at}; input v${at}: number`).join('; ')}; decide t: number; ` +
      `t = ${sumOf((at) => `${at * at}.37 * count(f${at}) + min(v${at}, 10)`)}; expect t <= 20555 + ${sumOf((at) => `v${at}`)}; ` +
      `decide u: number; u = v0 + ${sumOf((at) => `${at * at}.37 * count(f${at})`)}; expect v0 < 100 => u < 20000`,
  );
  expect(prove(rules).results).toMatchObject([{ passed: true }, { passed: false }]);
  expect(rules.solver.calls).toBeLessThan(5000);
});

test('a rejection that is warned of still has an example that makes it false', async () => {
  const [{ warnings, example }] = prove(
    await compile('input a; decide d; d <=> a; reject a && d'),
  ).results;
  expect([warnings.length, example]).toEqual([1, { a: false }]);
});

test('prefer lowest undoes no override, and check says so', async () => {
  const rules = await compile(
    'input price: number; input member; decide fee: number; true |~ fee = price; member |~ fee = 20; prefer lowest fee',
  );
  expect(rules.decide({ price: 5, member: true }).decisions.fee).toBe('20');
  const [finding] = check(rules).findings;
  expect([finding.kind, lineNumbers(finding.statements), finding.message]).toEqual([
    'dead-rule',
    [6],
    expect.stringContaining('min(a, b)'),
  ]);
});

test.each([
  ['2 * n > 199', 0, 99.6],
  ['2 * n >= 199', 0, 99.5],
  ['n + 1 > 101', 100, 101],
  ['3 * n > 1', 0, 0.34],
  ['n / 2 < 0.05', 7, 0],
])('what-if moves a summed number just into %s', async (condition, n, to) => {
  const rules = await compile(
    `input n: number; decide a: number; a = n * 2; decide d; d <=> ${condition}`,
  );
  expect(whatIf(rules, { n })).toEqual({ a: [], d: [{ inputs: { n: to }, value: true }] });
});
