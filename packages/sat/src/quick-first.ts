import { DpllSolver } from './dpll/dpll.js';
import { readModel, type InnerSolver } from './model.js';
import type { Literal, Outcome, Solver, SolverFactory } from './solver.js';

/** A search with more conflicts than this gains more from a strong solver than its calls cost. */
const QUICK_CONFLICTS = 5000;

/**
 * Starts on the TypeScript solver, and moves to a stronger one for good at the first hard search.
 * Subset search makes thousands of easy calls, whose cost on WebAssembly is mostly the crossing.
 */
export class QuickFirstSolver implements InnerSolver {
  #solver: Solver = new DpllSolver();

  constructor(private readonly createStrong: SolverFactory) {}

  addClause(literals: readonly Literal[]): void {
    this.#solver.addClause(literals);
  }

  prefer(literal: Literal): void {
    this.#solver.prefer?.(literal);
  }

  solve(assumptions?: readonly Literal[], shouldStop?: () => boolean): Outcome {
    const quick = this.#solver;
    if (!(quick instanceof DpllSolver)) return quick.solve(assumptions, shouldStop);
    const last = quick.conflicts + QUICK_CONFLICTS;
    const isHard = (): boolean => quick.conflicts > last;
    const outcome = quick.solve(assumptions, () => isHard() || shouldStop?.() === true);
    if (outcome !== 'interrupted' || !isHard()) return outcome;
    this.#solver = this.createStrong();
    quick.copyTo(this.#solver);
    return this.#solver.solve(assumptions, shouldStop);
  }

  value(literal: Literal): boolean {
    return this.#solver.value(literal);
  }

  readModel(model: Uint8Array): void {
    readModel(this.#solver, model);
  }

  failedAssumptions(): Literal[] {
    return this.#solver.failedAssumptions();
  }

  dispose(): void {
    this.#solver.dispose();
  }
}
