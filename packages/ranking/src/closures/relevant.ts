import { firstMinimal, without, type Separation } from '@klm/sat/internal';
import type { QueryModule } from '../query-module.js';
import type { StatementIndex, Statements } from '../statement-index.js';
import { failingSet, type KeptSets } from './kept-sets.js';
import { lexicographicSets } from './lexicographic.js';
import { Relevance } from './relevance.js';

/** How many more candidates are tried for a conflict that is the same on every solver. */
const TIDYING_ROUNDS = 30;
/** After so many candidates in all, the other conflicts stay as they were found. */
const ALL_TIDYING_ROUNDS = 150;

/**
 * The relevant closures (Casini, Meyer, Moodley and Nortjé). Every conflict has a member below the
 * query's rank, and one conflict has none lower than the rank just below it. So dropping stops at
 * the query's rank exactly, and the one kept set lacks just the relevant defaults beneath it.
 *
 * @param counted - Which defaults of a conflict are relevant.
 */
export function relevantSets(module: QueryModule, counted: 'all' | 'lowest'): KeptSets {
  const relevance = new Relevance(module, counted);
  const notYetDropped = (): Statements => without(module.statements, relevance.relevant.keys());
  let tidyingLeft = ALL_TIDYING_ROUNDS;

  return {
    *including() {
      relevance.settleAll();
      yield notYetDropped();
    },
    entails() {
      // Relevance is the hardest to decide, and a no from the strongest closure spares it.
      if (failingSet(module, lexicographicSets(module))) return false;
      // Only the members of a proof need to be known: if none is relevant, the proof is kept.
      for (;;) {
        const check = module.selectable.check(notYetDropped(), module.refuting);
        if (check.model) return false;
        if (!relevance.hasRelevant(check.core)) return true;
      }
    },
    conflict(statement) {
      const tidy = (separation: Separation<StatementIndex>): Statements | undefined => {
        const first = firstMinimal(separation, relevance.partners(statement));
        tidyingLeft -= separation.rounds;
        return first;
      };
      const canTidy = tidyingLeft > 0;
      const others = canTidy ? relevance.search(statement, TIDYING_ROUNDS, tidy) : undefined;
      const defaults = others ? [statement, ...others] : relevance.relevant.get(statement)!;
      return module.firstConflict([...relevance.infinite, ...defaults])!;
    },
  };
}
