import { groupBy, type Deadline } from '@klm/common';
import { satisfiable, type Backend } from '../backend.js';
import { without, type Members, type Monotone } from './members.js';
import { shrink } from './shrink.js';

/** Adds members of `pool` to a seed for as long as it holds none of the sets `found`. */
function maximise<Id>(
  seed: Members<Id>,
  pool: Members<Id>,
  found: readonly Members<Id>[],
): Members<Id> {
  const members = new Set(seed);
  const position = new Map(pool.map((member, index) => [member, index]));
  const later = (a: Id, b: Id): Id => (position.get(a)! > position.get(b)! ? a : b);
  // Each set is completed, if at all, by the last of the members that the seed lacks.
  const lacking = found.map((set) => set.filter((member) => !members.has(member)));
  const completedBy = groupBy(lacking, (set) => set.reduce(later));
  const isComplete = (set: Members<Id>): boolean => set.every((member) => members.has(member));
  for (const member of without(pool, seed)) {
    members.add(member);
    if (completedBy.get(member)?.some(isComplete)) members.delete(member);
  }
  return pool.filter((member) => members.has(member));
}

/**
 * Every minimal subset of `pool` with a monotone property, by MARCO (Liffiton, Previti, Malik and
 * Marques-Silva). The models of a second solver, the map, are the subsets still unexplored. The
 * property's test must never give up.
 */
export function* minimalSets<Id>(
  property: Monotone<Id>,
  pool: Members<Id>,
  backend: Backend,
  deadline: Deadline,
): Generator<Members<Id>, void, undefined> {
  const variableOf = new Map(pool.map((member, index) => [member, index + 1]));
  const variables = (members: Members<Id>): number[] => members.map((m) => variableOf.get(m)!);
  const map = backend.create();
  try {
    // By set of companions: the variable that says that a seed meets it.
    const meets = new Map<Members<Id>, number>();
    const companionsOf = property.companions?.(pool);
    for (const [member, variable] of variableOf) {
      deadline.tick(8);
      map.addClause([variable, -variable]);
      for (const set of companionsOf?.(member) ?? []) {
        if (!meets.has(set)) {
          meets.set(set, pool.length + meets.size + 1);
          map.addClause([-meets.get(set)!, ...variables(set)]);
        }
        map.addClause([-variable, meets.get(set)!]);
      }
    }
    for (let variable = 1; variable <= pool.length + meets.size; variable++) map.prefer(variable);

    const found: Members<Id>[] = [];
    while (satisfiable(map, [], deadline)) {
      let seed: Members<Id> = pool.filter((_, index) => map.value(index + 1));
      let tested = property.test(seed);
      if (tested.outcome !== 'has') {
        // A back-end may ignore `prefer`, and small seeds would then be ruled out one at a time.
        const larger = maximise(seed, pool, found);
        if (larger.length > seed.length) tested = property.test(larger);
        seed = larger;
      }
      if (tested.outcome === 'has') {
        const minimal = shrink(property, tested.witness);
        found.push(minimal);
        yield minimal;
        map.addClause(variables(minimal).map((variable) => -variable));
      } else map.addClause(variables(without(pool, seed)));
    }
  } finally {
    map.dispose();
  }
}
