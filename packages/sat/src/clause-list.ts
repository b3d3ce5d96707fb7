import type { Clause } from './encoder.js';
import { IntList } from './int-list.js';

/** The group of a clause that always holds. */
export const ALWAYS = -1;

/** Clauses by number, stored end to end. Each belongs to a group, such as its statement. */
export class ClauseList {
  readonly literals = new IntList();
  /** Clause `id` runs from `bounds[id]` up to `bounds[id + 1]`. */
  readonly bounds = new IntList();
  readonly groups = new IntList();

  constructor() {
    this.bounds.push(0);
  }

  get length(): number {
    return this.groups.length;
  }

  /** Adds a clause, and gives its number. */
  add(clause: Clause, group: number): number {
    for (const literal of clause) this.literals.push(literal);
    this.bounds.push(this.literals.length);
    this.groups.push(group);
    return this.length - 1;
  }

  at(id: number): Clause {
    return this.literals.slice(this.bounds.items[id], this.bounds.items[id + 1]);
  }

  groupOf(id: number): number {
    return this.groups.items[id]!;
  }

  truncate(length: number): void {
    this.literals.length = this.bounds.items[length]!;
    this.bounds.length = length + 1;
    this.groups.length = length;
  }
}
