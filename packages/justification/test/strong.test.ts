import { corrections, explain, strongJustifications, toEnglish } from '@klm/justification';
import { createReasoner, TimeoutError } from '@klm/ranking';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contestedCases, forAll, lineNumbers, lines } from '../../../test/support/cases.js';
import { mixedCases, propOver, rivalCases } from '../../../test/support/cases.js';
import { linesOf, maskOf, minimalSubsets, Oracle } from '../../../test/support/oracle.js';
import { showBase, showRule, sides } from '../../../test/support/oracle.js';
import { tally } from '../../../test/support/tally.js';
import { ENGINES } from '../../ranking/test/engines.js';

const SMALL = lines('p => b; b |~ f; p |~ !f');
const ascending = (sets) => [...sets].sort((a, b) => a - b);

/** Bases over so many atoms that much of each has no bearing on a query, in the whole or in a part. */
const sparseCases = (() => {
  const side = propOver(['a', 'b', 'c', 'd', 'e', 'f', 'g'], 0);
  const rule = fc.oneof(
    { weight: 5, arbitrary: fc.tuple(side, side) },
    fc.tuple(fc.tuple(fc.constant('=>'), side, side)),
  );
  const query = fc.tuple(fc.oneof(side, fc.tuple(fc.constant('&&'), side, side)), side);
  return fc.record({
    rules: fc.array(rule, { minLength: 8, maxLength: 8 }),
    queries: fc.array(query, { minLength: 4, maxLength: 4 }),
  });
})();

/** Both families, from the answer of every part of the base. */
function byBruteForce(oracle, query) {
  const parts = [...Array(oracle.all + 1).keys()];
  const answers = parts.map((part) => {
    const chain = oracle.chainFrom(part);
    const remaining = chain.find((set) => oracle.admits(set, sides(query)[0]));
    return remaining === undefined || oracle.proves(remaining, query);
  });
  const turning = parts.filter((part) => answers[part] !== answers[oracle.all]);
  return {
    strong: minimalSubsets(oracle.all, (set) => turning.every((part) => (set & ~part) !== 0)),
    corrections: minimalSubsets(oracle.all, (set) => turning.includes(oracle.all & ~set)),
  };
}

describe.each(ENGINES)('on $name', ({ load }) => {
  test('both families agree with brute force over every part of the base', async () => {
    const { note, atLeast } = tally();
    const cases = fc.oneof(mixedCases, mixedCases, contestedCases, rivalCases, sparseCases);
    await forAll(cases, 320, async ({ rules, queries }) => {
      const oracle = new Oracle(rules, queries);
      using reasoner = await load(showBase(rules));
      for (const query of queries) {
        const expected = byBruteForce(oracle, query);
        const found = explain(reasoner, showRule(query), { strong: true, max: Infinity });
        expect(ascending(found.strong.map(maskOf))).toEqual(ascending(expected.strong));
        expect(ascending(found.corrections.map(maskOf))).toEqual(ascending(expected.corrections));
        expect(found.strongComplete).toBe(true);

        const used = expected.strong.reduce((all, set) => all | set, 0);
        const texts = linesOf(used).map((line) => showRule(rules[line - 1]));
        if (used) note(found.entailed ? 'a yes that can turn' : 'a no that can turn');
        else note('an answer that cannot turn');
        if (expected.strong.length > 1) note('several strong justifications');
        if (expected.corrections.some((set) => linesOf(set).length > 1)) note('a wide correction');
        if (linesOf(used).some((line) => rules[line - 1].length === 1)) note('a strict statement');
        if (new Set(texts).size < texts.length) note('equal lines');
        if (used && found.rank === null) note('an impossible antecedent');
      }
    });
    atLeast(16, ['a yes that can turn', 'a no that can turn', 'an answer that cannot turn']);
    atLeast(16, ['several strong justifications', 'a wide correction', 'a strict statement']);
    atLeast(16, ['equal lines', 'an impossible antecedent']);
  });
});

