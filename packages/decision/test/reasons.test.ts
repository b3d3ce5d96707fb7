// What a result cites, against brute force.
import { compileRules, explain, toEnglish } from '@klm/decision';
import { describe, expect, test } from 'vitest';
import { forAll, lineNumbers, lines } from '../../../test/support/cases.js';
import { tally } from '../../../test/support/tally.js';
import { inTurn } from './engines.js';
import { distinct, Oracle, truth } from './oracle.js';
import { ruleSets, textOf } from './random.js';

describe('on each engine in turn', () => {
  const compile = inTurn();

  test('each cited line decides in some valid filling, and none rests on a fact not given', async () => {
    const { note, atLeast } = tally();
    await forAll(ruleSets(), 1000, async (set) => {
      const oracle = new Oracle(set);
      const rules = await compile(textOf(set));
      for (const share of [100, 70, 70, 40, 40, 0]) {
        const values = set.case(share);
        const expected = oracle.decide(values);
        if (!expected) continue;
        const { because, problems, overridden, whatever = {} } = explain(rules, values);
        for (const [name, { value, kind, all, runs }] of Object.entries(expected)) {
          const label = `${name} of ${JSON.stringify(values)}`;
          const own = oracle.defaults.filter((one) => one.name === name);
          if (kind === 'missing') continue;
          const known = own.filter(({ when }) => runs.every(({ world }) => truth(when, world)));
          if (kind === 'conflict' && !whatever[name]) {
            const cited = lineNumbers(problems[name].statements);
            const isCited = (fight) => fight.every((line) => cited.includes(line));
            expect(
              all.every(({ fights }) => fights.some(isCited)),
              label,
            ).toBe(true);
            note('conflict');
          }
          if (kind) continue;
          const cited = lineNumbers(because[name]);
          const deciding = distinct(all.flatMap((one) => one.because));
          expect(deciding, label).toEqual(expect.arrayContaining(cited));
          const losers = known.filter((one) => one.value !== value).map(({ line }) => line);
          expect(lineNumbers(overridden[name]), label).toEqual(distinct(losers));
          const isSteady = (line) =>
            all.every(({ standing }) => standing?.some((rule) => rule.line === line));
          const steady = own.filter((one) => one.value === value && isSteady(one.line));
          if (whatever[name]) {
            expect([cited, steady.filter((one) => known.includes(one))], label).toEqual([
              deciding,
              [],
            ]);
            expect(whatever[name].filter((input) => !(input in values))).not.toEqual([]);
          } else {
            const isKnown = (line) =>
              known.some((one) => one.line === line) ||
              oracle.prefers.some((one) => one.line === line) ||
              all.every(({ ruling }) => ruling.some((one) => one.line === line));
            expect(cited.filter(isKnown), label).toEqual(cited);
            expect(cited).not.toEqual([]);
          }
          note(whatever[name] ? 'one of these' : `sure, ${deciding.length > cited.length}`);
        }
      }
      rules.dispose();
    });
    atLeast(40, ['one of these', 'sure, true', 'sure, false', 'conflict']);
  });
});

const HEAD = 'input age: integer; input rich; decide loan; true |~ loan; age < 21 => !loan';

test('where no line decides on the known inputs, the reason is one of several', async () => {
  const rules = await compileRules(lines(`${HEAD}; age >= 21 && !rich |~ !loan`));
  const why = explain(rules, { rich: false });
  expect([lineNumbers(why.because.loan), why.whatever]).toEqual([[5, 6], { loan: ['age'] }]);
  expect(toEnglish(rules, why)).toMatch(/because of one of these, whatever “age” is:/);
});

test('a line that decides on the known inputs is the whole reason', async () => {
  const rules = await compileRules(lines(`${HEAD}; !rich |~ !loan; age > 70 && rich |~ loan`));
  const { because, whatever, overridden } = explain(rules, { rich: false });
  expect([lineNumbers(because.loan), whatever, lineNumbers(overridden.loan)]).toEqual([
    [6],
    undefined,
    [4],
  ]);
});

test('a conflict that the left-out inputs choose between is not one fight', async () => {
  const rules = await compileRules(
    lines('input a; input b; decide d; b |~ d; a |~ !d; !a |~ !d; decide e; d |~ e'),
  );
  const { problems, whatever, fixes } = explain(rules, { b: true });
  expect([lineNumbers(problems.d.statements), whatever, fixes.d]).toEqual([
    [4, 5, 6],
    { d: ['a'] },
    [],
  ]);
});

test.each([
  ['pro => member; decide d', ['Line 4 makes line 7 narrower than line 6.']],
  [
    'decide paid; pro => paid; !member => !paid; decide d',
    ['Lines 5 and 6 make line 9 narrower than line 8.'],
  ],
])('an override that rests on %s says so', async (background, notes) => {
  const text = `input pro; input member; input other; ${background}; member |~ d; pro |~ !d`;
  const rules = await compileRules(lines(text));
  for (const values of [
    { pro: true, member: true, other: true },
    { pro: true, member: true },
  ]) {
    const why = explain(rules, values);
    expect([why.decisions.d, why.notes.d]).toEqual([false, notes]);
    expect(toEnglish(rules, why)).toContain(notes[0]);
  }
});

test('an override that the two conditions show gets no note', async () => {
  const text = 'input pro; input member; pro => member; decide d; member |~ d; member && pro |~ !d';
  const why = explain(await compileRules(lines(text)), { pro: true, member: true });
  expect([why.decisions.d, why.notes.d]).toEqual([false, []]);
});
