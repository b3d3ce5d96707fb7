/** A set, as a list. `Id` is the caller's name for a member, such as the index of a statement. */
export type Members<Id> = readonly Id[];

export function without<Id>(members: Members<Id>, removed: Iterable<Id>): Id[] {
  const gone = new Set(removed);
  if (gone.size === 0) return [...members];
  return members.filter((member) => !gone.has(member));
}

/** The result of testing one set for a property. */
export type Tested<Id> =
  | {
      readonly outcome: 'has';
      /** A subset that has the property too. */
      readonly witness: Members<Id>;
    }
  | {
      readonly outcome: 'lacks';
      /** Given a member with which the set would have it, others that it would then need. */
      readonly alsoNeeded?: (missing: Id) => Iterable<Id>;
    }
  | { readonly outcome: 'gave up' };

/** A property of sets that every superset inherits, such as being unsatisfiable. */
export interface Monotone<Id> {
  test(members: Members<Id>): Tested<Id>;
  /** Sets that each meet every minimal subset of `pool` that holds `member`. */
  companions?(pool: Members<Id>): (member: Id) => Members<Id>[];
}
