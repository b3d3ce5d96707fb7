import type { Literal } from '@klm/sat';
import { fewestViolations, without } from '@klm/sat/internal';
import type { QueryModule } from '../query-module.js';
import { conflictInMaximalSet, type KeptSets } from './kept-sets.js';

/** Lexicographic closure (Lehmann): keep as many statements as possible, from the top rank down. */
export function lexicographicSets(module: QueryModule): KeptSets {
  const { selectable } = module;
  const remaining = module.remaining();
  const ranks = module.contested();
  const contested = ranks.flat();
  // These assumptions admit exactly the worlds of the kept sets.
  let best: Literal[] = [...module.supposing, ...selectable.select(remaining)];
  for (const rank of ranks) best = best.concat(fewestViolations(selectable, rank, best));

  return {
    *including(assumptions) {
      const unseen = selectable.encoder.fresh();
      for (;;) {
        const { model } = selectable.check([], [...best, ...assumptions, unseen]);
        if (!model) return;
        const kept = selectable.satisfied(model, contested);
        yield remaining.concat(kept);
        selectable.addClause([-unseen, ...selectable.select(without(contested, kept))]);
      }
    },
    conflict: conflictInMaximalSet(module),
  };
}
