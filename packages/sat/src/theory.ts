// The seam for what says more than clauses can, such as sums and roles.
import type { Literal, Outcome, Solver } from './solver.js';

/** Looks at models, and refuses those that are impossible for reasons of its own. */
export interface Theory {
  /**
   * Clauses that the model breaks and that every possible model keeps, or none if it is accepted. The
   * solver must not be changed meanwhile.
   *
   * @param holds - Whether a literal is true in the model.
   */
  objections(
    holds: (literal: Literal) => boolean,
    assumptions: readonly Literal[],
  ): readonly (readonly Literal[])[];
}

/** A solver whose models are those of another that a theory accepts. */
export class TheorySolver implements Required<Solver> {
  constructor(
    private readonly inner: Required<Solver>,
    private readonly theory: Theory,
  ) {}

  addClause(literals: readonly Literal[]): void {
    this.inner.addClause(literals);
  }

  prefer(literal: Literal): void {
    this.inner.prefer(literal);
  }

  solve(assumptions: readonly Literal[] = [], shouldStop?: () => boolean): Outcome {
    for (;;) {
      const outcome = this.inner.solve(assumptions, shouldStop);
      if (outcome !== 'satisfiable') return outcome;
      const clauses = this.theory.objections((literal) => this.value(literal), assumptions);
      if (clauses.length === 0) return outcome;
      for (const clause of clauses) this.inner.addClause(clause);
      if (shouldStop?.()) return 'interrupted';
    }
  }

  value(literal: Literal): boolean {
    return this.inner.value(literal);
  }

  failedAssumptions(): Literal[] {
    return this.inner.failedAssumptions();
  }

  dispose(): void {
    this.inner.dispose();
  }
}
