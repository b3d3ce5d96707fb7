// Whom an edit affects, and the proofs that ordinary rule sets need.
import { check, compileRules, diff, prove } from '@klm/decision';
import { describe, expect, test } from 'vitest';
import { ENGINES } from './engines.js';

describe.each(ENGINES)('on $name', ({ compile }) => {
  async function changesBy(text, before, after) {
    const difference = diff(await compile(text), await compile(text.replace(before, after)));
    expect(difference.complete).toBe(true);
    return difference.changes;
  }

  test('a threshold that moves affects the cases between its two places', async () => {
    const text =
      'input kg: number\ninput order: number\nkg > 0\ndecide fee: number\ntrue |~ fee = 4 + kg / 2\norder >= 35 |~ fee = 0';
    expect(await changesBy(text, '35', '49.5')).toMatchObject([
      { within: 'order >= 35 && order < 49.5', withinExact: true, direction: 'up' },
    ]);
  });

  test('an example has a positive number where one will do', async () => {
    const text =
      'input kg: number\ninput far\ndecide fee: number\ntrue |~ fee = 2 * kg\nfar |~ fee = 3 * kg';
    const [{ example, within, direction }] = await changesBy(text, '3 *', '4 *');
    expect([example.kg > 0, within, direction]).toEqual([true, 'kg != 0 && far', undefined]);
  });

  test('bounds are solved through min, max and definitions, and the edited one is cited', async () => {
    const text = `input pay: number
let free = 12570
let unused = 1
let capped = min(pay, 50000)
decide tax: number
tax = 0.2 * max(0, capped - free)`;
    const changes = await changesBy(text, '12570\nlet unused = 1', '13000\nlet unused = 2');
    expect(changes).toMatchObject([
      { within: 'pay > 12570', withinExact: true, direction: 'down' },
    ]);
    expect(changes[0].definitions).toEqual([
      {
        name: 'free',
        before: { line: 2, text: 'let free = 12570' },
        after: { line: 2, text: 'let free = 13000' },
      },
    ]);
  });

  test('a definition that comes out the same in the example is not cited', async () => {
    const text =
      'input n: integer\nlet low = n < 3\nlet high = n > 30\ndecide d\nd <=> low || high';
    const changes = await changesBy(text, '< 3\nlet high = n > 30', '< 4\nlet high = n > 31');
    expect(
      changes.map(({ within, definitions }) => [within, definitions.map(({ name }) => name)]),
    ).toEqual([
      ['n = 3', ['low']],
      ['n = 31', ['high']],
    ]);
  });

  test('a gap under a slope has the least box around it, and does not claim all of that', async () => {
    const rules = await compile(
      'input a: number\ninput b: integer\na <= 7.5 && b <= 6\ndecide d\na + b <= 10.25 |~ d',
    );
    expect(check(rules).findings).toMatchObject([
      {
        kind: 'gap',
        within: 'a > 4.25 && b >= 3',
        withinExact: false,
        message: expect.stringContaining('only when a > 4.25 && b >= 3'),
      },
    ]);
  });

  test('a conflict has each of its alternatives', async () => {
    const rules = await compile(
      'input a\ninput b\ninput n: integer\ndecide d\ntrue |~ d\na |~ d\nb || n > 5 |~ !d',
    );
    const conflict = check(rules).findings.find(({ kind }) => kind === 'conflict');
    expect([conflict.within.split(' || ').sort(), conflict.withinExact]).toEqual([
      ['a && b', 'a && n > 5'],
      true,
    ]);
  });

  test('an age on a fixed day is exact', async () => {
    const text = 'input born: date\ndecide senior\nsenior <=> years(born, 2025-02-28) >= 65';
    expect(
      await changesBy(text, 'years(born, 2025-02-28) >= 65', 'born < 1960-02-28'),
    ).toMatchObject([{ from: true, to: false, within: 'born = 1960-02-28', withinExact: true }]);
    expect(await changesBy(text, 'years(born, 2025-02-28) >= 65', 'born < 1960-02-29')).toEqual([]);
  });

  test('a product is bounded by its factors, and fails at their corner', async () => {
    const rules = await compile(`input hours: number
input rate: number
0 <= hours <= 48.5
10 <= rate <= 99
decide pay: number
pay = hours * rate
expect pay <= 4801.5
expect pay / rate <= 48.5
expect pay <= 4800`);
    expect(prove(rules)).toMatchObject({
      complete: true,
      results: [
        { passed: true },
        { passed: true },
        { passed: false, example: { hours: 48.5, rate: 99 } },
      ],
    });
  });

  test('a chain of roundings changes all the way down', async () => {
    const steps = [
      'a = round(cost * 0.93, 2)',
      'b = round(a * 1.017 + 0.25, 2)',
      'c = round(b * 1.21, 2)',
      'd = round(c * 0.8642, 2)',
    ];
    const text = [
      'input cost: number',
      'cost >= 0',
      ...steps.map((step) => `decide ${step[0]}: number\n${step}`),
    ].join('\n');
    const changes = await changesBy(text, '0.93', '0.97');
    expect(changes.map(({ decision }) => decision)).toEqual(['a', 'b', 'c', 'd']);
  });
});

test('a comma that may be a decimal mark gets a warning', async () => {
  const warningsOf = async (sum) =>
    (await compileRules(`input a: number\ndecide t: number\nt = ${sum}`)).warnings;
  expect(await warningsOf('max(a, 7,25)')).toMatchObject([{ code: 'two-readings', line: 3 }]);
  expect([await warningsOf('max(a, 7, 25)'), await warningsOf('max(0,1 - a)')]).toEqual([[], []]);
});
