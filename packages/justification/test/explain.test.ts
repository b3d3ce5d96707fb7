import {
  CLOSURES,
  createReasoner,
  explain,
  justifications,
  TimeoutError,
} from '@klm/justification';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  contestedCases,
  forAll,
  lineNumbers,
  lines,
  mixedCases,
  PENGUINS,
  SOLVERS,
} from '../../../test/support/cases.js';
import {
  holds,
  linesOf,
  maskOf,
  material,
  minimalSubsets,
  Oracle,
  showBase,
  showRule,
  sides,
} from '../../../test/support/oracle.js';
import { ENGINES } from '../../ranking/test/engines.js';

const ascending = (sets) => sets.toSorted((a, b) => a - b);
const diamonds = (count) =>
  Array.from({ length: count }, (_, i) =>
    lines(`x${i} |~ a${i}; x${i} |~ b${i}; a${i} |~ x${i + 1}; b${i} |~ x${i + 1}`),
  ).join('\n');

/** Checks every claim of an explanation against the truth tables. */
function verify(explanation, oracle: Oracle, query, closure) {
  const { entailed, bases, blocked, counterexample } = explanation;
  const [antecedent] = sides(query);
  const preferential = closure === 'preferential';
  const kept = (base) => oracle.all & ~maskOf(base.discarded);
  expect(entailed).toBe(oracle.entails(query, closure));
  expect(explanation.rank).toBe(oracle.rankOf(query));
  expect(explanation.vacuous).toBe(query.length === 2 && explanation.rank === null);
  expect(explanation).toMatchObject({ complete: true, timedOut: false, blockedGaveUp: false });
  expect(maskOf(explanation.discarded)).toBe(maskOf(bases.flatMap((base) => base.discarded)));

  const against = preferential ? ['!', material(query)] : antecedent;
  for (const base of bases) {
    expect(maskOf(base.reasons.flatMap((reason) => reason.discarded))).toBe(maskOf(base.discarded));
    for (const { rank, discarded, conflict } of base.reasons) {
      const set = maskOf(conflict);
      expect(minimalSubsets(set, (part) => !oracle.admits(part, against))).toEqual([set]);
      expect(maskOf(discarded) & ~oracle.ranks[rank]).toBe(0);
      if (closure === 'rational') expect(set & ~oracle.chain[rank]).toBe(0);
    }
  }

  if (entailed) {
    const expected = (base) =>
      preferential
        ? minimalSubsets(oracle.all, oracle.preferential(query))
        : oracle.justifications(query, base);
    const wanted = preferential ? [oracle.all] : oracle.bases(query, closure);
    expect(ascending(bases.map(kept))).toEqual(ascending(wanted));
    for (const base of bases) {
      expect(ascending(base.justifications.map(maskOf))).toEqual(ascending(expected(kept(base))));
    }
    expect(ascending(explanation.justifications.map(maskOf))).toEqual(
      ascending([...new Set(wanted.flatMap(expected))]),
    );
    expect([counterexample, blocked]).toEqual([null, null]);
    return;
  }
  const remaining = kept(bases[0]);
  expect(explanation.justifications).toEqual([]);
  expect(maskOf(explanation.remaining)).toBe(remaining);
  if (!preferential) expect(oracle.bases(query, closure)).toContain(remaining);
  expect(remaining & ~oracle.satisfiedBy(counterexample)).toBe(0);
  expect(holds(material(query), counterexample)).toBe(false);
  const possible = oracle
    .justifications(query, oracle.all)
    .filter((set) => oracle.admits(set, antecedent));
  if (possible.length === 0) expect(blocked).toBeNull();
  else expect(possible).toContain(maskOf(blocked));
}

