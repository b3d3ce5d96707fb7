// Sample cases and the arrows of `prefer`, against brute force.
import { preferencesOf, samples } from '@klm/decision/internal';
import { expect, test } from 'vitest';
import { forAll, lineNumbers } from '../../../test/support/cases.js';
import { tally } from '../../../test/support/tally.js';
import { inTurn } from './engines.js';
import { distinct, Oracle } from './oracle.js';
import { ruleSets, textOf } from './random.js';

/** Each default that gives its value or fights in some of the cases, and each strict line that binds. */
function reachedBy(oracle, cases) {
  const outcomes = cases.flatMap((values) => Object.values(oracle.run(values).outcomes));
  const defaults = outcomes.flatMap(({ standing = [], value }) =>
    standing.filter((rule) => value === undefined || rule.value === value),
  );
  const strict = outcomes.flatMap(({ ruling = [] }) => ruling);
  return new Set([...defaults.map(keyOf), ...strict]);
}
const keyOf = ({ line, name, value }) => `${line} ${name} ${value}`;

test('sample cases are valid, and reach all that any case reaches', async () => {
  const { note, atLeast } = tally();
  const compile = inTurn();
  await forAll(ruleSets(), 200, async (set) => {
    const oracle = new Oracle(set);
    const rules = await compile(textOf(set));
    const { cases, unreached } = samples(rules);
    rules.dispose();
    const reachable = reachedBy(oracle, oracle.cases);
    const dead = [
      ...oracle.defaults.filter((one) => !reachable.has(keyOf(one))),
      ...oracle.strict.filter((one) => one.owner >= 0 && !reachable.has(one)),
    ];
    expect(cases.filter((values) => !oracle.isValid(values))).toEqual([]);
    expect(reachedBy(oracle, cases)).toEqual(reachable);
    expect(lineNumbers(unreached)).toEqual(distinct(dead.map(({ line }) => line)));
    note(dead.length > 0 ? 'some dead' : 'none dead');
  });
  atLeast(4, ['some dead', 'none dead']);
});

test('a default is preferred to another just where some case has both standing', async () => {
  const { note, atLeast } = tally();
  const compile = inTurn();
  await forAll(ruleSets(), 400, async (set) => {
    const oracle = new Oracle(set);
    if (oracle.prefers.length === 0) return;
    const rules = await compile(textOf(set));
    const runs = oracle.cases.map((values) => oracle.run(values));
    for (const { name } of set.decisions) {
      const expected = runs.flatMap(({ outcomes: { [name]: outcome } }) => {
        const { standing = [], value } = outcome;
        const winners = standing.filter((rule) => rule.value === value);
        const losers = standing.filter((rule) => rule.value !== value);
        return winners.flatMap((winner) => losers.map((loser) => `${winner.line},${loser.line}`));
      });
      const found = preferencesOf(rules, name, () => true).map(([a, b]) => `${a.line},${b.line}`);
      expect(distinct(found)).toEqual(distinct(expected));
      if (expected.length > 0) note('preferred');
    }
    rules.dispose();
  });
  atLeast(16, ['preferred']);
});
