import type { Literal } from '@klm/sat';
import { fewestViolations, without } from '@klm/sat/internal';
import type { Slice } from '../slice.js';
import { conflictInMaximalBase, type Bases } from './bases.js';

/** Lexicographic closure (Lehmann): keep as many statements as possible, from the top rank down. */
export function lexicographic(slice: Slice): Bases {
  const { formulas } = slice;
  const [remaining, ranks] = [slice.remaining(), slice.contested()];
  const contested = ranks.flat();
  // These assumptions admit exactly the worlds of the bases.
  let best: Literal[] = [...slice.supposing, ...formulas.select(remaining)];
  for (const rank of ranks) best = best.concat(fewestViolations(formulas, rank, best));

  return {
    *including(assumptions) {
      const unseen = formulas.encoder.fresh();
      while (formulas.check([], [...best, ...assumptions, unseen])) {
        const kept = formulas.satisfied(contested);
        yield remaining.concat(kept);
        formulas.addClause([-unseen, ...formulas.select(without(contested, kept))]);
      }
    },
    conflict: conflictInMaximalBase(slice),
  };
}
