import type { Formula } from '@klm/syntax';
import type { Literal } from '../solver.js';
import { grow } from './grow.js';
import { without, type Members, type Tested } from './members.js';
import type { Selectable } from './selectable.js';

/**
 * Looks for a conflict with a member that no known conflict has, for all such members at once.
 *
 * A minimal conflict with such a member has a consistent part among the known members, which lies in
 * a maximal consistent set of them. So if each of those sets is consistent with all the other
 * members together, there is no such conflict.
 */
export class ConflictUnion<Id> {
  /** It blocks the sets that have been tried, which would slow the caller's solver. */
  readonly #selectable: Selectable<Id>;
  readonly #supposing: readonly Literal[];
  readonly #untried: Literal;
  #rounds = 0;

  /** Conflicts are subsets of `pool` that are unsatisfiable with `kept` and `supposed`. */
  constructor(
    like: Selectable<Id>,
    private readonly kept: Members<Id>,
    private readonly pool: Members<Id>,
    supposed: Formula,
  ) {
    this.#selectable = like.another();
    try {
      const { encoder } = this.#selectable;
      this.#supposing = [encoder.literal(supposed), ...this.#selectable.select(kept)];
      this.#untried = encoder.fresh();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** How many sets have been tried. */
  get rounds(): number {
    return this.#rounds;
  }

  /**
   * Whether the pool has a conflict with a member outside `known`. Every conflict in the witness is
   * one. It gives up once `rounds` reaches `lastRound`.
   */
  beyond(known: ReadonlySet<Id>, lastRound: number): Tested<Id> {
    const selectable = this.#selectable;
    const supposing = this.#supposing;
    const inside = this.pool.filter((member) => known.has(member));
    const outside = without(this.pool, inside);
    while (this.#rounds < lastRound) {
      const { model } = selectable.check([], [...supposing, this.#untried]);
      if (!model) return { outcome: 'lacks' };
      this.#rounds++;
      const { members } = grow(selectable, inside, { members: [], model }, supposing);
      const check = selectable.check(members.concat(outside), supposing);
      if (!check.model) return { outcome: 'has', witness: without(check.core, this.kept) };
      // Every conflict has a member that this model lacks, and it will still be a known one later.
      selectable.addClause([-this.#untried, ...selectable.select(without(inside, members))]);
    }
    return { outcome: 'gave up' };
  }

  dispose(): void {
    this.#selectable.dispose();
  }
}
