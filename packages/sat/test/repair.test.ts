import { PartSolver, Repair } from '@klm/sat/internal';
import { loadSolver } from '@klm/sat';
import { Deadline } from '@klm/common';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';
import { Excursion } from '../dist/repair/excursion.js';
import { SHARE } from '../../../test/support/effort.js';
import { assumptionLists, bruteForce, clausesOf, pigeons } from './conformance.js';

const rounds = fc.array(fc.tuple(assumptionLists, fc.nat(2 ** 20 - 1)), {
  minLength: 4,
  maxLength: 4,
});

/** Each clause is a group of its own. */
function repairOf(clauses, variables, isTrueAtHome) {
  const repair = new Repair();
  clauses.forEach((clause, id) => repair.clauses.add(clause, id));
  repair.extend(variables, (variable) => (isTrueAtHome(variable) ? variable : -variable));
  return repair;
}

function isModel(repair, changes, clauses) {
  const holds = (l) => changes.includes(l) || (repair.reference.holds(l) && !changes.includes(-l));
  return clauses.every((clause) => clause.some(holds));
}

test('from any reference, a decision is right, a core is unsatisfiable, and reaching loses nothing', async () => {
  const outcomes = new Set();
  await forAll(
    fc.tuple(clausesOf(20), fc.nat(255), rounds),
    1000,
    ([clauses, reference, questions]) => {
      const repair = repairOf(clauses, 7, (variable) => (reference >> variable) & 1);
      for (const [assumptions, mask] of questions) {
        const isActive = (id) => ((mask | (mask >> 3)) >> id) & 1;
        const problem = (ids) => [...ids.map((id) => clauses[id]), ...assumptions.map((l) => [l])];
        const satisfiable = (ids) => bruteForce(problem(ids));
        const active = [...clauses.keys()].filter(isActive);
        const result = repair.solve(assumptions, isActive, 5 + (mask % 200), new Deadline());
        outcomes.add(result.outcome);
        if (result.outcome === 'satisfiable') {
          expect(isModel(repair, result.changes, problem(active))).toBe(true);
          if (mask % 2 === 0) repair.reference.move(result.changes);
        }
        if (result.outcome === 'unsatisfiable')
          expect([result.core.every(isActive), satisfiable(result.core)]).toEqual([true, false]);

        const reached = [];
        repair.reach(assumptions, (id) => (reached.push(id), []));
        expect(satisfiable(reached.filter(isActive))).toBe(satisfiable(active));
      }
    },
  );
  expect(outcomes.size).toBe(3);
});

test('with hubs, long chains and learning, on an excursion and after it, it agrees with a solver', async () => {
  const backend = await loadSolver('cadical');
  const satisfiable = (clauses) => {
    const solver = backend.create();
    for (const clause of clauses) solver.addClause(clause);
    const outcome = solver.solve();
    solver.dispose();
    return outcome === 'satisfiable';
  };
  const over = (most) => fc.integer({ min: -most, max: most - 1 }).map((n) => (n < 0 ? n : n + 1));
  const clause = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(over(60), over(60), over(60)) },
    { weight: 2, arbitrary: fc.tuple(over(3), over(60), over(60)) },
    fc.integer({ min: 1, max: 59 }).map((variable) => [-variable, variable + 1]),
  );
  const cases = fc.tuple(
    fc.array(clause, { minLength: 240, maxLength: 240 }),
    fc.array(fc.tuple(over(3), over(60)), { minLength: 8, maxLength: 8 }),
  );
  const outcomes = { satisfiable: 0, unsatisfiable: 0, undecided: 0 };
  await forAll(cases, 150, ([clauses, questions]) => {
    const repair = repairOf(clauses, 60, (variable) => variable % 3 === 0);
    const excursion = new Excursion(repair.reference);
    questions.forEach((assumptions, round) => {
      if (round === 5) excursion.return();
      const isActive = (id) => id >= 8 * (round % 5);
      const units = assumptions.map((literal) => [literal]);
      const result = repair.solve(assumptions, isActive, Infinity, new Deadline());
      outcomes[result.outcome]++;
      if (result.outcome === 'satisfiable') {
        const active = clauses.filter((_, id) => isActive(id));
        expect(isModel(repair, result.changes, [...active, ...units])).toBe(true);
        excursion.move(result.changes);
      } else if (result.outcome === 'unsatisfiable') {
        expect(result.core.every(isActive)).toBe(true);
        expect(satisfiable([...result.core.map((id) => clauses[id]), ...units])).toBe(false);
      }
    });
    excursion.return();
    expect([3, -4, 60].every((literal) => repair.reference.holds(literal))).toBe(true);
  });
  expect(Math.min(outcomes.satisfiable, outcomes.unsatisfiable)).toBeGreaterThan(100 * SHARE);
});

test('a pinned literal counts as assumed in every search, until it is unpinned', async () => {
  const cases = fc.tuple(clausesOf(14), fc.nat(255), fc.nat(255), assumptionLists);
  const outcomes = new Set();
  await forAll(cases, 1000, ([clauses, reference, mask, assumptions]) => {
    const isTrueAtHome = (variable) => (reference >> variable) & 1;
    const repair = repairOf(clauses, 7, isTrueAtHome);
    const variables = [1, 2, 3, 4, 5, 6, 7].filter((variable) => (mask >> variable) & 1);
    const pinned = variables.map((variable) => (isTrueAtHome(variable) ? variable : -variable));
    const agrees = (literals) => {
      const { outcome } = repair.solve(assumptions, () => true, Infinity, new Deadline());
      outcomes.add(outcome);
      const units = literals.map((literal) => [literal]);
      expect(outcome === 'satisfiable').toBe(bruteForce([...clauses, ...units]));
    };
    for (const literal of pinned) repair.pin(literal);
    agrees([...pinned, ...assumptions]);
    agrees([...pinned, ...assumptions]);
    repair.unpin();
    agrees(assumptions);
  });
  expect(outcomes.size).toBe(2);
});

/** Clauses that hold in the reference and that nothing reaches, so that the others are a small part. */
const padding = (variable, count) => Array.from({ length: count }, () => [variable, -variable]);

test('a solver on the part that is reached decides as one on everything would', async () => {
  const cases = fc.tuple(clausesOf(20), fc.nat(255), rounds);
  const answers = new Set();
  await forAll(cases, 500, ([clauses, reference, questions]) => {
    const repair = repairOf([...clauses, ...padding(8, 100)], 8, (v) => (reference >> v) & 1);
    const solver = new PartSolver(repair);
    for (const [literals, mask] of questions) {
      const isActive = (id) => ((mask | (mask >> 3)) >> id) & 1;
      const active = clauses.filter((_, id) => isActive(id));
      const admits = (assumed) => bruteForce([...active, ...assumed.map((literal) => [literal])]);
      answers.add(admits(literals));
      expect(solver.admits(literals, isActive, new Deadline())).toBe(admits(literals));
      expect(solver.possibleAmong(literals, isActive, new Deadline())).toEqual(
        new Set(literals.filter((literal) => admits([literal]))),
      );
    }
  });
  expect(answers.size).toBe(2);
});

test.each([
  ['large', 3, 0],
  ['hard', 10, 3000],
])('a part that is too %s gets no answer, and never a no', (_, holes, spare) => {
  const solverFor = () =>
    new PartSolver(repairOf([...pigeons(holes, 1), ...padding(200, spare)], 200, () => false));
  expect(solverFor().admits([1], () => true, new Deadline())).toBeUndefined();
  expect(solverFor().possibleAmong([1, 199], () => true, new Deadline())).toBeUndefined();
});
