import type { Model } from '../model.js';
import type { Literal } from '../solver.js';
import { without, type Members } from './members.js';
import type { Selectable } from './selectable.js';

/** Members that are satisfiable together, and a model that shows it. */
export interface Satisfied<Id> {
  readonly members: Members<Id>;
  readonly model: Model;
}

/** Literals that a model should have. */
export interface Wishes {
  readonly literals: readonly Literal[];
  /** Those of some of them that a model meets: at least all that are true in it. */
  metBy(model: Model, literals: readonly Literal[]): readonly Literal[];
}

/**
 * Improves a model of the assumptions until it meets a maximal set of wishes, or for `maxSteps`.
 * Each step only adds to the assumptions of the last, which a solver can reuse.
 */
export function maximise(
  selectable: Selectable<unknown>,
  first: Model,
  assumptions: readonly Literal[],
  wishes: Wishes,
  maxSteps = Infinity,
): Model {
  let model = first;
  let met = wishes.metBy(model, wishes.literals);
  let unmet = without(wishes.literals, met);
  if (unmet.length === 0) return model;
  const guard = selectable.encoder.fresh();
  let assumed = [...assumptions, guard];
  for (let steps = 0; steps < maxSteps && unmet.length > 0; steps++) {
    assumed = assumed.concat(met);
    selectable.addClause([-guard, ...unmet]);
    const better = selectable.check([], assumed).model;
    if (!better) break;
    model = better;
    met = wishes.metBy(model, unmet);
    unmet = without(unmet, met);
  }
  selectable.addClause([-guard]);
  return model;
}

/**
 * A subset of `pool` that is satisfiable with the members of `kept` and the assumptions, and maximal
 * unless `maxSteps` ends the search. It holds all that the model of `kept` satisfies, which must be
 * a model of the assumptions too.
 */
export function grow<Id>(
  selectable: Selectable<Id>,
  pool: Members<Id>,
  kept: Satisfied<Id>,
  assumptions: readonly Literal[],
  maxSteps = Infinity,
): Satisfied<Id> {
  const wishes: Wishes = {
    literals: selectable.select(pool),
    metBy(model, selectors) {
      const members = selectable.selectedBy(selectors);
      return selectable.select(selectable.satisfied(model, members));
    },
  };
  const fixed = assumptions.concat(selectable.select(kept.members));
  const model = maximise(selectable, kept.model, fixed, wishes, maxSteps);
  return { members: selectable.satisfied(model, pool), model };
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
