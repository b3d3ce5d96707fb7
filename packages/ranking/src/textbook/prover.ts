import { Deadline, misuse } from '@klm/common';
import type { Backend } from '@klm/sat';
import { Encoder, satisfiable } from '@klm/sat/internal';
import { not, type Budget, type Formula, type Statement } from '@klm/syntax';
import { materialOf } from '@klm/syntax/internal';

/** What an error calls these procedures, which know nothing of roles. */
export const TEXTBOOK = 'The textbook procedures';

/** Options for a textbook procedure. */
export interface TextbookOptions<Step> extends Budget {
  /** Called with each step as it is taken. */
  readonly onStep?: ((step: Step) => void) | undefined;
}

/** Classical entailment as the papers use it: one check at a time, each on a fresh solver. */
export class Prover<Step> {
  readonly deadline: Deadline;
  readonly report: (step: Step) => void;

  constructor(
    private readonly backend: Backend,
    options: TextbookOptions<Step>,
  ) {
    if (typeof backend?.create !== 'function') {
      throw misuse('The solver', 'a back-end from loadSolver', backend);
    }
    this.deadline = new Deadline(options);
    this.report = options.onStep ?? ((): void => {});
  }

  /** Whether the material forms of the statements entail a formula. */
  entails(statements: readonly Statement[], conclusion: Formula): boolean {
    const solver = this.backend.create();
    try {
      const encoder = new Encoder((clause) => solver.addClause(clause), this.deadline);
      for (const formula of [...statements.map(materialOf), not(conclusion)]) {
        for (const clause of encoder.clauses(formula)) solver.addClause(clause);
      }
      return !satisfiable(solver, [], this.deadline);
    } finally {
      solver.dispose();
    }
  }
}
