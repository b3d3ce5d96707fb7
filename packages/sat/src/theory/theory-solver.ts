import type { Deadline } from '@klm/common';
import { satisfiable } from '../backend.js';
import type { Backend } from '../backend.js';
import type { Clause } from '../encoder.js';
import { Model } from '../model.js';
import { possibleAmong } from '../possible.js';
import type { Literal, Solver } from '../solver.js';
import type { Holds, Theory, Unknown } from './theory.js';

interface Unsatisfiable {
  readonly outcome: 'unsatisfiable';
  /** Assumptions that cannot hold together. */
  readonly failed: readonly Literal[];
}

/** An assignment that satisfies the clauses, and that the theory has not refuted. It may be no model. */
interface Unrefuted {
  readonly outcome: 'unknown';
  readonly candidate: Model;
}

export type Refutation = Unsatisfiable | Unrefuted;

export type Checked<Witness, Doubt> =
  | Unsatisfiable
  | Unknown<Doubt>
  | {
      readonly outcome: 'satisfiable';
      readonly model: Model;
      readonly witness: Witness | undefined;
    };

/** Any back-end under a theory. With no theory, every assignment of the back-end is a model. */
export class TheorySolver<Witness, Doubt> {
  readonly #solver: Required<Solver>;
  readonly #holds: Holds = (literal) => this.#solver.value(literal);

  constructor(
    backend: Backend,
    public theory?: Theory<Witness, Doubt>,
  ) {
    this.#solver = backend.create();
  }

  addClause(clause: Clause): void {
    this.#solver.addClause(clause);
  }

  prefer(literal: Literal): void {
    this.#solver.prefer(literal);
  }

  /** Whether it proves that the assumptions cannot hold. */
  refutes(assumptions: readonly Literal[], deadline: Deadline): boolean {
    while (satisfiable(this.#solver, assumptions, deadline)) {
      const lemmas = this.theory?.lemmas(this.#holds, assumptions) ?? [];
      if (lemmas.length === 0) return false;
      for (const lemma of lemmas) this.addClause(lemma);
    }
    return true;
  }

  /**
   * The same, with what it found.
   *
   * @param variables - How many variables a candidate gives values to.
   */
  refute(assumptions: readonly Literal[], variables: number, deadline: Deadline): Refutation {
    if (this.refutes(assumptions, deadline)) return this.#refuted();
    return { outcome: 'unknown', candidate: Model.read(this.#solver, variables) };
  }

  /** Looks for a model, with the theory's witness to it. */
  check(
    assumptions: readonly Literal[],
    variables: number,
    deadline: Deadline,
  ): Checked<Witness, Doubt> {
    while (satisfiable(this.#solver, assumptions, deadline)) {
      const answer = this.theory?.check(this.#holds, assumptions);
      if (!answer || answer.outcome === 'satisfiable') {
        const model = Model.read(this.#solver, variables);
        return { outcome: 'satisfiable', model, witness: answer?.witness };
      }
      if (answer.outcome === 'unknown') return answer;
      for (const lemma of answer.lemmas) this.addClause(lemma);
    }
    return this.#refuted();
  }

  /** Those of some literals that it cannot refute. */
  unrefutedAmong(
    literals: readonly Literal[],
    fresh: () => Literal,
    deadline: Deadline,
  ): Set<Literal> {
    const admits = (literal: Literal): boolean => !this.refutes([literal], deadline);
    // A theory looks only at what an assignment was asked for, so each literal needs one of its own.
    if (this.theory) return new Set(literals.filter(admits));
    return possibleAmong(literals, { solver: this.#solver, fresh, admits });
  }

  dispose(): void {
    this.#solver.dispose();
  }

  #refuted(): Unsatisfiable {
    return { outcome: 'unsatisfiable', failed: this.#solver.failedAssumptions() };
  }
}