describe.each(ENGINES)('on $name', ({ load }) => {
  test.each([
    [PENGUINS, 'robin |~ wings', 0, [[2, 5]]],
    [PENGUINS, 'special |~ fly', 2, [[7]]],
    [PENGUINS, 'penguin |~ wings', 1, []],
    [PENGUINS, 'special => bird', null, [[1, 3]]],
    [PENGUINS, 'bird => fly', 1, []],
    [PENGUINS, 'true |~ !penguin', 0, [[1, 4, 6]]],
    [PENGUINS, 'x |~ x', 0, [[]]],
    ['a=>b; b=>c; a=>c; b=>d; d=>c; a=>d', 'a => c', null, [[3], [1, 2], [5, 6], [1, 4, 5]]],
    ['x; !x', 'a |~ b', null, [[1, 2]]],
    ['true |~ a; true |~ !a', 'b |~ c', null, [[1, 2]]],
    ['a => b; a |~ b', 'a |~ b', 0, [[1], [2]]],
    ['a |~ b; a |~ !b; c |~ d', 'c |~ !a', 0, [[1, 2]]],
    ['m |~ l; p => m; p |~ !l', 'p && !m |~ l', null, [[2]]],
  ])('example %# has the rank and justifications expected', async (base, query, rank, expected) => {
    const explanation = explain(await load(lines(base)), query);
    expect(explanation).toMatchObject({ rank, entailed: expected.length > 0, complete: true });
    expect(explanation.justifications.map(lineNumbers)).toEqual(expected);
    for (const { line, text } of explanation.justifications.flat()) {
      expect(text).toBe(lines(base).split('\n')[line - 1]);
    }
  });

  test('the argument that penguins have wings is blocked', async () => {
    const explanation = explain(await load(PENGUINS), 'penguin |~ wings');
    expect(lineNumbers(explanation.blocked)).toEqual([1, 5]);
    expect(lineNumbers(explanation.discarded)).toEqual([4, 5]);
    expect(lineNumbers(explanation.bases[0].reasons[0].conflict)).toEqual([1, 4, 6]);
    expect(explanation.counterexample).toMatchObject({ penguin: true, bird: true, wings: false });
    expect(JSON.parse(JSON.stringify(explanation))).toEqual(structuredClone(explanation));
  });

  test('explanations under rational closure agree with the truth tables', () =>
    forAll(mixedCases, 1000, async ({ rules, queries }) => {
      const oracle = new Oracle(rules, queries);
      const reasoner = await load(showBase(rules));
      for (const query of queries) {
        verify(explain(reasoner, showRule(query), { max: Infinity }), oracle, query, 'rational');
      }
      reasoner.dispose();
    }));

  test('explanations and streams under every closure agree with the truth tables', () =>
    forAll(fc.oneof(contestedCases, mixedCases), 150, async ({ rules, queries }) => {
      const oracle = new Oracle(rules, queries);
      const reasoner = await load(showBase(rules));
      for (const closure of CLOSURES) {
        for (const query of queries.slice(0, 3)) {
          const explanation = explain(reasoner, showRule(query), { closure, max: Infinity });
          verify(explanation, oracle, query, closure);
          const streamed = [...justifications(reasoner, showRule(query), { closure })];
          expect(ascending(streamed.map(maskOf))).toEqual(
            ascending(explanation.justifications.map(maskOf)),
          );
        }
      }
      reasoner.dispose();
    }));
});

test('apart from the counterexample, an explanation is the same on every solver', () =>
  forAll(fc.oneof(contestedCases, mixedCases), 120, async ({ rules, queries }) => {
    const reasoners = await Promise.all(ENGINES.map(({ load }) => load(showBase(rules))));
    for (const closure of CLOSURES) {
      for (const query of queries.slice(0, 2)) {
        const [first, ...others] = reasoners.map((reasoner) => ({
          ...explain(reasoner, showRule(query), { closure, max: Infinity }),
          counterexample: null,
        }));
        for (const other of others) expect(other).toEqual(first);
      }
    }
    for (const reasoner of reasoners) reasoner.dispose();
  }));

