// What every back-end must do.
import { loadSolver, type SolverChoice } from '@klm/sat';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';

const VARIABLES = 7;
const literal = fc
  .tuple(fc.integer({ min: 1, max: VARIABLES }), fc.boolean())
  .map(([v, sign]) => (sign ? v : -v));

export function bruteForce(clauses: number[][]) {
  const trueIn = (bits) => (l) => Boolean((bits >> (Math.abs(l) - 1)) & 1) === l > 0;
  return [...Array(2 ** VARIABLES).keys()].some((bits) =>
    clauses.every((clause) => clause.some(trueIn(bits))),
  );
}

export const clausesOf = (most: number) =>
  fc.array(fc.array(literal, { minLength: 1, maxLength: 4, size: 'max' }), {
    maxLength: most,
    size: 'max',
  });
export const assumptionLists = fc.array(literal, { maxLength: 4, size: 'max' });

export function pigeons(holes: number, guard: number) {
  const sits = (pigeon, hole) => guard + 1 + pigeon * holes + hole;
  const range = (n) => [...Array(n).keys()];
  return range(holes + 1).flatMap((p) => [
    [-guard, ...range(holes).map((h) => sits(p, h))],
    ...range(p).flatMap((q) => range(holes).map((h) => [-sits(p, h), -sits(q, h)])),
  ]);
}

export function conformance(choice: SolverChoice) {
  const create = async () => (await loadSolver(choice)).create();

  test('no clauses are satisfiable, and the empty clause is not', async () => {
    const solver = await create();
    expect(solver.solve()).toBe('satisfiable');
    expect(solver.value(9)).not.toBe(solver.value(-9));
    solver.addClause([]);
    expect(solver.solve([1])).toBe('unsatisfiable');
  });

  test('outcomes, models and failed assumptions are right as clauses are added', () =>
    forAll(
      fc.array(fc.tuple(clausesOf(8), assumptionLists, literal), { maxLength: 6, size: 'max' }),
      400,
      async (rounds) => {
        const solver = await create();
        const clauses = [];
        for (const [added, assumptions, hint] of rounds) {
          for (const clause of added) solver.addClause(clause);
          clauses.push(...added);
          solver.prefer(hint);
          const all = [...clauses, ...assumptions.map((l) => [l])];
          const outcome = solver.solve(assumptions);
          expect(outcome).toBe(bruteForce(all) ? 'satisfiable' : 'unsatisfiable');
          if (outcome === 'satisfiable')
            expect(all.every((clause) => clause.some((l) => solver.value(l)))).toBe(true);
          else {
            const failed = solver.failedAssumptions();
            expect(assumptions).toEqual(expect.arrayContaining(failed));
            expect(bruteForce([...clauses, ...failed.map((l) => [l])])).toBe(false);
          }
        }
        solver.dispose();
      },
    ));

  test('a hard search can be interrupted, and the solver goes on', async () => {
    const solver = await create();
    for (const clause of pigeons(12, 1)) solver.addClause(clause);
    let polls = 0;
    expect(solver.solve([1], () => ++polls > 3)).toBe('interrupted');
    expect(solver.solve([2, 14])).toBe('unsatisfiable');
  });
}
