import type { Literal } from '@klm/sat';
import type { SparseSolver } from '@klm/sat/internal';

/** Restrictions that no individual can have together, given some groups of clauses and role axioms. */
export interface Clash {
  readonly restrictions: readonly Literal[];
  readonly groups: readonly number[];
}

/**
 * The clauses that are learnt from successors that cannot exist. Each is a group of its own, numbered
 * after the axioms, and counts wherever all that it rests on does.
 */
export class Lemmas {
  readonly #premises: (readonly number[])[] = [];

  /** @param first - The number of axioms. */
  constructor(
    private readonly solver: SparseSolver,
    private readonly first: number,
  ) {}

  isLemma(group: number): boolean {
    return group >= this.first;
  }

  add({ restrictions, groups }: Clash): void {
    const clause = restrictions.map((restriction) => -restriction);
    this.solver.learn(clause, this.first + this.#premises.length);
    this.#premises.push(groups);
  }

  /** The axioms that some groups are, or rest on. */
  axiomsOf(groups: Iterable<number>): number[] {
    const reached = new Set(groups);
    for (const group of reached) {
      if (!this.isLemma(group)) continue;
      for (const premise of this.#premises[group - this.first]!) reached.add(premise);
    }
    return [...reached].filter((group) => !this.isLemma(group));
  }

  /** Extends a test of axioms to the lemmas that rest on those alone. */
  within(counts: (axiom: number) => boolean): (group: number) => boolean {
    const known = new Map<number, boolean>();
    const verdict = (group: number): boolean | undefined =>
      this.isLemma(group) ? known.get(group) : counts(group);
    return (group) => {
      const ready = verdict(group);
      if (ready !== undefined) return ready;
      // Lemmas can rest on one another to any depth.
      for (const open = [group]; open.length > 0;) {
        const lemma = open.at(-1)!;
        const premises = this.#premises[lemma - this.first]!;
        const fails = premises.some((premise) => verdict(premise) === false);
        const unknown = fails
          ? undefined
          : premises.find((premise) => verdict(premise) === undefined);
        if (unknown !== undefined) open.push(unknown);
        else known.set(open.pop()!, !fails);
      }
      return known.get(group)!;
    };
  }
}
