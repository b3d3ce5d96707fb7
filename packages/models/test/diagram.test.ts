import { buildModel, LimitError, TimeoutError } from '@klm/models';
import { loadSolver } from '@klm/sat';
import { describe, expect, test } from 'vitest';
import { forAll, mixedCases, PENGUINS } from '../../../test/support/cases.js';
import { corpusAnswers } from '../../../test/support/corpus.js';
import { atomsIn, holds, Oracle, show } from '../../../test/support/oracle.js';
import { showBase, showRule, sides, worldsOver } from '../../../test/support/oracle.js';

const diagram = (text, options = {}) => buildModel(text, { representation: 'diagram', ...options });
const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const ranksOf = (model) => [...Array(model.height).keys(), null];
const keyOf = (atoms) => (world) => atoms.map((atom) => Number(world[atom])).join('');
const tower = (ranks) =>
  range(ranks, (i) => `${i ? `c${i} |~ c${i - 1}\n` : ''}c${i} |~ ${i % 2 ? '!p' : 'p'}`);

/** Every world over the atoms, once for each row that it fits. So overlapping rows show. */
function spelledOut(rows, atoms) {
  const fits = (world, row) => Object.entries(row).every(([atom, value]) => world[atom] === value);
  return [...rows].flatMap((row) => worldsOver(atoms).filter((world) => fits(world, row)));
}

function expectSet(expected, atoms, { count, worlds, rows }) {
  const keys = (list, over) => [...list].map(keyOf(over)).sort();
  expect(count).toBe(BigInt(expected.length));
  expect(keys(worlds(), atoms)).toEqual(keys(expected, atoms));
  for (const some of [atoms, atoms.filter((_, i) => i % 2), atoms.slice(0, 3).reverse(), []]) {
    const projected = [...new Set(keys(expected, some))];
    expect(keys(spelledOut(rows({ atoms: some }), some), some)).toEqual(projected);
  }
}

test('counts, worlds, rows, projections and answers are those of the truth tables', async () => {
  const seen = { inconsistent: 0, newAtoms: 0 };
  await forAll(mixedCases, 400, async ({ rules, queries }) => {
    const oracle = new Oracle(rules, queries);
    const model = await diagram(showBase(rules));
    const asWorlds = await buildModel(showBase(rules));
    const atoms = atomsIn(rules);
    const worlds = worldsOver(atoms);
    expect(model.height).toBe(asWorlds.height);
    if (model.height === 0) seen.inconsistent++;
    if (atomsIn([...rules, ...queries]).length > atoms.length) seen.newAtoms++;
    for (const rank of ranksOf(model)) {
      expect(model.count(rank)).toBe(BigInt(asWorlds.count(rank)));
      expectSet(
        worlds.filter((world) => oracle.rankOfWorld(world) === rank),
        atoms,
        {
          count: model.count(rank),
          worlds: () => model.worlds(rank),
          rows: (options) => model.rows(rank, options),
        },
      );
    }
    for (const world of worlds) expect(model.rankOfWorld(world)).toBe(oracle.rankOfWorld(world));
    // Each result is read only after later calls, which must not disturb it.
    const typical = queries.map((query) => model.mostTypical(show(sides(query)[0])));
    for (const [index, query] of queries.entries()) {
      expect(model.entails(showRule(query))).toBe(oracle.entails(query));
      const rank = oracle.rankOf(query);
      const expected = worlds.filter(
        (world) =>
          rank !== null &&
          oracle.rankOfWorld(world) === rank &&
          oracle.worlds.some((wide) => holds(sides(query)[0], { ...wide, ...world })),
      );
      expect(typical[index].rank).toBe(rank);
      expectSet(expected, atoms, typical[index]);
    }
  });
  expect(Math.min(seen.inconsistent, seen.newAtoms)).toBeGreaterThan(0);
});

test('an atom that is only in the signature doubles each count, and is either in every row', () =>
  forAll(mixedCases, 50, async ({ rules }) => {
    const plain = await buildModel(showBase(rules));
    const model = await diagram({ ...plain.base, atoms: ['unused', ...plain.base.atoms] });
    for (const rank of ranksOf(plain)) {
      expect(model.count(rank)).toBe(2n * BigInt(plain.count(rank)));
      expect([...model.rows(rank)].filter((row) => 'unused' in row)).toEqual([]);
    }
  }));