test('a counterexample that leaves atoms out extends to a world of the remaining statements', () => {
  const padding = Array.from({ length: 70 }, (_, i) => `u${i} |~ v${i}`).join('\n');
  return forAll(mixedCases, 300, async ({ rules, queries }) => {
    const oracle = new Oracle(rules, queries);
    const reasoner = await createReasoner(`${showBase(rules)}\n${padding}`);
    for (const query of queries.filter((q) => !oracle.entails(q))) {
      const { counterexample } = explain(reasoner, showRule(query));
      const facts = Object.entries(counterexample).filter(([atom]) => atom.length === 1);
      const world = facts.reduce(
        (all, [atom, value]) => ['&&', all, value ? atom : ['!', atom]],
        true,
      );
      expect(holds(material(query), counterexample)).toBe(false);
      expect(
        oracle.admits(oracle.remaining(query), world),
        linesOf(oracle.remaining(query)).join(),
      ).toBe(true);
    }
    reasoner.dispose();
  });
});

describe.each(SOLVERS)('on %s', (solver) => {
  test('the cap says whether there are more', async () => {
    const reasoner = await createReasoner(diamonds(4), { solver });
    const summary = (max) => {
      const { justifications, complete } = explain(reasoner, 'x0 |~ x4', { max });
      return [justifications.length, complete];
    };
    expect([undefined, 15, 16, 17].map(summary)).toEqual([
      [10, false],
      [15, false],
      [16, true],
      [16, true],
    ]);
    expect(() => summary(0)).toThrow(RangeError);
  });

  test('a stream gives the first of 2^60 justifications, and other queries may come between', async () => {
    const reasoner = await createReasoner(diamonds(60), { solver });
    const stream = justifications(reasoner, 'x0 |~ x60');
    const first = stream.next().value;
    expect(reasoner.entails('x60 |~ x0')).toBe(false);
    const second = stream.next().value;
    expect([first.length, second.length]).toEqual([120, 120]);
    expect(second).not.toEqual(first);
    stream.return();
  });

  test('forty separate routes are proved to be all, though they can be cut in 3^40 ways', async () => {
    const routes = Array.from({ length: 40 }, (_, i) =>
      lines(`s |~ a${i}; a${i} |~ b${i}; b${i} |~ t`),
    );
    const explanation = explain(await createReasoner(routes.join('\n'), { solver }), 's |~ t', {
      max: Infinity,
    });
    expect([explanation.justifications.length, explanation.complete]).toEqual([40, true]);
  });

  test('a spent budget leaves a true answer marked incomplete, or throws from a stream', async () => {
    const reasoner = await createReasoner(diamonds(60), { solver });
    const explanation = explain(reasoner, 'x0 |~ x60', { max: Infinity, timeoutMs: 1000 });
    expect(explanation).toMatchObject({ entailed: true, complete: false, timedOut: true });
    expect(() => [...justifications(reasoner, 'x0 |~ x60', { timeoutMs: 100 })]).toThrow(
      TimeoutError,
    );
    expect(explain(reasoner, 'x0 |~ x1').complete).toBe(true);
  });

  test('a justification of 20,000 statements is found, and proved to be the only one', async () => {
    const chain = Array.from({ length: 20_000 }, (_, i) => `x${i} |~ x${i + 1}`).join('\n');
    const { justifications, complete } = explain(
      await createReasoner(chain, { solver }),
      'x0 |~ x20000',
    );
    expect([justifications.map((set) => set.length), complete]).toEqual([[20_000], true]);
  });

  test('bases are capped like justifications', async () => {
    const range = [...Array(12).keys()];
    const reasoner = await createReasoner(range.map((i) => `s |~ a${i}\ns |~ b${i}`).join('\n'), {
      solver,
    });
    const query = `s && ${range.map((i) => `!(a${i} && b${i})`).join(' && ')} |~ a0 || b0`;
    const { entailed, bases, complete } = explain(reasoner, query, {
      closure: 'lexicographic',
      max: 3,
    });
    expect([entailed, bases.length, complete]).toEqual([true, 3, false]);
  });
});
