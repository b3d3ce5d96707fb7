import { createReasoner, ParseError, TimeoutError } from '@klm/ranking';
import { and, atom, defeasible, not } from '@klm/syntax';
import { describe, expect, test } from 'vitest';
import {
  forAll,
  lineNumbers,
  lines,
  mixedCases,
  PENGUINS,
  pigeonhole,
  SOLVERS,
} from '../../../test/support/cases.js';
import { maskOf, Oracle, showBase, showRule } from '../../../test/support/oracle.js';
import { ENGINES } from './engines.js';

describe.each(ENGINES)('on $name', ({ load }) => {
  test('penguins rank above birds, and special penguins above both', async () => {
    const { ranks, infinite } = await load(PENGUINS);
    expect(ranks.map(lineNumbers)).toEqual([[4, 5], [6], [7]]);
    expect(lineNumbers(infinite)).toEqual([1, 2, 3]);
  });

  test('the Flying Dutchman typically does not float', async () => {
    const reasoner = await load(
      lines('boat |~ floats; leaky |~ boat; leaky |~ !floats; dutchman |~ boat; dutchman |~ leaky'),
    );
    expect(reasoner.ranks.map(lineNumbers)).toEqual([[1], [2, 3, 4, 5]]);
    expect(reasoner.infinite).toEqual([]);
    expect(reasoner.entails('dutchman |~ !floats')).toBe(true);
    expect(reasoner.entails('dutchman |~ floats')).toBe(false);
  });

  test('ranks and answers are those of the truth tables', async () => {
    const heights = new Set();
    await forAll(mixedCases, 1000, async ({ rules, queries }) => {
      const oracle = new Oracle(rules, queries);
      const reasoner = await load(showBase(rules));
      expect(reasoner.ranks.map(maskOf)).toEqual(oracle.ranks);
      expect(maskOf(reasoner.infinite)).toBe(oracle.infinite);
      for (const query of queries) {
        expect(reasoner.rankOf(showRule(query))).toBe(oracle.rankOf(query));
        expect(reasoner.entails(showRule(query))).toBe(oracle.entails(query));
      }
      heights.add(oracle.ranks.length);
      reasoner.dispose();
    });
    expect([...heights]).toEqual(expect.arrayContaining([0, 1, 2, 3]));
  });
});

test('a long chain is ranked whichever way it is written, with or without a clash at its end', async () => {
  const chain = Array.from({ length: 5000 }, (_, i) => `a${i} |~ a${i + 1}`);
  for (const order of [chain, chain.toReversed()]) {
    expect((await createReasoner(order.join('\n'))).ranks.map((r) => r.length)).toEqual([5000]);
    const clashing = await createReasoner([...order, 'a0 |~ !a5000'].join('\n'));
    expect(clashing.ranks.map((rank) => rank.length)).toEqual([4999, 2]);
  }
});

test('a base may be built in code, and one statement listed twice counts twice', async () => {
  const [s, a, b] = ['s', 'a', 'b'].map(atom);
  const twice = defeasible(s, a);
  const reasoner = await createReasoner([twice, twice, defeasible(s, b)]);
  expect(
    reasoner.entails(defeasible(and(s, not(and(a, b))), a), { closure: 'lexicographic' }),
  ).toBe(true);
});

test('a base with an error is not reasoned over, nor is a query that is not exactly one', async () => {
  await expect(createReasoner('a |~ b\na | b')).rejects.toThrow(ParseError);
  const reasoner = await createReasoner('a |~ b');
  for (const query of ['', 'a |~', 'a |~ b\nb |~ a']) {
    expect(() => reasoner.entails(query)).toThrow(ParseError);
  }
  expect(() => reasoner.entails('a |~ a', { closure: 'lex' })).toThrow(/Unknown closure/);
});

test('a disposed reasoner refuses queries', async () => {
  const reasoner = await createReasoner(PENGUINS);
  reasoner[Symbol.dispose]();
  expect(() => reasoner.entails('bird |~ fly')).toThrow(/disposed/);
});

test.each(SOLVERS)(
  'a spent budget is an error, and the reasoner on %s still works',
  async (solver) => {
    const reasoner = await createReasoner(`${pigeonhole(13, 'hard')}\n${PENGUINS}`, { solver });
    const phases = [];
    const budget = { timeoutMs: 400, onProgress: ({ phase }) => phases.push(phase) };
    expect(() => reasoner.entails('hard |~ fly', budget)).toThrow(TimeoutError);
    expect(phases).toContain('answering');
    expect(reasoner.entails('robin |~ wings')).toBe(true);
    expect(reasoner.entails('penguin |~ fly')).toBe(false);
  },
);

test('a back-end that gives up never produces a no', async () => {
  const solver = () => ({ addClause() {}, solve: () => 'interrupted', dispose() {} });
  const reasoner = await createReasoner(pigeonhole(6, 'hard'), { solver });
  expect(() => reasoner.entails('hard |~ x')).toThrow(TimeoutError);
});
