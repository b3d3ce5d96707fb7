import type { Model } from '../model.js';
import type { Literal } from '../solver.js';
import { without, type Members } from './members.js';
import type { Selectable } from './selectable.js';

/** Members that are satisfiable together, and a model that shows it. */
export interface Satisfied<Id> {
  readonly members: Members<Id>;
  readonly model: Model;
}

/**
 * A maximal subset of `pool` that is satisfiable with the members of `kept` and the assumptions.
 * It holds all that the model of `kept` satisfies, which must be a model of the assumptions too.
 */
export function grow<Id>(
  selectable: Selectable<Id>,
  pool: Members<Id>,
  kept: Satisfied<Id>,
  assumptions: readonly Literal[],
): Satisfied<Id> {
  let { model } = kept;
  for (;;) {
    const members = selectable.satisfied(model, pool);
    const others = selectable.select(without(pool, members));
    if (others.length === 0) return { members, model };
    const better = selectable.modelWithAny(kept.members.concat(members), assumptions, others);
    if (!better) return { members, model };
    model = better;
  }
}

/** Grows `kept` by a maximal subset of each pool in turn. */
export function growInTurn<Id>(
  selectable: Selectable<Id>,
  pools: readonly Members<Id>[],
  kept: Satisfied<Id>,
  assumptions: readonly Literal[],
): Members<Id> {
  for (const pool of pools) {
    const { members, model } = grow(selectable, pool, kept, assumptions);
    kept = { members: kept.members.concat(members), model };
  }
  return kept.members;
}
