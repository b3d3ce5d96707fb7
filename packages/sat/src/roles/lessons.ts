import type { Repair } from '../repair/repair.js';
import type { Literal } from '../solver.js';

/** Claims that no individual can make together, given some groups of clauses and role lines. */
export interface Impossible {
  readonly claims: readonly Literal[];
  readonly groups: readonly number[];
}

/**
 * The clauses that are learnt from successors that cannot exist. Each is a group of its own, numbered
 * after the statements, and counts wherever all that it rests on does.
 */
export class Lessons {
  readonly #premises: (readonly number[])[] = [];

  /** @param first - The number of statements. */
  constructor(
    private readonly repair: Repair,
    private readonly first: number,
  ) {}

  isLesson(group: number): boolean {
    return group >= this.first;
  }

  add({ claims, groups }: Impossible): void {
    const clause = claims.map((claim) => -claim);
    this.repair.clauses.add(clause, this.first + this.#premises.length);
    this.#premises.push(groups);
    this.repair.home.watchNewClauses();
  }

  /** The statements that some groups are, or rest on. */
  statementsOf(groups: Iterable<number>): number[] {
    const reached = new Set(groups);
    for (const group of reached) {
      if (!this.isLesson(group)) continue;
      for (const premise of this.#premises[group - this.first]!) reached.add(premise);
    }
    return [...reached].filter((group) => !this.isLesson(group));
  }

  /** Extends a test of statements to the lessons that rest on those alone. */
  within(counts: (statement: number) => boolean): (group: number) => boolean {
    const known = new Map<number, boolean>();
    const verdict = (group: number): boolean | undefined =>
      this.isLesson(group) ? known.get(group) : counts(group);
    return (group) => {
      const ready = verdict(group);
      if (ready !== undefined) return ready;
      // Lessons can rest on one another to any depth.
      for (const open = [group]; open.length > 0;) {
        const lesson = open.at(-1)!;
        const premises = this.#premises[lesson - this.first]!;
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
