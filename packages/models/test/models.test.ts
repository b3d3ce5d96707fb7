import { buildModel, LimitError, printFormula, TimeoutError } from '@klm/models';
import { describe, expect, test } from 'vitest';
import { forAll, lines, mixedCases, SOLVERS } from '../../../test/support/cases.js';
import { corpusAnswers } from '../../../test/support/corpus.js';
import { evaluate } from '../../../test/support/evaluate.js';
import {
  atomsIn,
  holds,
  Oracle,
  show,
  showBase,
  showRule,
  sides,
  worldsOver,
} from '../../../test/support/oracle.js';

const PLATYPUS = lines('m |~ l; p => m; p |~ !l');
const ranksOf = (model) => [...Array(model.height).keys(), null];
const trueAtoms = (world) =>
  Object.keys(world)
    .filter((atom) => world[atom])
    .sort()
    .join('');
const tower = (ranks) =>
  Array.from(
    { length: ranks },
    (_, i) => `c${i} |~ ${i % 2 ? '!p' : 'p'}${i ? ` && c${i - 1}` : ''}`,
  ).join('\n');

describe("Cohen's platypus", () => {
  test('has 3, 2 and 1 worlds on its finite ranks, and 2 impossible ones', async () => {
    const model = await buildModel(PLATYPUS);
    expect(ranksOf(model).map((rank) => [...model.worlds(rank)].map(trueAtoms).sort())).toEqual([
      ['', 'l', 'lm'],
      ['m', 'mp'],
      ['lmp'],
      ['lp', 'p'],
    ]);
  });

  test.each([
    [
      'formulas',
      [
        '(m => l) && (p => m) && (p => !l)',
        '(p => m) && (p => !l) && !F0',
        '(p => m) && !F0 && !F1',
        '!F0 && !F1 && !F2',
      ],
    ],
    [
      'cumulative',
      ['(m => l) && (p => m) && (p => !l)', '(p => m) && (p => !l)', 'p => m', 'true'],
    ],
  ])('has the %s of his figures', async (representation, expected) => {
    const model = await buildModel(PLATYPUS, { representation });
    expect(ranksOf(model).map((rank) => printFormula(model.formula(rank)))).toEqual(expected);
  });
});

test('worlds, their ranks, the most typical ones and answers are those of the truth tables', () =>
  forAll(mixedCases, 500, async ({ rules, queries }) => {
    const oracle = new Oracle(rules, queries);
    const model = await buildModel(showBase(rules));
    const worlds = worldsOver(atomsIn(rules));
    for (const rank of ranksOf(model)) {
      const expected = worlds.filter((world) => oracle.rankOfWorld(world) === rank);
      expect([...model.worlds(rank)]).toEqual(expected);
      expect(model.count(rank)).toBe(expected.length);
      if (rank !== null) expect(expected).not.toEqual([]);
    }
    expect(worlds.map((w) => model.rankOfWorld(w))).toEqual(
      worlds.map((w) => oracle.rankOfWorld(w)),
    );
    for (const query of queries) {
      expect(model.entails(showRule(query))).toBe(oracle.entails(query));
      const [rank, [antecedent]] = [oracle.rankOf(query), sides(query)];
      const expected = worlds.filter(
        (world) =>
          rank !== null &&
          oracle.rankOfWorld(world) === rank &&
          oracle.worlds.some((wide) => holds(antecedent, { ...wide, ...world })),
      );
      const typical = model.mostTypical(show(antecedent));
      expect([typical.rank, typical.count, [...typical.worlds()]]).toEqual([
        rank,
        expected.length,
        expected,
      ]);
    }
  }));

test('the same holds where the atoms fall on the boundary between words and blocks', () => {
  const padding = Array.from({ length: 13 }, (_, i) => `u${i} || !u${i}`).join('\n');
  return forAll(mixedCases, 100, async ({ rules, queries }) => {
    const oracle = new Oracle(rules, queries);
    const model = await buildModel(`${padding}\n${showBase(rules)}`);
    const worlds = worldsOver(atomsIn(rules));
    for (const rank of ranksOf(model)) {
      expect(model.count(rank)).toBe(
        2 ** 13 * worlds.filter((w) => oracle.rankOfWorld(w) === rank).length,
      );
      const [first] = model.worlds(rank);
      if (first)
        expect([oracle.rankOfWorld(first), model.rankOfWorld(first)]).toEqual([rank, rank]);
    }
    for (const query of queries) expect(model.entails(showRule(query))).toBe(oracle.entails(query));
  });
});

