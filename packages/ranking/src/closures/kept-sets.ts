import type { Literal } from '@klm/sat';
import { firstMinimal, Unsatisfiable, type Members } from '@klm/sat/internal';
import type { Slice } from '../slice.js';

/** How a closure chooses its bases for one query whose rank is finite and above 0. */
export interface Bases {
  /** Gives each base at most once, and at least those that have a world of the assumptions. */
  including(assumptions: readonly Literal[]): Iterable<Members>;
  /** A minimal set that clashes with the antecedent, and so cost `member` its place in `base`. */
  conflict(member: number, base: Members): Members;
  /** Decides the query, where that takes less than finding the bases. */
  entails?(): boolean;
}

/** A base that holds the members `required` and does not entail the query. */
export function failingBase(
  slice: Slice,
  bases: Bases,
  required: Members = [],
): Members | undefined {
  const { formulas, refuting } = slice;
  for (const base of bases.including([...refuting, ...formulas.select(required)])) {
    const members = new Set(base);
    if (required.every((m) => members.has(m)) && formulas.check(base, refuting)) return base;
  }
  return undefined;
}

/** The conflict behind a member's absence from a base that is maximal rank by rank. */
export function conflictInMaximalBase(slice: Slice): Bases['conflict'] {
  const clashes = new Unsatisfiable(slice.formulas, slice.supposing);
  return (member, base) => {
    const above = base.filter((other) => slice.levelOf(other) >= slice.levelOf(member));
    return firstMinimal(clashes, [member, ...above.sort((a, b) => a - b)])!;
  };
}
