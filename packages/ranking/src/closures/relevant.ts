import { firstMinimal, grow, Separation, shrink } from '@klm/sat/internal';
import { Unsatisfiable, without } from '@klm/sat/internal';
import { and, not } from '@klm/syntax';
import type { Slice } from '../slice.js';
import type { StatementIndex, Statements } from '../statement-index.js';
import { failingSet, type KeptSets } from './kept-sets.js';
import { lexicographicSets } from './lexicographic.js';

/** How many more candidates are tried for a conflict that is the same on every solver. */
const TIDYING_ROUNDS = 30;
/** After so many candidates in all, the other conflicts stay as they were found. */
const ALL_TIDYING_ROUNDS = 150;
/** How many candidates each statement gets in the first pass over all of them. */
const FIRST_ROUNDS = 4;
const SETS_REMEMBERED = 8;

/**
 * The relevant closures (Casini, Meyer, Moodley and Nortjé). Every conflict has a member below the
 * query's rank, and one conflict has none lower than the rank just below it. So dropping stops at
 * the query's rank exactly, and the one kept set lacks just the relevant defaults beneath it.
 *
 * @param relevant - Which defaults of a conflict are relevant.
 */
export function relevantSets(slice: Slice, relevant: 'all' | 'lowest'): KeptSets {
  const { selectable, antecedent } = slice;
  const infinite = slice.where((rank) => rank === Infinity);
  const conflictsGivenInfinite = new Unsatisfiable(selectable, slice.supposing, infinite);
  // Lowest rank first: its conflicts are the longest, and settle the most.
  const unknown = new Set(slice.contested().reverse().flat());
  /** Each default that is known to be relevant, with a conflict that makes it so. */
  const dropped = new Map<StatementIndex, Statements>();

  const irrelevant = new Set<StatementIndex>();
  /** Maximal consistent sets that showed some default to be relevant, the latest first. */
  const served: Statements[] = [];
  let tidyingLeft = ALL_TIDYING_ROUNDS;

  /**
   * The defaults that may join a statement in a conflict that makes it relevant. That conflict
   * would make its other members relevant too (all, or those of the same rank), so one that is known
   * to be irrelevant is in no such conflict, and is left out.
   */
  function partners(statement: StatementIndex): Statements {
    const least = relevant === 'lowest' ? slice.rankOf(statement) : 0;
    const defaults = slice.where((rank) => rank >= least && rank < Infinity);
    const idle = [...irrelevant].filter(
      (other) => relevant === 'all' || slice.rankOf(other) === least,
    );
    return without(defaults, [statement, ...idle]);
  }

  /**
   * A statement is in a conflict when some set is consistent without it, and inconsistent with it.
   */
  function search<T>(
    statement: StatementIndex,
    maxRounds: number,
    use: (separation: Separation<StatementIndex>) => T,
  ): T {
    const formula = selectable.formulas.get(statement)!;
    const broken = and(antecedent, not(formula));
    const held = and(antecedent, formula);
    const separation = new Separation(selectable, infinite, broken, held, maxRounds);
    try {
      return use(separation);
    } finally {
      separation.dispose();
    }
  }

  /**
   * Tries the sets that served before. Each is consistent, so if a part of it is inconsistent with
   * the statement, the statement is in every conflict that they hold.
   */
  function recall(statement: StatementIndex): Statements | undefined {
    const allowed = new Set(partners(statement));
    for (const set of served) {
      const members = [statement, ...infinite, ...set.filter((other) => allowed.has(other))];
      const check = selectable.check(members, slice.supposing);
      if (!check.model) return without(check.core, [statement, ...infinite]);
    }
    return undefined;
  }

  /** Keeps a maximal consistent set around a witness. All that it leaves out conflict with it. */
  function remember(witness: Statements): void {
    const members = infinite.concat(witness);
    const { model } = selectable.check(members, slice.supposing);
    const defaults = slice.where((rank) => rank < Infinity);
    served.unshift(grow(selectable, defaults, { members, model: model! }, slice.supposing).members);
    served.splice(SETS_REMEMBERED);
  }

  /** Finds out whether a statement is relevant, unless that takes more than `maxRounds`. */
  function settle(statement: StatementIndex, maxRounds: number): void {
    const recalled = recall(statement);
    if (recalled) return drop(statement, recalled);
    const tested = search(statement, maxRounds, (separation) =>
      separation.test(partners(statement)),
    );
    if (tested.outcome === 'has') {
      remember(tested.witness);
      drop(statement, tested.witness);
    } else if (tested.outcome === 'lacks') {
      unknown.delete(statement);
      irrelevant.add(statement);
    }
  }

  /** @param witness - A consistent set that the statement makes inconsistent. */
  function drop(statement: StatementIndex, witness: Statements): void {
    // One conflict settles all its members at once.
    const conflict = shrink(conflictsGivenInfinite, [statement, ...witness]);
    const highest = relevant === 'lowest' ? slice.rankOf(statement) : slice.rank - 1;
    for (const other of conflict.filter((member) => slice.rankOf(member) <= highest)) {
      unknown.delete(other);
      dropped.set(other, conflict);
    }
  }

  function isRelevant(statement: StatementIndex): boolean {
    if (unknown.has(statement)) settle(statement, Infinity);
    return dropped.has(statement);
  }

  return {
    *including() {
      const total = unknown.size;
      // Easy statements first: each one that is settled makes the hard ones easier, or settles them.
      for (let rounds = FIRST_ROUNDS; unknown.size > 0; rounds *= 3) {
        // One hard statement can settle all the others, so the first gets as much as they do.
        const [first] = unknown;
        const allowance = rounds * unknown.size;
        for (const statement of unknown) {
          selectable.deadline.at('finding the relevant defaults', total - unknown.size, total);
          settle(statement, statement === first ? allowance : rounds);
        }
      }
      yield without(slice.statements, dropped.keys());
    },
    entails() {
      // Relevance is the hardest to decide, and a no from the strongest closure spares it.
      if (failingSet(slice, lexicographicSets(slice))) return false;
      // Only the members of a proof need to be known: if none is relevant, the proof is kept.
      for (;;) {
        const check = selectable.check(without(slice.statements, dropped.keys()), slice.refuting);
        if (check.model) return false;
        if (!check.core.some(isRelevant)) return true;
      }
    },
    conflict(statement) {
      const tidy = (separation: Separation<StatementIndex>): Statements | undefined => {
        const first = firstMinimal(separation, partners(statement));
        tidyingLeft -= separation.rounds;
        return first;
      };
      const others = tidyingLeft > 0 ? search(statement, TIDYING_ROUNDS, tidy) : undefined;
      const defaults = others ? [statement, ...others] : dropped.get(statement)!;
      return slice.firstConflict([...infinite, ...defaults])!;
    },
  };
}
