import { buildModel, LimitError } from '@klm/models';
import { createReasoner } from '@klm/ranking';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contestedCases, forAll, lines, mixedCases, SOLVERS } from '../../../test/support/cases.js';
import { corpusAnswers } from '../../../test/support/corpus.js';
import { heavyTest, SHARE } from '../../../test/support/effort.js';
import { ImpactsOracle } from '../../../test/support/impacts-oracle.js';
import { atomsIn, holds, linesOf, Oracle, show, showBase } from '../../../test/support/oracle.js';
import { showRule, sides, worldsOver } from '../../../test/support/oracle.js';
import { tally } from '../../../test/support/tally.js';

const THREE = lines('b |~ f; b |~ a; b && f |~ a');
const cases = fc.oneof(mixedCases, contestedCases);
const range = (size) => [...Array(size).keys()];
const keyOf = (world) => JSON.stringify(Object.entries(world).sort());
const countsOf = (model) => range(model.height).map((rank) => Number(model.count(rank)));
const brokenBy = (oracle, world) => oracle.all & ~oracle.satisfiedBy(world);

function lexicographicRanks(oracle, worlds) {
  const outcomeOf = (world) =>
    oracle.ranks
      .map((rank) => linesOf(brokenBy(oracle, world) & rank).length)
      .reverse()
      .join();
  const possible = worlds.filter((world) => !(brokenBy(oracle, world) & oracle.infinite));
  const outcomes = [...new Set(possible.map(outcomeOf))].sort();
  return worlds.map((w) => (possible.includes(w) ? outcomes.indexOf(outcomeOf(w)) : null));
}

/** Checks all that a model says of worlds, given the rank of each. */
function expectRanks(model, worlds, ranks, maxRanks, queries) {
  const height = Math.max(-1, ...ranks.filter((rank) => rank !== null)) + 1;
  expect([model.height, model.complete]).toEqual([Math.min(height, maxRanks), height <= maxRanks]);
  for (const rank of [...range(model.height), null]) {
    const expected = worlds.filter((_, at) => ranks[at] === rank);
    expect([...model.worlds(rank)].map(keyOf).sort()).toEqual(expected.map(keyOf).sort());
    expect(Number(model.count(rank))).toBe(expected.length);
  }
  for (const [at, world] of worlds.entries()) {
    if (ranks[at] >= maxRanks) expect(() => model.rankOfWorld(world)).toThrow(LimitError);
    else expect(model.rankOfWorld(world)).toBe(ranks[at]);
  }
  const isOverBase = (query) => atomsIn([query]).every((atom) => model.base.atoms.includes(atom));
  for (const [antecedent] of queries.filter(isOverBase).map(sides)) {
    const own = ranks.filter((rank, at) => rank !== null && holds(antecedent, worlds[at]));
    const rank = own.length > 0 ? Math.min(...own) : null;
    const typical = () => model.mostTypical(show(antecedent));
    if (rank >= maxRanks) expect(typical).toThrow(LimitError);
    else {
      expect(typical().rank).toBe(rank);
      expect(Number(typical().count)).toBe(own.filter((other) => other === rank).length);
    }
  }
}

