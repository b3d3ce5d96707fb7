import { Repair } from '@klm/sat/internal';
import { Deadline } from '@klm/syntax/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';
import { assumptionLists, bruteForce, clausesOf } from './conformance.js';

const rounds = fc.array(fc.tuple(assumptionLists, fc.nat(2 ** 20 - 1)), {
  minLength: 4,
  maxLength: 4,
});

test('from any home, a decision is right, a core is unsatisfiable, and reaching loses nothing', async () => {
  const outcomes = new Set();
  await forAll(fc.tuple(clausesOf(20), fc.nat(255), rounds), 1000, ([clauses, home, questions]) => {
    const repair = new Repair(clauses);
    repair.extend(7, (variable) => ((home >> variable) & 1 ? variable : -variable));
    for (const [assumptions, mask] of questions) {
      const isActive = (id) => ((mask | (mask >> 3)) >> id) & 1;
      const satisfiable = (ids) =>
        bruteForce([...ids.map((id) => clauses[id]), ...assumptions.map((l) => [l])]);
      const active = [...clauses.keys()].filter(isActive);
      const result = repair.solve(
        assumptions,
        isActive,
        5 + (mask % 200),
        new Deadline(),
        mask % 2 === 0,
      );
      outcomes.add(result.outcome);
      if (result.outcome === 'satisfiable') expect(satisfiable(active)).toBe(true);
      if (result.outcome === 'unsatisfiable')
        expect([result.core.every(isActive), satisfiable(result.core)]).toEqual([true, false]);

      const reached = [];
      repair.reach(assumptions, (id) => void reached.push(id));
      expect(satisfiable(reached.filter(isActive))).toBe(satisfiable(active));
    }
  });
  expect(outcomes.size).toBe(3);
});
