// Checks what a back-end from outside answers. A slip there would otherwise be a wrong answer.
import { misuse } from '@klm/common';
import type { Literal, Outcome, Solver, SolverFactory } from './solver.js';

class CustomSolver implements Solver {
  #assumptions: readonly Literal[] = [];

  constructor(
    private readonly inner: Solver,
    private readonly onDispose: () => void,
  ) {}

  // The lists are copied, because some solvers sort or keep what they are given.
  addClause(literals: readonly Literal[]): void {
    this.inner.addClause([...literals]);
  }

  prefer(literal: Literal): void {
    this.inner.prefer?.(literal);
  }

  solve(assumptions: readonly Literal[] = [], shouldStop?: () => boolean): Outcome {
    this.#assumptions = [...assumptions];
    const outcome = this.inner.solve([...assumptions], shouldStop);
    if (outcome !== 'satisfiable') return outcome;
    for (const literal of assumptions) {
      const isPositive = literal > 0;
      if (this.value(Math.abs(literal)) === isPositive) continue;
      throw new TypeError(`The solver's model makes the assumption ${literal} false.`);
    }
    return outcome;
  }

  value(literal: Literal): boolean {
    const value: unknown = this.inner.value(literal);
    if (typeof value === 'boolean') return value;
    throw misuse("The result of the solver's value()", 'true or false', value);
  }

  failedAssumptions(): Literal[] {
    const result: unknown = this.inner.failedAssumptions();
    if (!(Symbol.iterator in Object(result))) {
      throw misuse("The result of the solver's failedAssumptions()", 'an array', result);
    }
    const failed = [...(result as Iterable<Literal>)];
    const assumed = new Set(this.#assumptions);
    for (const literal of failed) {
      if (assumed.has(literal)) continue;
      const hint = assumed.has(-literal) ? ' Give each as it was assumed, not negated.' : '';
      throw new TypeError(
        `The solver's failedAssumptions() gave ${String(literal)}, which was not assumed.${hint}`,
      );
    }
    // An empty core is what a solver that cannot tell would give. All the assumptions are a core.
    return failed.length > 0 ? failed : [...assumed];
  }

  dispose(): void {
    this.onDispose();
    this.inner.dispose();
  }
}

export function checkedFactory(factory: SolverFactory): SolverFactory {
  const inUse = new WeakSet<Solver>();
  return () => {
    const solver = factory();
    if (typeof solver?.solve !== 'function')
      throw misuse("The factory's result", 'a solver', solver);
    if (inUse.has(solver)) {
      throw new TypeError('The factory gave a solver that is in use. It must make a new one.');
    }
    inUse.add(solver);
    return new CustomSolver(solver, () => inUse.delete(solver));
  };
}
