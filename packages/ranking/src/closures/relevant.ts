import {
  firstMinimal,
  Selectable,
  Separation,
  shrink,
  Unsatisfiable,
  without,
} from '@klm/sat/internal';
import type { Members } from '@klm/sat/internal';
import { and, not } from '@klm/syntax';
import type { Slice } from '../slice.js';
import type { Bases } from './bases.js';

/** How many more candidates are tried for a conflict that is the same on every solver. */
const TIDYING_ROUNDS = 30;

/**
 * The relevant closures (Casini, Meyer, Moodley and Nortjé). Every conflict has a member below the
 * query's rank, and one conflict has none lower than the rank just below it. So dropping stops at
 * the query's rank exactly, and the base lacks just the relevant defaults beneath it.
 *
 * @param minimal - Whether only the lowest-ranked members of a conflict are relevant.
 */
export function relevant(slice: Slice, minimal: boolean): Bases {
  const { formulas, antecedent } = slice;
  const everything = slice.where(() => true);
  const infinite = slice.where((level) => level === Infinity);
  const clashes = new Unsatisfiable(formulas, slice.supposing);
  const clashesGivenInfinite = new Unsatisfiable(formulas, slice.supposing, infinite);
  const unknown = new Set(slice.contested().flat());
  const dropped = new Map<number, Members>();

  /** The defaults that may join `member` in a conflict that makes it relevant. */
  const partners = (member: number): Members => {
    const least = minimal ? slice.levelOf(member) : 0;
    return without(
      slice.where((level) => level >= least && level < Infinity),
      [member],
    );
  };

  /**
   * A member is in a conflict when some set is consistent without it, and inconsistent with it. The
   * search adds many clauses that would slow every later one, so it has a solver of its own.
   */
  function search<T>(member: number, maxRounds: number, use: (separation: Separation) => T): T {
    const formula = formulas.formulas[member]!;
    const [broken, held] = [and(antecedent, not(formula)), and(antecedent, formula)];
    const own = new Selectable(formulas.backend, formulas.formulas, formulas.deadline);
    try {
      return use(new Separation(own, infinite, broken, held, maxRounds));
    } finally {
      own.dispose();
    }
  }

  function isRelevant(member: number): boolean {
    if (!unknown.delete(member)) return dropped.has(member);
    const others = search(member, Infinity, (separation) => separation.test(partners(member)));
    if (!others) return false;
    // One conflict settles all its members at once.
    const conflict = shrink(clashesGivenInfinite, [member, ...others]);
    for (const other of conflict) {
      const level = slice.levelOf(other);
      if (level >= slice.rank || (minimal && level > slice.levelOf(member))) continue;
      unknown.delete(other);
      dropped.set(other, conflict);
    }
    return true;
  }

  return {
    *including() {
      for (const member of unknown) isRelevant(member);
      yield without(everything, dropped.keys());
    },
    // Only the members of a proof need to be known: if none is relevant, the proof lies in the base.
    entails() {
      for (;;) {
        const atMost = without(everything, dropped.keys());
        if (formulas.check(atMost, slice.refuting)) return false;
        if (!formulas.core(atMost).some(isRelevant)) return true;
      }
    },
    conflict(member) {
      const others = search(member, TIDYING_ROUNDS, (separation) =>
        firstMinimal(separation, partners(member), () => separation.gaveUp),
      );
      const defaults = others ? [member, ...others] : dropped.get(member)!;
      return firstMinimal(clashes, [...infinite, ...defaults])!;
    },
  };
}
