import { LimitError, loadSolver } from '@klm/sat';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { SOLVERS } from '../../../test/support/cases.js';
import { conformance, pigeons } from './conformance.js';
import { heavyTest } from '../../../test/support/effort.js';

describe.each([...SOLVERS, undefined])('%s', async (name) => {
  const backend = await loadSolver(name);
  conformance(name);

  test('a core leaves out assumptions that played no part', () => {
    const solver = backend.create();
    for (let v = 1; v < 100_000; v++) solver.addClause([-v, v + 1]);
    expect(solver.solve([100_001, 1, 100_002, -100_000])).toBe('unsatisfiable');
    expect(solver.failedAssumptions().sort()).toEqual([-100_000, 1]);
    solver.dispose();
  });

  heavyTest('a refutation that needs thousands of learnt clauses comes to an end', () => {
    const solver = backend.create();
    for (const clause of pigeons(8, 1)) solver.addClause(clause);
    expect([solver.solve([1]), solver.solve()]).toEqual(['unsatisfiable', 'satisfiable']);
  });

  test('misusing one solver is an error that leaves it, and every other, working', () => {
    const [solver, bystander] = [backend.create(), backend.create()];
    bystander.addClause([-1]);
    expect(() => solver.value(1)).toThrow(/valid only/);
    solver.solve();
    expect(() => solver.failedAssumptions()).toThrow(/valid only/);
    for (const clause of pigeons(12, 1)) solver.addClause(clause);
    expect(() => solver.value(1)).toThrow(/valid only/);
    for (const bad of [0, 1.5, NaN, '1'])
      expect(() => solver.addClause([1, bad])).toThrow(RangeError);
    expect(() => solver.solve([-(2 ** 31)])).toThrow(LimitError);
    expect(() => solver.solve([1], () => solver.addClause([1]))).toThrow(/middle of a search/);
    expect(() => solver.solve([1], () => solver.dispose())).toThrow(/middle of a search/);
    expect(solver.solve([-1])).toBe('satisfiable');
    solver.dispose();
    solver.dispose();
    expect(() => solver.solve()).toThrow(/disposed/);
    expect([bystander.solve([1]), bystander.solve()]).toEqual(['unsatisfiable', 'satisfiable']);
  });
});

test('the solvers agree on random 3-SAT at the threshold', async () => {
  const backends = await Promise.all(SOLVERS.map((name) => loadSolver(name)));
  const literal = fc.integer({ min: -120, max: 119 }).map((n) => (n < 0 ? n : n + 1));
  const outcomes = new Set();
  for (let seed = 1; seed <= 20; seed++) {
    const clauses = fc.sample(fc.tuple(literal, literal, literal), {
      numRuns: 511,
      seed,
      unbiased: true,
    });
    const [first, second] = backends.map((backend) => {
      const solver = backend.create();
      for (const clause of clauses) solver.addClause(clause);
      const outcome = solver.solve();
      if (outcome === 'satisfiable')
        expect(clauses.every((c) => c.some((l) => solver.value(l)))).toBe(true);
      return outcome;
    });
    expect(second).toBe(first);
    outcomes.add(first);
  }
  expect(outcomes.size).toBe(2);
});

test('the solvers agree as assumptions grow and shrink, and clauses come and are retired', async () => {
  const backends = await Promise.all(SOLVERS.map((name) => loadSolver(name)));
  const literal = fc.integer({ min: -60, max: 59 }).map((n) => (n < 0 ? n : n + 1));
  const clause = fc.tuple(literal, literal, literal);
  const step = fc.tuple(fc.nat(3), literal, clause, fc.nat(5));
  const outcomes = { satisfiable: 0, unsatisfiable: 0 };
  for (let seed = 1; seed <= 6; seed++) {
    const [reference, solver] = backends.map((backend) => backend.create());
    const clauses = [];
    const add = (added) => {
      clauses.push(added);
      for (const each of [reference, solver]) each.addClause(added);
    };
    fc.sample(clause, { numRuns: 170, seed, unbiased: true }).forEach(add);
    const assumptions = [];
    fc.sample(step, { numRuns: 600, seed, unbiased: true }).forEach(
      ([back, next, added, kind], i) => {
        const guard = 61 + i;
        assumptions.splice(Math.max(0, assumptions.length - back));
        assumptions.push(next, guard);
        add([-guard, ...added.slice(0, 1 + (kind % 3))]);
        const outcome = solver.solve(assumptions);
        expect(outcome).toBe(reference.solve(assumptions));
        outcomes[outcome]++;
        if (outcome === 'satisfiable') {
          const all = [...clauses, ...assumptions.map((l) => [l])];
          expect(all.every((c) => c.some((l) => solver.value(l)))).toBe(true);
        } else {
          const failed = solver.failedAssumptions();
          expect(reference.solve(failed)).toBe('unsatisfiable');
          assumptions.splice(Math.min(...failed.map((l) => assumptions.indexOf(l))));
        }
        if (kind < 2 && !assumptions.includes(guard - 3) && i > 3) add([3 - guard]);
      },
    );
    reference.dispose();
  }
  expect(Math.min(outcomes.satisfiable, outcomes.unsatisfiable)).toBeGreaterThan(200);
});

afterEach(() => vi.unstubAllGlobals());

test('without WebAssembly the default falls back visibly, and CaDiCaL by name does not', async () => {
  expect(await loadSolver()).toMatchObject({ name: 'cadical', fallbackReason: undefined });
  vi.stubGlobal('WebAssembly', undefined);
  expect(await loadSolver()).toMatchObject({
    name: 'dpll',
    fallbackReason: expect.stringMatching(/WebAssembly/),
  });
  await expect(loadSolver('cadical')).rejects.toThrow(/could not load/);
});

heavyTest(
  'the default solver keeps every clause and unit when a hard search moves to CaDiCaL',
  async () => {
    const solver = (await loadSolver()).create();
    const [unit, a, b] = [500, 501, 502];
    for (const clause of [[-unit], [unit, -a, b], ...pigeons(9, 1)]) solver.addClause(clause);
    expect([solver.solve([a, 1]), solver.failedAssumptions()]).toEqual(['unsatisfiable', [1]]);
    expect([solver.solve([a]), solver.value(b), solver.value(unit)]).toEqual([
      'satisfiable',
      true,
      false,
    ]);
    expect([solver.solve([unit]), solver.solve([a, -b])]).toEqual([
      'unsatisfiable',
      'unsatisfiable',
    ]);
    solver.dispose();
  },
);
