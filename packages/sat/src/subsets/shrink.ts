import { without, type Members, type Monotone } from './members.js';

/** Some minimal subset with the property, by deletion. `members` must have the property. */
export function shrink<Id>(property: Monotone<Id>, members: Members<Id>): Members<Id> {
  const needed = new Set<Id>();
  for (;;) {
    const candidate = members.find((member) => !needed.has(member));
    if (candidate === undefined) return members;
    const tested = property.test(without(members, [candidate]));
    if (tested.outcome === 'gave up') return members;
    if (tested.outcome === 'has') members = tested.witness;
    else
      for (const member of [candidate, ...(tested.alsoNeeded?.(candidate) ?? [])])
        needed.add(member);
  }
}

/**
 * The minimal subset that is left by deleting from the last member to the first, or nothing if
 * `pool` is not found to have the property. The order alone decides it, so it is the same on every
 * solver. If a later test gives up, the result is the smallest set so far.
 *
 * @param whole - The test of `pool` itself, where the caller has made it.
 */
export function firstMinimal<Id>(
  property: Monotone<Id>,
  pool: Members<Id>,
  whole = property.test(pool),
): Members<Id> | undefined {
  if (whole.outcome !== 'has') return undefined;
  let witness = new Set(whole.witness);
  const untried = [...pool];
  const needed = new Set<Id>();
  const kept: Id[] = [];
  while (untried.length > 0) {
    const candidate = untried.pop()!;
    // Without a member outside the witness, the rest still holds the witness: no test is needed.
    if (!witness.has(candidate)) continue;
    if (!needed.has(candidate)) {
      // A solver blames the members that it meets first, so those that must stay come first.
      const certain = untried.filter((member) => needed.has(member));
      const others = certain.length > 0 ? untried.filter((member) => !needed.has(member)) : untried;
      const tested = property.test(kept.concat(certain, others));
      if (tested.outcome === 'gave up') return [...witness];
      if (tested.outcome === 'has') {
        witness = new Set(tested.witness);
        continue;
      }
      for (const member of tested.alsoNeeded?.(candidate) ?? []) needed.add(member);
    }
    kept.push(candidate);
  }
  return kept.reverse();
}
