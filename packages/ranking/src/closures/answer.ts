// What a closure is: a function from a question to its answer. The evidence is found on demand.
import type { Monotone } from '@klm/sat/internal';
import type { Question } from '../question.js';
import type { WholeWorld } from '../query-module.js';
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

/** A yes that has no justification, but defaults whose acceptance forces it. */
export interface Forcing {
  readonly pool: Statements;
  readonly forces: Monotone<StatementIndex>;
  /** Defaults that force it, though perhaps more than are needed. */
  readonly found: Statements;
}

export interface PricedWorld {
  readonly world: WholeWorld;
  readonly cost: bigint;
  /** The defaults that it pays for. */
  readonly broken: Statements;
}

/** Impacts that do not accept the query, and the cheapest worlds of its antecedent under them. */
export interface Prices {
  readonly impacts: ReadonlyMap<StatementIndex, bigint>;
  readonly against: PricedWorld;
  readonly agreeing: PricedWorld | undefined;
}

/** The evidence for a no. */
export interface Refutation {
  readonly discards: readonly Discard[];
  readonly counterexample: WholeWorld;
  readonly prices?: Prices;
}

export type Answer =
  | { readonly entailed: true; grounds(): Iterable<Grounds>; readonly forcing?: Forcing }
  | { readonly entailed: false; refutation(): Refutation };

/** What a set of statements lacks. */
export interface Loss {
  /** Every statement below this rank. */
  readonly below: number;
  readonly others: ReadonlySet<StatementIndex>;
}

export interface ClosureRules {
  answer(question: Question): Answer;
  /**
   * One or more sets, by what they lack, each of which entails all that the closure concludes from
   * the question's antecedent. That must be possible. They spare a situation a question an atom.
   */
  losses(question: Question): Iterable<Loss>;
  /**
   * Whether the closure concludes just what all of those sets entail, and each holds the statements
   * that rational closure keeps.
   */
  readonly keepsSets: boolean;
}
