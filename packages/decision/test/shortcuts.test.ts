// The index, the memory and three-valued evaluation owe the plain way the very same results.
import { check, compileRules } from '@klm/decision';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';
import { tally } from '../../../test/support/tally.js';
import { ruleSets, textOf } from './random.js';
import { sumSets, textOfSums } from './random-sums.js';

const bothWays = (text) =>
  Promise.all([true, false].map((shortcuts) => compileRules(text, { solver: 'dpll', shortcuts })));

function outcomeOf(rules, values) {
  try {
    return rules.decide(values);
  } catch ({ kind, statements }) {
    return { kind, statements };
  }
}

test('many cases on many rules get the same with shortcuts as without', async () => {
  const { note, atLeast } = tally();
  await forAll(ruleSets(), 240, async (set) => {
    const more = Array.from({ length: set.below(3) * 12 }, set.another);
    const [fast, plain] = await bothWays(textOf({ ...set, lines: [...set.lines, ...more] }));
    for (let count = 0; count < 30; count++) {
      const values = set.case(75);
      const { calls } = fast.solver;
      const expected = outcomeOf(plain, values);
      expect(outcomeOf(fast, values), JSON.stringify(values)).toEqual(expected);
      const isMissing = Object.values(expected.problems ?? {}).some(
        ({ kind }) => kind === 'missing',
      );
      if (isMissing && fast.solver.calls === calls) note('missing, with no solver');
    }
    const keysOf = (rules) =>
      check(rules, { max: Infinity })
        .findings.map(({ kind, statements, example }) =>
          JSON.stringify([kind, statements, example]),
        )
        .sort();
    if (more.length < 20) expect(keysOf(fast)).toEqual(keysOf(plain));
  });
  atLeast(100, ['missing, with no solver']);
});

/** A row for each zone and band, of which some name several zones. */
function table(sign) {
  const rows = Array.from({ length: 600 }, (_, row) => {
    const [zone, band] = [Math.floor(row / 10), row % 10];
    const zones = zone % 7 === 0 ? `in ("z${zone}", "y${zone}")` : `= "z${zone}"`;
    return `zone ${zones} && kg >= ${band} && kg < ${band + 1} ${sign} price = ${row % 250}`;
  });
  const prices = Array.from({ length: 250 }, (_, price) => price).join(', ');
  return {
    head: `input zone: text\ninput kg: number\ndecide price: ${prices}\ntrue |~ price = 0`,
    rows,
  };
}

test.each(['|~', '=>'])(
  'a table of rows with %s is looked up and proved, until two rows overlap',
  async (sign) => {
    const { head, rows } = table(sign);
    const rules = await compileRules([head, ...rows].join('\n'));
    const prices = rows.map((_, row) => {
      const zone = Math.floor(row / 10);
      return rules.decide({ zone: `${zone % 7 === 0 ? 'y' : 'z'}${zone}`, kg: (row % 10) + 0.5 })
        .decisions.price;
    });
    expect(prices).toEqual(rows.map((_, row) => String(row % 250)));
    expect(check(rules).findings).toEqual([]);
    const slipped = rows.with(333, rows[333].replace('kg < 4', 'kg <= 4'));
    const { findings } = check(await compileRules([head, ...slipped].join('\n')));
    expect(findings).toMatchObject([{ kind: 'conflict', example: { zone: 'z33', kg: 4 } }]);
  },
);

test("a result is its caller's own, though its case is remembered", async () => {
  const rules = await compileRules('input a\ndecide d\nd <=> a');
  const first = rules.decide({ a: true });
  first.because.d.length = 0;
  first.decisions.d = false;
  expect(rules.decide({ a: true })).toMatchObject({
    decisions: { d: true },
    because: { d: [{ line: 3 }] },
  });
});

test('beside sums too, a case with blanks gets the same with shortcuts as without', () =>
  forAll(sumSets(), 120, async (set) => {
    const text = textOfSums(set);
    const [fast, plain] = await bothWays(text);
    const more = set.inputs.map(({ name }) => ({ x: 1, y: 2, r: '0.5', b: true, [name]: null }));
    for (const values of [
      ...set.cases,
      ...more,
      ...more.map((one) => ({ ...one, x: one.x && 2 })),
      ...more.map((one) => ({ ...one, r: one.r && '2' })),
    ]) {
      expect(outcomeOf(fast, values), `${JSON.stringify(values)}\n${text}`).toEqual(
        outcomeOf(plain, values),
      );
    }
  }));

test('a sum takes no shortcut away from the other decisions', async () => {
  const rules = await compileRules(`input member
input age: integer
input price: number
price >= 0
decide discount: 0, 10, 25
true |~ discount = 0
member && price > 5 |~ discount = 10
member && price > 5 && age >= 65 |~ discount = 25
decide total: number
total = 2 * price
decide due: number
true |~ due = total - discount`);
  const { calls } = rules.solver;
  expect(rules.decide({ member: false, price: 7.5 }).decisions).toEqual({
    discount: '0',
    total: '15',
    due: '15',
  });
  expect(rules.solver.calls).toBe(calls);
  expect(rules.decide({ member: true, price: 7.5 }).problems.due.inputs).toEqual(['age']);
});

test('numbers of any length, and ties between sums, get the same with shortcuts as without', async () => {
  const [fast, plain] = await bothWays(`input price: number
input items: integer = 1
input born: date = 2000-02-29
input member = false
price * items >= -5
let age = years(born, 2026-02-28)
decide fee: number
true |~ fee = round(price * items / 7, 2)
member |~ fee = min(10, ceil(price))
age >= 25 |~ fee = days(born, 2000-03-10) + floor(price / items)
prefer fee = 10
prefer lowest fee
decide rate: 0.5, 2
true |~ rate = 2
fee > 9.995 |~ rate = 0.5
decide total: number
total = rate * max(fee, price) + count(member, fee = price)`);
  const cases = fc.record({
    price: fc.oneof(
      fc.integer({ min: -2, max: 12 }),
      fc.nat(1e7).map((cents) => cents / 100),
      fc.double({ min: -1, max: 1e18, noNaN: true }),
      fc.constant('7'),
    ),
    items: fc.oneof(fc.nat(7), fc.maxSafeNat(), fc.constant(null)),
    born: fc.constantFrom('2001-02-28', '2001-03-01', '2000-03-10', '2001-02-29', undefined),
    member: fc.boolean(),
  });
  await forAll(cases, 6000, (values) =>
    expect(outcomeOf(fast, { ...values })).toEqual(outcomeOf(plain, { ...values })),
  );
});