describe.each(
  SOLVERS.flatMap((solver) =>
    ['formulas', 'cumulative'].map((representation) => ({ solver, representation })),
  ),
)('$representation on $solver', (options) => {
  test("each rank's formula has exactly the right worlds, and answers are right", () =>
    forAll(mixedCases, 300, async ({ rules, queries }) => {
      const oracle = new Oracle(rules, queries);
      const model = await buildModel(showBase(rules), options);
      const worlds = worldsOver(atomsIn(rules));
      expect(model.height).toBe(Math.max(...worlds.map((w) => (oracle.rankOfWorld(w) ?? -1) + 1)));
      for (const world of worlds) {
        const [own, named] = [oracle.rankOfWorld(world), { ...world }];
        const values = ranksOf(model).map(
          (rank) => (named[model.nameOf(rank)] = evaluate(model.formula(rank), named)),
        );
        const cumulative = options.representation === 'cumulative';
        expect(values).toEqual(
          ranksOf(model).map((rank) =>
            cumulative ? (own ?? Infinity) <= (rank ?? Infinity) : own === rank,
          ),
        );
      }
      expect(model.rankOfWorld(worlds.at(-1))).toBe(oracle.rankOfWorld(worlds.at(-1)));
      for (const query of queries)
        expect(model.entails(showRule(query))).toBe(oracle.entails(query));
      model.dispose();
    }));

  test('100 ranks stay polynomial', async () => {
    const model = await buildModel(tower(100), options);
    expect(JSON.stringify(ranksOf(model).map((rank) => model.formula(rank))).length).toBeLessThan(
      2e6,
    );
    expect(() => model.entails('c99 |~ !p', { timeoutMs: 0 })).toThrow(TimeoutError);
    expect([model.entails('c99 |~ !p'), model.entails('c99 |~ c97')]).toEqual([true, false]);
  });
});

test('formula names avoid the atoms of the base and of queries', async () => {
  const model = await buildModel('F0 |~ F_1', { representation: 'formulas' });
  expect(model.nameOf(0)).toBe('F__0');
  expect(model.entails('!F__0 && F0 |~ F_1')).toBe(true);
});

test('26 atoms fit as worlds, and 27 are refused with the way on', async () => {
  const model = await buildModel(tower(25));
  expect(ranksOf(model).reduce((sum, rank) => sum + model.count(rank), 0)).toBe(2 ** 26);
  expect([model.height, model.entails('c24 |~ p'), model.entails('c23 && new |~ p')]).toEqual([
    26,
    true,
    false,
  ]);
  await expect(buildModel(tower(26))).rejects.toThrow(LimitError);
  await expect(buildModel(tower(26))).rejects.toThrow(/26.*cumulative/);
});

test('a query may have any number of atoms that the base lacks', async () => {
  const model = await buildModel(PLATYPUS);
  const others = Array.from({ length: 40 }, (_, i) => `x${i}`).join(' && ');
  expect([model.entails(`p && ${others} |~ !l`), model.entails(`p |~ ${others}`)]).toEqual([
    true,
    false,
  ]);
  expect(() => model.mostTypical(others)).toThrow(LimitError);
  expect(() => model.rankOfWorld({ m: true })).toThrow(/no truth value/);
});

test.for(['worlds', 'formulas', 'cumulative'])(
  '%s match the rational answers of the corpus',
  async (representation, context) => {
    let checked = 0;
    for (const { name, bytes, rows } of corpusAnswers(context)) {
      const model = await buildModel(bytes, { representation }).catch((error) => {
        if (representation !== 'worlds' || !(error instanceof LimitError)) throw error;
      });
      for (const row of model ? rows.filter(({ rational }) => rational !== '-') : []) {
        expect(model.entails(row.query) ? 'yes' : 'no', `${name}: ${row.query}`).toBe(row.rational);
        checked++;
      }
      model?.dispose();
    }
    expect(checked).toBeGreaterThan(500);
  },
);
