/** A variable's number, from 1, or its negation for the negative literal. */
export type Literal = number;

/** The result of one call of {@link Solver.solve}. */
export type Outcome = 'satisfiable' | 'unsatisfiable' | 'interrupted';

/** An incremental SAT solver. Variables exist as soon as they are mentioned. */
export interface Solver {
  // Specify

  /** Adds a clause for good. It may be empty or repeat a literal. Valid between calls of `solve`. */
  addClause(literals: readonly Literal[]): void;
  /** A hint to try this literal first, until its variable gets another hint. */
  prefer?(literal: Literal): void;

  // Solve

  /**
   * Solves the clauses together with `assumptions`, which hold for this call alone. A long search
   * calls `shouldStop` now and then, and ends as `interrupted` if it returns true. The solver can
   * be used again whatever the outcome.
   */
  solve(assumptions?: readonly Literal[], shouldStop?: () => boolean): Outcome;

  // Read

  /** Whether a literal is true in the model. Valid after `satisfiable`, until the next change. */
  value(literal: Literal): boolean;
  /**
   * Assumptions that are unsatisfiable with the clauses; the fewer the better. Valid after
   * `unsatisfiable`, until the next change.
   */
  failedAssumptions(): Literal[];

  /** Frees the solver. No other call is valid afterwards. */
  dispose(): void;
}

/** Makes a new, empty solver each time that it is called. */
export type SolverFactory = () => Solver;
