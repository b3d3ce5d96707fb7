import type { Literal } from '@klm/sat';
import { without, type Members } from '@klm/sat/internal';
import type { Slice } from '../slice.js';
import { conflictInMaximalBase, type Bases } from './bases.js';

/**
 * System W (Komo and Beierle): keep a maximal set of statements, from the top rank down. Each
 * candidate world is improved to a base, which then rules out every world that is no better.
 */
export function systemW(slice: Slice): Bases {
  const { formulas, supposing } = slice;
  const [remaining, ranks] = [slice.remaining(), slice.contested()];

  /** A base at least as good as the latest model. */
  function improve(): Members {
    let base: Members = remaining;
    for (const rank of ranks) base = base.concat(formulas.grow(rank, base, supposing));
    return base;
  }

  /** Under `guard`, a world matches the base down to some rank, and there keeps what it drops. */
  function requireEscapeFrom(base: Members, guard: Literal): void {
    const inBase = new Set(base);
    for (const rank of ranks) {
      const kept = rank.filter((member) => inBase.has(member));
      const lower = formulas.encoder.fresh();
      formulas.addClause([-guard, lower, ...formulas.select(without(rank, kept))]);
      for (const selector of formulas.select(kept)) formulas.addClause([-lower, selector]);
      guard = lower;
    }
    formulas.addClause([-guard]);
  }

  return {
    *including(assumptions) {
      const unbeaten = formulas.encoder.fresh();
      while (formulas.check(remaining, [...supposing, ...assumptions, unbeaten])) {
        const base = improve();
        yield base;
        requireEscapeFrom(base, unbeaten);
      }
    },
    conflict: conflictInMaximalBase(slice),
  };
}
