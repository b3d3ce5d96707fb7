import type { Closure, ClosureName, QueryOptions } from '@klm/ranking';
import type { Caveat, World } from '@klm/syntax';
import type { Citation } from './citation.js';

/** Options for an explanation. */
export interface ExplainOptions<C extends ClosureName = Closure> extends QueryOptions<C> {
  /** The most justifications, and the most bases, to find: 10 by default, or `Infinity` for all. */
  readonly max?: number | undefined;
  /** Whether to find the single further facts that would change the answer. */
  readonly whatIf?: boolean | undefined;
  /** Whether to find strong justifications and corrections. The closure must be rational. */
  readonly strong?: boolean | undefined;
  /** Called as soon as the answer is known, before the search for its reasons, which can be long. */
  readonly onAnswer?: ((answer: EarlyAnswer) => void) | undefined;
}

/** An answer, with the evidence that is cheap to find. */
export interface EarlyAnswer {
  /** Whether the query follows. */
  readonly entailed: boolean;
  /** The rank of the query's antecedent, or `null` for the infinite rank. */
  readonly rank: number | null;
  /** A minimal set that rules the antecedent out on the rank below. Empty at 0 and at infinity. */
  readonly conflict: readonly Citation[];
}

/** One further fact about a case. */
export interface Fact {
  /** An atom of the base. */
  readonly atom: string;
  /** Its value. */
  readonly value: boolean;
}

/** Why some statements of one rank were given up. */
export interface Reason {
  /** Their rank. */
  readonly rank: number;
  /** The statements given up. */
  readonly discarded: readonly Citation[];
  /**
   * A minimal set that rules out the query's antecedent. Under `preferential` it rules out the
   * antecedent together with the negated consequent.
   */
  readonly conflict: readonly Citation[];
}

/** One set of statements that a closure reasons from: all but those discarded. */
export interface ExplainedBase {
  /** The statements that are not in this base. */
  readonly discarded: readonly Citation[];
  /** Why each of them is not. */
  readonly reasons: readonly Reason[];
  /** The minimal subsets of this base that entail the query. */
  readonly justifications: readonly (readonly Citation[])[];
}

/** A default of an ontology whose antecedent is impossible, so that it binds related individuals too. */
export interface BecameStrict {
  /** The default. */
  readonly statement: Citation;
  /** A minimal set that ruled its antecedent out, before it was strict. */
  readonly conflict: readonly Citation[];
}

/** A default with its impact under c-inference. */
export interface Impact extends Citation {
  /** A whole number above 0, in decimal, since it can be past 2^53. */
  readonly impact: string;
}

/** A world, and what it costs under some impacts. */
export interface CostedWorld {
  /** In a large base it leaves out the atoms that have no bearing on the query. */
  readonly world: World;
  /** The sum of the impacts of `broken`, in decimal. */
  readonly cost: string;
  /** The defaults that it breaks, apart from any whose impact is 0. */
  readonly broken: readonly Impact[];
}

/**
 * An answer and the reasons for it, as plain data that is safe for JSON and `postMessage`. Where the
 * closure can be c-inference, as with a reasoner whose default it is, use `Explanation<ClosureName>`.
 */
export interface Explanation<C extends ClosureName = Closure> {
  /** The query as it was written. */
  readonly query: string;
  /** The closure that decided it. */
  readonly closure: C;
  /** The answer. */
  readonly entailed: boolean;
  /** The rank of the query, or `null` if its antecedent is impossible. */
  readonly rank: number | null;
  /** Whether a defeasible query holds only because its antecedent is impossible. */
  readonly vacuous: boolean;
  /** Present if the base is only part of an OWL file. */
  readonly caveat?: Caveat;
  /** The statements that are missing from any of `bases`. */
  readonly discarded: readonly Citation[];
  /** The minimal sets that entail the query within a base, by size and then by line. */
  readonly justifications: readonly (readonly Citation[])[];
  /**
   * For a yes, the closure's bases; for a no, one base that does not entail the query. Only
   * `system-w` and `lexicographic` can have more than one.
   */
  readonly bases: readonly ExplainedBase[];
  /** Whether every justification and every base is listed. */
  readonly complete: boolean;
  /** Whether the time budget ended the search for reasons. The answer is certain all the same. */
  readonly timedOut: boolean;
  /** For a no, the statements that were kept. It is `null` under c-inference, which keeps no set. */
  readonly remaining: readonly Citation[] | null;
  /**
   * For a no, a world of the remaining statements in which the antecedent holds and the consequent
   * does not. In a large base it leaves out the atoms that have no bearing on the query.
   */
  readonly counterexample: World | null;
  /**
   * For a no, a minimal set that is consistent with the antecedent and would entail the query, but
   * uses a discarded statement.
   */
  readonly blocked: readonly Citation[] | null;
  /** Whether the bounded search for a blocked argument gave up, so that one may still exist. */
  readonly blockedGaveUp: boolean;
  /** In an ontology, the defaults that count as strict in these justifications and conflicts, if any do. */
  readonly becameStrict?: readonly BecameStrict[];
  /** For a no under c-inference: impacts that accept every default and not the query. The rest are 0. */
  readonly impacts?: readonly Impact[];
  /** With `impacts`, the cheapest worlds of the antecedent. */
  readonly cheapest?: {
    /** The cheapest in which the consequent fails, which is the counterexample. */
    readonly counterexample: CostedWorld;
    /** The cheapest in which it holds, which costs no less, or `null` if there is none. */
    readonly agreeing: CostedWorld | null;
  };
  /**
   * For a yes under c-inference that has no justification: defaults such that all impacts that accept
   * them accept the query. They are a minimal such set, unless the bounded search for one ran out.
   */
  readonly forcedBy?: readonly Citation[];
  /**
   * With the `whatIf` option: each fact, about an atom that the query lacks, that is possible with
   * the antecedent and gives the other answer when added to it. If `timedOut`, there may be more.
   */
  readonly whatIf?: readonly Fact[];
  /**
   * With the `strong` option: the minimal sets that give this answer whatever else is kept or
   * dropped, by size and then by line.
   */
  readonly strong?: readonly (readonly Citation[])[];
  /** With `strong`, the minimal sets whose removal gives the other answer, in the same order. */
  readonly corrections?: readonly (readonly Citation[])[];
  /** With `strong`, whether every strong justification and every correction is listed. */
  readonly strongComplete?: boolean;
}
