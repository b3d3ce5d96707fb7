import type { Deadline } from '@klm/common';
import { ALWAYS } from '../clause-list.js';
import type { Model } from '../model.js';
import type { Literal } from '../solver.js';
import type { Occurrences } from './occurrences.js';

/** Rotation is a shortcut, so it does not try every literal of a long clause. */
const MAX_PIVOTS = 16;

/** What is known of a member, by its place. */
const [ABSENT, PRESENT, NEEDED] = [0, 1, 2];
const NOT_ONE = -1;

/**
 * Model rotation. A model satisfies all of an unsatisfiable set but one member, which is therefore
 * needed. If flipping a variable makes it falsify one other member alone, that member is needed too,
 * and so on from there. Members go by their places.
 */
export class Rotation {
  readonly #values: Uint8Array;
  readonly #states: Uint8Array;

  /** @param satisfied - The members of the set that the model satisfies. */
  constructor(
    private readonly index: Occurrences<unknown>,
    model: Model,
    satisfied: readonly number[],
    private readonly deadline: Deadline,
  ) {
    this.#values = model.copy(index.variables);
    this.#states = new Uint8Array(index.memberBounds.length).fill(ABSENT);
    for (const member of satisfied) this.#states[member] = PRESENT;
  }

  /** The members that are found to be needed, from the one that the model falsifies. */
  from(missing: number): number[] {
    const needed = [missing];
    this.#states[missing] = NEEDED;
    // Literals to make true. One that is true when its turn comes was flipped, and is flipped back.
    const pivots: Literal[] = [];
    this.#addPivots(missing, pivots);
    while (pivots.length > 0) {
      const pivot = pivots.pop()!;
      this.#values[Math.abs(pivot)]! ^= 1;
      if (!this.#holds(pivot)) continue;
      pivots.push(pivot);
      const next = this.#onlyBrokenBy(pivot);
      if (next === NOT_ONE || this.#states[next] === NEEDED) continue;
      this.#states[next] = NEEDED;
      needed.push(next);
      this.#addPivots(next, pivots);
    }
    return needed;
  }

  #holds(literal: Literal): boolean {
    return literal > 0 ? this.#values[literal] === 1 : this.#values[-literal] === 0;
  }

  #isFalse(id: number): boolean {
    const { literals, bounds } = this.index.clauses;
    for (let at = bounds.items[id]!; at < bounds.items[id + 1]!; at++) {
      if (this.#holds(literals.items[at]!)) return false;
    }
    return true;
  }

  /** Adds the literals that would each satisfy all of a member's false clauses. */
  #addPivots(member: number, pivots: Literal[]): void {
    const { clauses, memberBounds } = this.index;
    const end = memberBounds[member + 1]!;
    let first = memberBounds[member]!;
    while (first < end && !this.#isFalse(first)) first++;
    if (first === end) return;
    const start = clauses.bounds.items[first]!;
    const stop = Math.min(clauses.bounds.items[first + 1]!, start + MAX_PIVOTS);
    for (let at = start; at < stop; at++) {
      const literal = clauses.literals.items[at]!;
      if (this.#mends(literal, first + 1, end)) pivots.push(literal);
    }
  }

  /** Whether each false clause from `start` up to `end` holds a literal. */
  #mends(literal: Literal, start: number, end: number): boolean {
    for (let id = start; id < end; id++) {
      if (this.#isFalse(id) && !this.index.clauses.at(id).includes(literal)) return false;
    }
    return true;
  }

  /** The one member that is false now that a literal is true, if no other clause is. */
  #onlyBrokenBy(pivot: Literal): number {
    const { index } = this;
    const start = index.startOf(-pivot);
    const end = index.endOf(-pivot);
    this.deadline.tick(end - start);
    let broken = NOT_ONE;
    for (let at = start; at < end; at++) {
      const id = index.holders[at]!;
      const owner = index.clauses.groupOf(id);
      const counts = owner === ALWAYS || (owner !== broken && this.#states[owner] !== ABSENT);
      if (!counts || !this.#isFalse(id)) continue;
      if (broken !== NOT_ONE || owner === ALWAYS) return NOT_ONE;
      broken = owner;
    }
    return broken;
  }
}
