import type { Literal } from '../solver.js';
import type { Members } from './members.js';
import type { Selectable } from './selectable.js';

/**
 * The value of each variable on which all models of some members and assumptions agree. Each model
 * that is found counts against all the literals that it falsifies. There must be one.
 *
 * @param onStep - Is told how many variables are known to take both values.
 */
export function backboneOf<Id, Key>(
  selectable: Selectable<Id>,
  members: Members<Id>,
  assumptions: readonly Literal[],
  variables: ReadonlyMap<Key, number>,
  onStep?: (free: number) => void,
): Map<Key, boolean> {
  for (const variable of variables.values()) selectable.observe(variable);
  let { model } = selectable.check(members, assumptions);
  if (!model) throw new Error('The solver contradicted an earlier answer.');
  const candidates = new Map<Key, Literal>();
  for (const [key, variable] of variables) candidates.set(key, model.literalOf(variable));
  while (model) {
    for (const [key, literal] of candidates) {
      if (model.holds(literal)) selectable.prefer(-literal);
      else candidates.delete(key);
    }
    onStep?.(variables.size - candidates.size);
    const against = [...candidates.values()].map((literal) => -literal);
    model = selectable.modelWithAny(members, assumptions, against);
  }
  return new Map([...candidates].map(([key, literal]) => [key, literal > 0]));
}