test('a CLKR signature counts, whether its atoms are used or not', async () => {
  const model = await diagram('signature\na,b,z\n\nconditionals\nk{\n(b|a)\n}');
  expect(ranksOf(model).map(model.count)).toEqual([6n, 2n, 0n]);
});

describe('tower(1000)', async () => {
  const lines = tower(1000).join('\n').split('\n');
  const model = await diagram(lines.join('\n'));

  test('has the counts of its closed form', () => {
    // Up to rank r, the atoms below c(r-1) are free. The three that follow them, with p, have 5 ways:
    // 4 with c(r) false, and 1 with c(r) true. No later atom can hold.
    const upTo = (rank) => (rank === 0 ? 3n : 5n << BigInt(rank - 1));
    const expected = range(1000, (rank) => upTo(rank) - (rank ? upTo(rank - 1) : 0n));
    expect(ranksOf(model).map(model.count)).toEqual([...expected, 2n ** 1001n - upTo(999), 0n]);
  });

  test('has the same diagram in any order of lines', async () => {
    const shuffled = lines.map((_, i) => lines[(i * 777) % lines.length]);
    const other = await diagram(shuffled.join('\n'));
    expect([other.nodes, [...other.rows(3)]]).toEqual([model.nodes, [...model.rows(3)]]);
    expect(model.nodes).toBeLessThan(10_000);
  });

  test('a spent budget is an error, and the model still works', () => {
    expect(() => model.entails('c999 |~ !p', { timeoutMs: 0 })).toThrow(TimeoutError);
    expect([model.entails('c999 |~ !p'), model.entails('c999 |~ c997')]).toEqual([true, false]);
  });
});

test('100,000 atoms overflow no stack', async () => {
  const model = await diagram(range(99_999, (i) => `x${i} |~ x${i + 1}`).join('\n'));
  const typical = model.mostTypical('x0');
  const [world] = typical.worlds();
  expect([model.count(0), typical.count, model.rankOfWorld(world)]).toEqual([100_001n, 1n, 0]);
  expect([...typical.rows({ atoms: ['x99999'] })]).toEqual([{ x99999: true }]);
  expect(model.entails('x0 |~ x99999')).toBe(true);
});

test('answers call no solver', async () => {
  const backend = await loadSolver('dpll');
  let made = 0;
  const solver = () => {
    made++;
    return backend.create();
  };
  const model = await diagram(PENGUINS, { solver });
  const before = [made, backend.calls];
  const others = range(40, (i) => `x${i}`).join(' && ');
  expect(model.entails(`penguin && ${others} |~ !fly`)).toBe(true);
  expect([made, backend.calls]).toEqual(before);
});

test('misuse is an error that says what is wrong', async () => {
  const model = await diagram(PENGUINS);
  expect(() => model.rows(0, { atoms: ['brid'] })).toThrow(/no atom brid/);
  expect(() => model.rows(0, { atoms: 'bird' })).toThrow(/array/);
  expect(() => model.count(9)).toThrow(/no rank 9/);
  model.dispose();
  expect(() => model.entails('bird')).toThrow(/disposed/);
});

test('it matches the rational answers of the corpus wherever it fits', async (context) => {
  let checked = 0;
  for (const { name, bytes, rows } of corpusAnswers(context)) {
    // Random bases with more atoms take seconds each to reach the limit.
    if (Number(/randomTest_(\d+)/.exec(name)?.[1]) > Number(process.env.KLM_DIAGRAM_ATOMS ?? 30))
      continue;
    const model = await diagram(bytes).catch((error) => {
      if (!(error instanceof LimitError)) throw error;
    });
    for (const row of model ? rows.filter(({ rational }) => rational !== '-') : []) {
      expect(model.entails(row.query) ? 'yes' : 'no', `${name}: ${row.query}`).toBe(row.rational);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(500);
});
