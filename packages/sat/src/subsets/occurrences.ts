import { ALWAYS, ClauseList } from '../clause-list.js';
import type { Clause } from '../encoder.js';
import type { Literal } from '../solver.js';
import type { Members } from './members.js';
import type { Selectable } from './selectable.js';

const slotOf = (literal: Literal): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

/**
 * The clauses of some members and those that always hold, indexed by literal. A member's clauses
 * have its place as their group.
 */
export class Occurrences<Id> {
  readonly variables: number;
  readonly clauses = new ClauseList();
  /** The member in place p has the clauses from `memberBounds[p]` up to `memberBounds[p + 1]`. */
  readonly memberBounds: number[] = [];
  /** The clauses that hold a literal lie here, from `startOf` it up to `endOf` it. */
  readonly holders: Int32Array;
  readonly #bounds: Int32Array;

  /** @param kept - Members whose clauses always hold, as the `hard` ones do. */
  constructor(selectable: Selectable<Id>, hard: readonly Clause[], kept: Members<Id>) {
    const { clauses } = this;
    this.variables = selectable.encoder.variables;
    for (const clause of hard) clauses.add(clause, ALWAYS);
    const isKept = new Set(kept);
    selectable.members.forEach((member, place) => {
      selectable.deadline.tick();
      this.memberBounds.push(clauses.length);
      const group = isKept.has(member) ? ALWAYS : place;
      for (const clause of selectable.clauses.get(member)!) clauses.add(clause, group);
    });
    this.memberBounds.push(clauses.length);

    // A counting sort: each bound starts at the end of its stretch, and moves back as that fills.
    const literals = clauses.literals.items;
    const bounds = new Int32Array(slotOf(-this.variables) + 2);
    for (let at = 0; at < clauses.literals.length; at++) bounds[slotOf(literals[at]!)]!++;
    for (let slot = 1; slot < bounds.length; slot++) bounds[slot]! += bounds[slot - 1]!;
    this.holders = new Int32Array(clauses.literals.length);
    for (let id = clauses.length - 1; id >= 0; id--) {
      for (let at = clauses.bounds.items[id]!; at < clauses.bounds.items[id + 1]!; at++) {
        const slot = slotOf(literals[at]!);
        bounds[slot]!--;
        this.holders[bounds[slot]!] = id;
      }
    }
    this.#bounds = bounds;
  }

  startOf(literal: Literal): number {
    return this.#bounds[slotOf(literal)]!;
  }

  endOf(literal: Literal): number {
    return this.#bounds[slotOf(literal) + 1]!;
  }

  /** The group of each clause that holds a literal. */
  groupsWith(literal: Literal): number[] {
    const ids = this.holders.subarray(this.startOf(literal), this.endOf(literal));
    return Array.from(ids, (id) => this.clauses.groupOf(id));
  }
}
