// The seam for what says more than clauses can, such as sums and roles. A solver proposes an
// assignment, and a theory checks it: lazy SMT (Sebastiani 2007).
import type { Clause } from '../encoder.js';
import type { Literal } from '../solver.js';

/** Whether a literal is true in an assignment that satisfies the clauses. */
export type Holds = (literal: Literal) => boolean;

export type Unknown<Doubt> = { readonly outcome: 'unknown'; readonly doubt: Doubt };

export type TheoryAnswer<Witness, Doubt> =
  | { readonly outcome: 'satisfiable'; readonly witness: Witness }
  | { readonly outcome: 'unsatisfiable'; readonly lemmas: readonly Clause[] }
  | Unknown<Doubt>;

/**
 * A witness shows that an assignment is possible, and a doubt says why the theory cannot tell. A theory
 * that always can has the doubt `never`. Neither call may change the solver.
 */
export interface Theory<Witness, Doubt> {
  /** Clauses that the assignment breaks and every model keeps. It looks for no witness. */
  lemmas(holds: Holds, assumptions: readonly Literal[]): readonly Clause[];
  check(holds: Holds, assumptions: readonly Literal[]): TheoryAnswer<Witness, Doubt>;
}