test.each([
  [SMALL, 'p && b |~ !f', [[1, 3]], [[1], [3]]],
  [SMALL, 'p |~ f', [[3]], [[3]]],
  [SMALL, 'p |~ p', [[]], []],
  [SMALL, 'p |~ x', [[]], []],
  // What makes a base contradictory need share no atom with the query.
  [lines('x; !x; a |~ !b'), 'a |~ b', [[1, 2]], [[1], [2]]],
  // Lines that have no bearing on the query's worlds still rank the lines that do.
  [
    lines('a |~ c; b |~ !c; b => d; d |~ e; b |~ !e'),
    'a && b |~ !c',
    [[2, 3, 4, 5]],
    [[2], [3], [4], [5]],
  ],
])('%j explains %s', async (base, query, strong, turning) => {
  using reasoner = await createReasoner(base);
  const found = explain(reasoner, query, { strong: true });
  expect(found.strong.map(lineNumbers)).toEqual(strong);
  expect(found.corrections.map(lineNumbers)).toEqual(turning);
});

/** `a0 |~ aN`, with two ways to take each step. */
function ladder(steps) {
  const step = (i) => [`a${i} => a${i + 1}`, `!a${i} || a${i + 1}`];
  return [...Array(steps).keys()].flatMap(step).join('\n');
}

test('each family is lazy, where there are far too many to list', async () => {
  using reasoner = await createReasoner(ladder(40));
  const [strong] = strongJustifications(reasoner, 'a0 |~ a40');
  const [correction] = corrections(reasoner, 'a0 |~ a40');
  expect([strong.length, correction.length]).toEqual([40, 2]);
});

test('a default at the top of many ranks settles itself, whatever lies below', async () => {
  const step = (i) => `c${i + 1} |~ c${i}\nc${i + 1} |~ ${i % 2 ? '' : '!'}p`;
  using reasoner = await createReasoner(['c0 |~ p', ...[...Array(40).keys()].map(step)].join('\n'));
  for (const query of ['c40 |~ p', 'c40 |~ !p']) {
    const { strong, corrections } = explain(reasoner, query, { strong: true });
    expect([strong.map(lineNumbers), corrections.map(lineNumbers)]).toEqual([[[81]], [[81]]]);
  }
});

test('max caps both lists, and says so', async () => {
  using reasoner = await createReasoner(ladder(3));
  const within = (max) => explain(reasoner, 'a0 |~ a3', { strong: true, max });
  const sizes = ({ strong, corrections, strongComplete }) => [
    strong.length,
    corrections.length,
    strongComplete,
  ];
  expect([2, 7, 8].map(within).map(sizes)).toEqual([
    [2, 2, false],
    [7, 3, false],
    [8, 3, true],
  ]);
});

test('a spent budget marks the result incomplete, and ends a generator with an error', async () => {
  using reasoner = await createReasoner(ladder(40));
  const found = explain(reasoner, 'a0 |~ a40', { strong: true, max: Infinity, timeoutMs: 300 });
  expect(found).toMatchObject({ entailed: true, strongComplete: false, timedOut: true });
  const all = () => [...strongJustifications(reasoner, 'a0 |~ a40', { timeoutMs: 50 })];
  expect(all).toThrow(TimeoutError);
});

test('other closures are refused by name', async () => {
  using reasoner = await createReasoner(SMALL, { closure: 'lexicographic' });
  const refusal = /for rational closure, not lexicographic/;
  expect(() => explain(reasoner, 'p |~ f', { strong: true })).toThrow(refusal);
  expect(() => [...corrections(reasoner, 'p |~ f')]).toThrow(refusal);
  expect([...corrections(reasoner, 'p |~ f', { closure: 'rational' })]).toHaveLength(1);
});

test('the fields come only on request, and English words them', async () => {
  using reasoner = await createReasoner(SMALL);
  expect(explain(reasoner, 'p |~ f')).not.toHaveProperty('strong');
  const english = toEnglish(reasoner, explain(reasoner, 'p |~ f', { strong: true }));
  expect(english).toContain('These lines give this answer whatever else is kept or dropped');
  expect(english).toContain('Dropping these would turn it to yes');
});
