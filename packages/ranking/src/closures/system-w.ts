import type { Literal } from '@klm/sat';
import { growInTurn, without } from '@klm/sat/internal';
import type { QueryModule } from '../query-module.js';
import type { Statements } from '../statement-index.js';
import { conflictInMaximalSet, keeping, type KeptSets } from './kept-sets.js';

/**
 * System W (Komo and Beierle): keep a maximal set of statements, from the top rank down. Each
 * candidate world is improved to a kept set, which then rules out every world that is no better.
 */
export function systemWSets(module: QueryModule): KeptSets {
  const { selectable, supposing } = module;
  const remaining = module.remaining();
  const ranks = module.contested();

  /** Under `guard`, a world matches the set down to some rank, and there keeps what it drops. */
  function requireEscapeFrom(set: Statements, guard: Literal): void {
    const inSet = new Set(set);
    let stillMatching = guard;
    for (const rank of ranks) {
      const kept = rank.filter((statement) => inSet.has(statement));
      const dropped = selectable.select(without(rank, kept));
      const matchesHere = selectable.encoder.fresh();
      selectable.addClause([-stillMatching, matchesHere, ...dropped]);
      for (const selector of selectable.select(kept))
        selectable.addClause([-matchesHere, selector]);
      stillMatching = matchesHere;
    }
    selectable.addClause([-stillMatching]);
  }

  return {
    *including(assumptions) {
      const unbeaten = selectable.encoder.fresh();
      for (;;) {
        const { model } = selectable.check(remaining, [...supposing, ...assumptions, unbeaten]);
        if (!model) return;
        const kept = growInTurn(selectable, ranks, { members: remaining, model }, supposing);
        yield kept;
        requireEscapeFrom(kept, unbeaten);
      }
    },
    conflict: conflictInMaximalSet(module),
  };
}

export const systemW = keeping(systemWSets, { areMaximal: true });
