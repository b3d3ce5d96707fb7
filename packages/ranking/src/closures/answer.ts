// What a closure is: a function from a question to its answer. The evidence is found on demand.
import type { Monotone } from '@klm/sat/internal';
import type { Question } from '../question.js';
import type { WholeWorld } from '../slice.js';
import type { StatementIndex, Statements } from '../statement-index.js';

/** Statements of one rank that were given up, and the conflict that is the reason. */
export interface Discard {
  readonly rank: number;
  readonly statements: Statements;
  readonly conflict: Statements;
}

/** One way to a yes. Its justifications are the minimal subsets of `pool` that prove the query. */
export interface Grounds {
  readonly pool: Statements;
  readonly proves: Monotone<StatementIndex>;
  discards(): Discard[];
}

/** The evidence for a no. */
export interface Refutation {
  readonly discards: readonly Discard[];
  readonly counterexample: WholeWorld;
}

export type Answer =
  | { readonly entailed: true; grounds(): Iterable<Grounds> }
  | { readonly entailed: false; refutation(): Refutation };

export interface ClosureRules {
  answer(question: Question): Answer;
}
