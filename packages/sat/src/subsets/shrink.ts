import { without, type Members } from './selectable.js';

/** A property of sets that every superset inherits, such as being unsatisfiable. */
export interface Monotone {
  /** If the set has the property, a subset that still has it, in the same order. */
  test(members: Members): Members | undefined;
  /**
   * Called when `test` has just failed for `members` less `needed`. Gives other members that
   * `members` cannot do without.
   */
  alsoNeeded?(members: Members, needed: number): Iterable<number>;
  /** Sets that each meet every minimal subset of `pool` that holds `member`. */
  companions?(pool: Members): (member: number) => Members[];
}

/** Some minimal subset with the property, by deletion. `members` must have the property. */
export function shrink(property: Monotone, members: Members): Members {
  const needed = new Set<number>();
  for (;;) {
    const candidate = members.find((member) => !needed.has(member));
    if (candidate === undefined) return members;
    const smaller = property.test(without(members, [candidate]));
    if (smaller) members = smaller;
    else {
      needed.add(candidate);
      for (const member of property.alsoNeeded?.(members, candidate) ?? []) needed.add(member);
    }
  }
}

/**
 * The minimal subset that is left by deleting from the last member to the first, or nothing if
 * `pool` lacks the property. The order alone decides it, so it is the same on every solver.
 *
 * @param giveUp - Asked before each test. Once true, the smallest set so far is returned.
 */
export function firstMinimal(
  property: Monotone,
  pool: Members,
  giveUp: () => boolean = () => false,
): Members | undefined {
  const first = property.test(pool);
  if (!first) return undefined;
  let witness = new Set(first);
  const members = [...pool];
  const needed = new Set<number>();
  const kept: number[] = [];
  for (let candidate = members.pop(); candidate !== undefined; candidate = members.pop()) {
    // Without a member outside the witness, the rest still holds the witness: no test is needed.
    if (!witness.has(candidate)) continue;
    if (!needed.has(candidate)) {
      if (giveUp()) return [...witness];
      const rest = members.concat(kept);
      const smaller = property.test(rest);
      if (smaller) {
        witness = new Set(smaller);
        continue;
      }
      for (const m of property.alsoNeeded?.([...rest, candidate], candidate) ?? []) needed.add(m);
    }
    kept.push(candidate);
  }
  return kept.reverse();
}