describe.each(['worlds', 'diagram'])('as %s', (representation) => {
  const limits = fc.constantFrom(1000, 1000, 1, 3);
  const engines = fc.record({ solver: fc.constantFrom(...SOLVERS), shortcuts: fc.boolean() });

  test('the lexicographic model is that of the truth tables, up to its limit on ranks', async () => {
    const { note, atLeast } = tally();
    await forAll(fc.tuple(cases, limits, engines), 300, async ([given, maxRanks, engine]) => {
      const { rules, queries } = given;
      const oracle = new Oracle(rules, queries);
      const options = { ...engine, representation, order: 'lexicographic', maxRanks };
      using model = await buildModel(showBase(rules), options);
      const worlds = worldsOver(atomsIn(rules));
      expectRanks(model, worlds, lexicographicRanks(oracle, worlds), maxRanks, queries);
      for (const query of queries) {
        const entailed = oracle.entails(query, 'lexicographic');
        expect(model.entails(showRule(query))).toBe(entailed);
        if (entailed !== oracle.entails(query)) note(model.complete ? 'whole' : 'cut');
      }
    });
    atLeast(16, ['whole', 'cut']);
  });

  test('the model of any impacts ranks worlds by cost, and keeps empty ranks', async () => {
    const { note, atLeast } = tally();
    const prices = fc.array(fc.constantFrom(0, 1, 1, 2, 3, 7), { minLength: 9, maxLength: 9 });
    const all = fc.tuple(cases, limits, engines, prices);
    await forAll(all, 300, async ([{ rules, queries }, maxRanks, engine, byLine]) => {
      const oracle = new Oracle(rules, queries);
      const priced = new ImpactsOracle(oracle);
      const impacts = linesOf(priced.defaults).map((line) => byLine[line - 1]);
      const options = { ...engine, representation, impacts, maxRanks };
      using model = await buildModel(showBase(rules), options);
      const costs = new Map(byLine.map((price, at) => [at + 1, BigInt(price)]));
      const worlds = worldsOver(atomsIn(rules));
      const ranks = worlds
        .map((world) => brokenBy(oracle, world))
        .map((broken) => (broken & oracle.infinite ? null : Number(priced.cost([broken], costs))));
      expectRanks(model, worlds, ranks, maxRanks, queries);
      for (const query of [...queries, ...rules]) {
        expect(model.entails(showRule(query))).toBe(priced.accepts(query, costs));
      }
      note(model.complete ? 'whole' : 'cut');
      if (countsOf(model).includes(0)) note('an empty rank');
    });
    atLeast(16, ['whole', 'cut', 'an empty rank']);
  });

  test('counts are right over many blocks of worlds', async () => {
    const text = range(18)
      .map((at) => `true |~ a${at}`)
      .join('\n');
    const choose = (k) => range(k).reduce((ways, at) => (ways * (18 - at)) / (at + 1), 1);
    const whole = await buildModel(text, { representation, order: 'lexicographic' });
    expect(countsOf(whole)).toEqual(range(19).map(choose));
    const cut = await buildModel(text, { representation, order: 'lexicographic', maxRanks: 2 });
    expect([countsOf(cut), Number(cut.count(null))]).toEqual([[1, 18], 0]);
    const doubling = range(18).map((at) => 2 ** (17 - at));
    const priced = await buildModel(text, { representation, impacts: doubling });
    expect([countsOf(priced), priced.complete]).toEqual([Array(1000).fill(1), false]);
  });

  test('an impact may be past any number, and a query may have many new atoms', async () => {
    const model = await buildModel(THREE, {
      representation,
      impacts: [10n ** 30n + 1n, 10n ** 30n, 0],
    });
    const wide = range(30)
      .map((at) => `x${at}`)
      .join(' && ');
    expect(model.entails('b && (f ^^ a) |~ f')).toBe(true);
    expect(model.entails(`b && (f ^^ a) && ${wide} |~ f`)).toBe(true);
    expect(model.entails(`b && (f ^^ a) && ${wide} |~ a`)).toBe(false);
  });

  test('only the option chooses the model, and no closure line does', async () => {
    const text = `closure lexicographic\n${THREE}`;
    const options = { representation, closure: 'lexicographic' };
    expect(countsOf(await buildModel(text, options))).toEqual([5, 3]);
    expect(countsOf(await buildModel(text, { ...options, order: 'lexicographic' }))).toEqual([
      5, 1, 2,
    ]);
  });
});

heavyTest('a diagram that stops for its size still has room to list its highest rank', async () => {
  const text = range(5000)
    .map((at) => `true |~ a${at}`)
    .join('\n');
  using model = await buildModel(text, { representation: 'diagram', order: 'lexicographic' });
  expect([model.complete, model.height < 1000, model.count(1)]).toEqual([false, true, 5000n]);
  const [row] = model.rows(model.height - 1);
  expect(Object.values(row).filter((value) => !value)).toHaveLength(model.height - 1);
});

test.each([
  [{ order: 'system-w' }, /no single ranked model/],
  [{ order: 'lexicographic', representation: 'cumulative' }, /Use worlds or diagram/],
  [{ order: 'lexicographic', impacts: [1, 1, 0] }, /not both/],
  [{ impacts: [1, 1] }, /3, not 2/],
  [{ impacts: [1, -1, 0] }, /whole number/],
  [{ impacts: [1, 0.5, 0] }, /whole number/],
  [{ impacts: '1,1,0' }, /array/],
  [{ order: 'lexicographic', maxRanks: 0 }, /maxRanks/],
])('%j is refused', (options, message) =>
  expect(buildModel(THREE, options)).rejects.toThrow(message),
);

test('the lexicographic model answers the corpus as the reasoner does', async (context) => {
  const mostAtoms = SHARE < 1 ? 16 : 26;
  let fromWholeModels = 0;
  for (const { name, bytes, rows } of corpusAnswers(context)) {
    using reasoner = await createReasoner(bytes, { closure: 'lexicographic' });
    const atoms = reasoner.base.atoms.length;
    if (atoms > mostAtoms && name.startsWith('clkr/random')) continue;
    for (const representation of atoms > mostAtoms ? ['diagram'] : ['worlds', 'diagram']) {
      using model = await buildModel(reasoner.base, { representation, order: 'lexicographic' });
      for (const { query } of rows) {
        expect(model.entails(query), `${name}: ${query}`).toBe(reasoner.entails(query));
      }
      if (model.complete) fromWholeModels += rows.length;
    }
  }
  expect(fromWholeModels).toBeGreaterThan(100);
});
