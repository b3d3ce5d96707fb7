import { firstMinimal, Selectable, Separation, shrink } from '@klm/sat/internal';
import { Unsatisfiable, without } from '@klm/sat/internal';
import { and, not } from '@klm/syntax';
import type { Slice } from '../slice.js';
import type { StatementIndex, Statements } from '../statement-index.js';
import { failingSet, type KeptSets } from './kept-sets.js';
import { lexicographicSets } from './lexicographic.js';

/** How many more candidates are tried for a conflict that is the same on every solver. */
const TIDYING_ROUNDS = 30;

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
  const unknown = new Set(slice.contested().flat());
  /** Each default that is known to be relevant, with a conflict that makes it so. */
  const dropped = new Map<StatementIndex, Statements>();

  /** The defaults that may join a statement in a conflict that makes it relevant. */
  function partners(statement: StatementIndex): Statements {
    const least = relevant === 'lowest' ? slice.rankOf(statement) : 0;
    const defaults = slice.where((rank) => rank >= least && rank < Infinity);
    return without(defaults, [statement]);
  }

  /**
   * A statement is in a conflict when some set is consistent without it, and inconsistent with it.
   * The search adds many clauses that would slow every later one, so it has a solver of its own.
   */
  function search<T>(
    statement: StatementIndex,
    maxRounds: number,
    use: (separation: Separation<StatementIndex>) => T,
  ): T {
    const { backend, formulas, deadline } = selectable;
    const formula = formulas.get(statement)!;
    const broken = and(antecedent, not(formula));
    const held = and(antecedent, formula);
    const own = new Selectable(backend, formulas, deadline);
    try {
      return use(new Separation(own, infinite, broken, held, maxRounds));
    } finally {
      own.dispose();
    }
  }

  function isRelevant(statement: StatementIndex): boolean {
    if (!unknown.has(statement)) return dropped.has(statement);
    const tested = search(statement, Infinity, (separation) =>
      separation.test(partners(statement)),
    );
    unknown.delete(statement);
    if (tested.outcome !== 'has') return false;
    // One conflict settles all its members at once.
    const conflict = shrink(conflictsGivenInfinite, [statement, ...tested.witness]);
    const highest = relevant === 'lowest' ? slice.rankOf(statement) : slice.rank - 1;
    for (const other of conflict.filter((member) => slice.rankOf(member) <= highest)) {
      unknown.delete(other);
      dropped.set(other, conflict);
    }
    return true;
  }

  return {
    *including() {
      for (const statement of unknown) isRelevant(statement);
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
      const others = search(statement, TIDYING_ROUNDS, (separation) =>
        firstMinimal(separation, partners(statement)),
      );
      const defaults = others ? [statement, ...others] : dropped.get(statement)!;
      return slice.firstConflict([...infinite, ...defaults])!;
    },
  };
}
