import type { Deadline } from '@klm/common';
import type { Formula } from '@klm/syntax';
import { literalOf } from '@klm/syntax/internal';
import type { Ranks } from '../ranks.js';
import type { StatementIndex, Statements } from '../statement-index.js';

/** Picks some statements of a base. */
export type Active = (statement: StatementIndex) => boolean;

/** Values for some atoms. */
export type Literals = Map<string, boolean>;

/**
 * The statements that can matter to some formulas. Any set of statements is possible with those formulas
 * just if its share of the module is.
 */
export interface Module {
  /** In source order. */
  readonly statements: Statements;
  /** The value that an atom must be given for all other statements to hold, if it needs one. */
  readonly fixedValue: (atom: string) => boolean | undefined;
}

/** What else must be served: nothing, each antecedent that is found, or any formula over such a default's atoms. */
export type Scope = 'seeds' | 'antecedents' | 'atoms';

/** Seeds that stand for every formula over some atoms. */
export function eitherWay(atoms: Iterable<string>): Formula[] {
  return [...atoms].flatMap((atom) => [literalOf(atom, true), literalOf(atom, false)]);
}

/** All that reasoning asks about the material forms of one base. */
export interface Checker {
  /**
   * At each pull, the active defaults whose antecedent is possible with the active statements. At
   * first all are active, and the caller makes those of one pull inactive before the next.
   */
  tolerated(isActive: Active, deadline: Deadline): Iterable<Statements>;
  /** The least rank, up to `to`, from which the statements admit some formulas, or else `Infinity`. */
  leastRank(
    formulas: Formula[],
    ranks: Ranks,
    from: number,
    to: number,
    deadline: Deadline,
  ): number;
  /** The literals over some atoms that follow from facts and the active statements, which admit them. */
  entailed(
    facts: Formula,
    isActive: Active,
    atoms: readonly string[],
    deadline: Deadline,
  ): Literals;
  moduleOf(seeds: Formula[], scope: Scope, deadline: Deadline): Module;
  /** Whether some formulas are possible with the active statements. */
  admits(formulas: Formula[], isActive: Active, deadline: Deadline): boolean;

  // Each of these may answer less sharply than it could. That costs its caller time, and nothing else.

  /** The defaults that an antecedent costs, if System W and lexicographic closure are shown to keep one set. */
  soleLoss(
    antecedent: Formula,
    ranks: Ranks,
    deadline: Deadline,
  ): ReadonlySet<StatementIndex> | undefined;
  /** The inactive defaults that some world of a default's antecedent and the active statements may break. */
  brokenFor(statement: StatementIndex, isActive: Active, deadline: Deadline): Statements | 'all';
  /** For each finitely ranked default: all those up to its rank that it may clash with, and perhaps more. */
  rivals(
    ranks: Ranks,
    extendsRational: boolean,
    deadline: Deadline,
  ): (statement: StatementIndex) => Statements;

  dispose(): void;
}
