import { CLOSURES, createReasoner, TimeoutError } from '@klm/ranking';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  contestedCases,
  forAll,
  lines,
  mixedCases,
  PENGUINS,
  propOver,
  SOLVERS,
} from '../../../test/support/cases.js';
import { Oracle, show, showBase, showRule } from '../../../test/support/oracle.js';
import { ENGINES } from './engines.js';

describe.each(ENGINES)('on $name', ({ load }) => {
  test.each([
    [PENGUINS, 'robin |~ wings', 'rational'],
    [PENGUINS, 'penguin |~ wings', 'basic-relevant'],
    [
      'm |~ t; l |~ m; t |~ q; t |~ s; m |~ r; m |~ !q',
      'm && (q || (!r && p)) |~ s',
      'minimal-relevant',
    ],
    ['s |~ a; s |~ b', 's && !(a && b) |~ a || b', 'system-w'],
    ['s |~ a; s |~ b; s |~ c', 's && (!a || (!b && !c)) |~ b', 'lexicographic'],
    ['b |~ f; f |~ w; p => b; p |~ !f', 'p |~ w', 'none'],
  ])('example %# first holds under the closure expected', async (base, query, first) => {
    const reasoner = await load(lines(base));
    const saying = CLOSURES.filter((closure) => reasoner.entails(query, { closure }));
    expect(saying).toEqual(first === 'none' ? [] : CLOSURES.slice(CLOSURES.indexOf(first)));
  });

  test('a default is kept if its only conflict is with one that is given up', async () => {
    const base = lines(
      'true |~ (x => y) && w; true |~ !mid; mid |~ x; top => mid && !y && a; a => b; b => c; c => !x',
    ).split('\n');
    await forAll(fc.shuffledSubarray(base, { minLength: base.length }), 30, async (shuffled) => {
      const reasoner = await load(shuffled.join('\n'));
      for (const closure of ['system-w', 'lexicographic']) {
        expect(reasoner.entails('top |~ w', { closure })).toBe(true);
        expect(reasoner.given('top', { closure }).conclusions().w).toBe(true);
      }
      reasoner.dispose();
    });
  });

  test('all six match the oracle, grow in strength, and each differs from the next', async () => {
    const firstToAgree = new Set();
    await forAll(
      fc.oneof(contestedCases, contestedCases, mixedCases),
      700,
      async ({ rules, queries }) => {
        const oracle = new Oracle(rules, queries);
        const reasoner = await load(showBase(rules));
        for (const query of queries) {
          const answers = CLOSURES.map((closure) => reasoner.entails(showRule(query), { closure }));
          expect(answers).toEqual(CLOSURES.map((closure) => oracle.entails(query, closure)));
          expect(answers).toEqual(answers.toSorted());
          firstToAgree.add(CLOSURES[answers.indexOf(true)]);
        }
        reasoner.dispose();
      },
    );
    expect([...firstToAgree]).toEqual(expect.arrayContaining([...CLOSURES]));
  });
});

// The relevant closures are known to lack Or and Cautious Monotonicity, and only rational and
// lexicographic closure have Rational Monotonicity.
const BASIC = ['Reflexivity', 'Left Logical Equivalence', 'Right Weakening', 'And'];
const PREFERENTIAL = [...BASIC, 'Or', 'Cautious Monotonicity', 'Cut'];
test.each([
  ['preferential', PREFERENTIAL],
  ['rational', [...PREFERENTIAL, 'Rational Monotonicity']],
  ['basic-relevant', BASIC],
  ['minimal-relevant', BASIC],
  ['system-w', PREFERENTIAL],
  ['lexicographic', [...PREFERENTIAL, 'Rational Monotonicity']],
])('%s satisfies its postulates', async (closure, names) => {
  const applied = new Set();
  const prop = propOver(['a', 'b', 'd', 'e', 'f'], 1);
  await forAll(fc.tuple(contestedCases, prop), 600, async ([{ rules, queries }, other]) => {
    const reasoner = await createReasoner(showBase(rules));
    const y = (a, b) => reasoner.entails(`${a} |~ ${b}`, { closure });
    const [A, B, C] = [...queries[0], other].map(show);
    const postulates = {
      Reflexivity: () => [true, y(A, A)],
      'Left Logical Equivalence': () => [y(A, B), y(`${A} && (${C} || !${C} || ${B})`, B)],
      'Right Weakening': () => [y(A, B), y(A, `${B} || ${C}`)],
      And: () => [y(A, B) && y(A, C), y(A, `${B} && ${C}`)],
      Or: () => [y(A, B) && y(C, B), y(`${A} || ${C}`, B)],
      'Cautious Monotonicity': () => [y(A, B) && y(A, C), y(`${A} && ${C}`, B)],
      Cut: () => [y(A, C) && y(`${A} && ${C}`, B), y(A, B)],
      'Rational Monotonicity': () => [y(A, B) && !y(A, `!${C}`), y(`${A} && ${C}`, B)],
    };
    for (const name of names) {
      const [premises, conclusion] = postulates[name]();
      if (!premises) continue;
      expect(conclusion, name).toBe(true);
      applied.add(name);
    }
    reasoner.dispose();
  });
  expect(applied.size).toBe(names.length);
});

describe.each(SOLVERS)('on %s', (solver) => {
  test.each(CLOSURES)(
    'a budget spent at any point of %s is an error, never a no',
    async (closure) => {
      const reasoner = await createReasoner(PENGUINS, { solver });
      const query = CLOSURES.indexOf(closure) < 2 ? 'penguin |~ !fly' : 'penguin |~ wings';
      // A clock that advances with each reading makes the budget end at each check in turn.
      const realNow = performance.now;
      let ticks = 0;
      let timeoutMs = 0;
      performance.now = () => ticks++;
      try {
        for (; ; timeoutMs++) {
          try {
            expect(reasoner.entails(query, { closure, timeoutMs })).toBe(true);
            break;
          } catch (error) {
            if (!(error instanceof TimeoutError)) throw error;
          }
        }
      } finally {
        performance.now = realNow;
      }
      expect(timeoutMs).toBeGreaterThan(1);
    },
  );
});
