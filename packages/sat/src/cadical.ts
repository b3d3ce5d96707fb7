import type { Cadical } from 'cadical-wasm';
import type { Literal, Outcome, Solver, SolverFactory } from './solver.js';

/** Most calls end within this many conflicts, and so never need the costly stop callback. */
const QUICK_CONFLICTS = 50;

class CadicalSolver implements Solver {
  #shouldStop: (() => boolean) | undefined;
  #polling = false;

  constructor(private readonly cadical: Cadical) {}

  addClause(literals: readonly Literal[]): void {
    this.cadical.addClause(literals);
  }

  prefer(literal: Literal): void {
    this.cadical.phase(literal);
  }

  solve(given: readonly Literal[] = [], shouldStop?: () => boolean): Outcome {
    const assumptions = given as Literal[];
    if (shouldStop && !this.#polling) {
      const status = this.cadical.solve({ assumptions, conflicts: QUICK_CONFLICTS });
      if (status !== 'unknown') return status;
      this.cadical.setTerminate(() => this.#shouldStop?.() ?? false);
      this.#polling = true;
    }
    this.#shouldStop = shouldStop;
    const status = this.cadical.solve({ assumptions });
    return status === 'unknown' ? 'interrupted' : status;
  }

  value(literal: Literal): boolean {
    return this.cadical.value(literal);
  }

  failedAssumptions(): Literal[] {
    return this.cadical.failedAssumptions();
  }

  dispose(): void {
    this.cadical.dispose();
  }
}

export async function loadCadical(): Promise<SolverFactory> {
  // Without this, the loader would also print a message of its own.
  if (typeof WebAssembly === 'undefined') throw new Error('WebAssembly is not available here');
  const wasm = await import('cadical-wasm');
  const module = await wasm.loadCadical();
  // Lucky phases would find a model that ignores `prefer`.
  return () => new CadicalSolver(new wasm.Cadical(module, { quiet: true, lucky: false }));
}
