import { generateBase, generateQueries, ladder, LimitError, taxonomy, tower } from '@klm/generator';
import { createReasoner, explain } from '@klm/justification';
import { parse } from '@klm/syntax';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from './support/cases.js';

async function confirm({ text, rankSizes, queries }, statements) {
  const reasoner = await createReasoner(text);
  expect(reasoner.base.statements).toHaveLength(statements);
  expect(reasoner.ranks.map((rank) => rank.length)).toEqual(rankSizes);
  expect(queries.map(({ query }) => ({ query, entailed: reasoner.entails(query) }))).toEqual(
    queries,
  );
  return reasoner;
}

const SHAPES = {
  uniform: [10, 10, 10, 10, 10],
  linear: [4, 7, 10, 13, 16],
  'reverse-linear': [16, 13, 10, 7, 4],
  exponential: [2, 4, 7, 13, 24],
  'reverse-exponential': [24, 13, 7, 4, 2],
  normal: [4, 12, 19, 12, 3],
  'reverse-normal': [16, 8, 2, 8, 16],
};

test.each(Object.entries(SHAPES))('50 statements on 5 ranks, %s, are %j', (distribution, sizes) => {
  expect(generateBase({ ranks: 5, statements: 50, distribution }).rankSizes).toEqual(sizes);
});

test('ranking a generated base gives exactly the ranks and sizes asked for', () => {
  const shapes = fc.record({
    ranks: fc.integer({ min: 1, max: 15 }),
    spare: fc.oneof(fc.nat(3), fc.nat(80)),
    distribution: fc.constantFrom(...Object.keys(SHAPES)),
    complexity: fc.nat(5),
    seed: fc.nat(),
  });
  return forAll(shapes, 300, async (shape) => {
    const statements = shape.ranks + shape.spare;
    const reasoner = await confirm(generateBase({ ...shape, statements }), statements);
    expect([reasoner.ranks.length, reasoner.infinite]).toEqual([shape.ranks, []]);
    reasoner.dispose();
  });
});

test('the families have the ranks and answers that they promise', async () => {
  for (const n of [1, 2, 300]) expect((await confirm(tower(n), 2 * n - 1)).ranks).toHaveLength(n);
  for (const n of [1, 2, 3, 4, 5, 6, 20_000]) await confirm(taxonomy(n), n);
  const reasoner = await confirm(ladder(6), 24);
  expect(
    explain(reasoner, ladder(6).queries[0].query, { max: Infinity }).justifications,
  ).toHaveLength(64);
});

test('the seed alone decides the result', () => {
  const make = (seed) => {
    const { text } = generateBase({ ranks: 3, statements: 20, complexity: 2, seed });
    return [
      text,
      generateQueries(text, { count: 30, complexity: 1, seed }),
      taxonomy(200, { seed }),
    ];
  };
  expect(make(7)).toEqual(make(7));
  make(8).forEach((part, i) => expect(part).not.toEqual(make(7)[i]));
  expect(parse(make(7)[1].join('\n')).statements).toHaveLength(30);
});

test('impossible parameters get a clear error', () => {
  expect(() => generateBase({ ranks: 5, statements: 4 })).toThrow(/one for each rank.*at least 5/);
  expect(() => generateBase({ ranks: 0, statements: 4 })).toThrow(/number of ranks/);
  expect(() => generateBase({ ranks: 1, statements: 4, distribution: 'constructor' })).toThrow(
    /Unknown distribution/,
  );
  expect(() => ladder(1.5)).toThrow(/whole number/);
  expect(() => generateQueries('', { count: 1 })).toThrow(/at least one statement/);
  expect(() => tower(1e9)).toThrow(LimitError);
});

test('ranks too tangled for local repair are solved in parts, without loading the whole base', async () => {
  const reasoner = await confirm(
    generateBase({ ranks: 12, statements: 6000, complexity: 3 }),
    6000,
  );
  expect(reasoner.solver.calls).toBe(0);
});
