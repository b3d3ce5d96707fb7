import type { Cadical } from 'cadical-wasm';
import { loadRuntime, type Runtime } from './cadical-runtime.js';
import type { Literal, Outcome, Solver, SolverFactory } from './solver.js';

/** Most calls end within this many conflicts, and so never need the costly stop callback. */
const QUICK_CONFLICTS = 50;

class CadicalSolver implements Solver {
  readonly #cadical: Cadical;
  #shouldStop: (() => boolean) | undefined;
  #polling = false;

  constructor(private readonly runtime: Runtime) {
    this.#cadical = runtime.run(() => runtime.create());
  }

  addClause(literals: readonly Literal[]): void {
    this.runtime.run(() => this.#cadical.addClause(literals));
  }

  prefer(literal: Literal): void {
    this.runtime.run(() => this.#cadical.phase(literal));
  }

  solve(assumptions: readonly Literal[] = [], shouldStop?: () => boolean): Outcome {
    return this.runtime.run(() => this.#solve(assumptions as Literal[], shouldStop));
  }

  value(literal: Literal): boolean {
    return this.runtime.run(() => this.#cadical.value(literal));
  }

  failedAssumptions(): Literal[] {
    return this.runtime.run(() => this.#cadical.failedAssumptions());
  }

  dispose(): void {
    if (!this.runtime.exhausted) this.#cadical.dispose();
  }

  #solve(assumptions: Literal[], shouldStop: (() => boolean) | undefined): Outcome {
    if (shouldStop && !this.#polling) {
      const status = this.#cadical.solve({ assumptions, conflicts: QUICK_CONFLICTS });
      if (status !== 'unknown') return status;
      this.#cadical.setTerminate(() => this.#shouldStop?.() ?? false);
      this.#polling = true;
    }
    this.#shouldStop = shouldStop;
    const status = this.#cadical.solve({ assumptions });
    return status === 'unknown' ? 'interrupted' : status;
  }
}

export async function loadCadical(): Promise<SolverFactory> {
  const runtime = await loadRuntime();
  return () => new CadicalSolver(runtime);
}
