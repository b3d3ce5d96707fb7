import type { Deadline } from '@klm/syntax/internal';
import { satisfiable, type Backend } from '../backend.js';
import { without, type Members } from './selectable.js';
import { shrink, type Monotone } from './shrink.js';

/** Adds members of `pool` to a seed for as long as it holds none of the sets `found`. */
function maximise(seed: Members, pool: Members, found: readonly Members[]): Members {
  const members = new Set(seed);
  // Each set is completed, if at all, by the last of the members that the seed lacks.
  const lacking = found.map((set) => set.filter((member) => !members.has(member)));
  const position = new Map(pool.map((member, index) => [member, index]));
  const completedBy = new Map<number, Members[]>();
  for (const set of lacking) {
    const last = set.reduce((a, b) => (position.get(a)! > position.get(b)! ? a : b));
    if (!completedBy.get(last)?.push(set)) completedBy.set(last, [set]);
  }
  for (const member of without(pool, seed)) {
    members.add(member);
    const completed = completedBy.get(member)?.some((set) => set.every((m) => members.has(m)));
    if (completed) members.delete(member);
  }
  return pool.filter((member) => members.has(member));
}

/**
 * Every minimal subset of `pool` with a monotone property, by MARCO (Liffiton, Previti, Malik and
 * Marques-Silva). The models of a second solver, the map, are the subsets still unexplored.
 */
export function* minimalSets(
  property: Monotone,
  pool: Members,
  backend: Backend,
  deadline: Deadline,
): Generator<Members, void, undefined> {
  const variableOf = new Map(pool.map((member, index) => [member, index + 1]));
  const variables = (members: Members): number[] => members.map((m) => variableOf.get(m)!);
  const map = backend.create();
  try {
    const meets = new Map<Members, number>();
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

    const found: Members[] = [];
    while (satisfiable(map, [], deadline)) {
      const seed = pool.filter((_, index) => map.value(index + 1));
      let [tested, core] = [seed as Members, property.test(seed)];
      if (!core) {
        // A back-end may ignore `prefer`, and small seeds would then be ruled out one at a time.
        tested = maximise(seed, pool, found);
        if (tested.length > seed.length) core = property.test(tested);
      }
      if (core) {
        const minimal = shrink(property, core);
        found.push(minimal);
        yield minimal;
        map.addClause(variables(minimal).map((variable) => -variable));
      } else map.addClause(variables(without(pool, tested)));
    }
  } finally {
    map.dispose();
  }
}
