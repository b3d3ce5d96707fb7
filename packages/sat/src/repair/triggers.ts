import type { ClauseList } from '../clause-list.js';
import { enlarged, IntList } from '../int-list.js';
import type { Literal } from '../solver.js';
import { NONE } from './reference.js';

const slotOf = (literal: Literal): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

/** The clauses of one search that are looked at again whenever one of their literals turns false. */
export class Triggers {
  /** By entry: its clause, and the next entry of the same literal. */
  readonly clause = new IntList();
  readonly next = new IntList();
  readonly #slots = new IntList();
  /** By clause: 1 if it has entries. */
  #isAdded = new Int32Array(0);
  /** By literal: its first entry. */
  #first = new Int32Array(0);

  constructor(private readonly clauses: ClauseList) {}

  /** Makes room for so many variables. There must be no entry. */
  reserve(variables: number): void {
    if (slotOf(-variables) < this.#first.length) return;
    this.#first = new Int32Array(Math.ceil(2.5 * variables) + 32).fill(NONE);
  }

  /** The first entry of the clauses that hold a literal. */
  firstOf(literal: Literal): number {
    return this.#first[slotOf(literal)]!;
  }

  add(id: number): void {
    if (id >= this.#isAdded.length) this.#isAdded = enlarged(this.#isAdded, 2 * id + 16);
    if (this.#isAdded[id] === 1) return;
    this.#isAdded[id] = 1;
    const { literals, bounds } = this.clauses;
    for (let at = bounds.items[id]!; at < bounds.items[id + 1]!; at++) {
      const slot = slotOf(literals.items[at]!);
      this.next.push(this.#first[slot]!);
      this.#first[slot] = this.clause.length;
      this.clause.push(id);
      this.#slots.push(slot);
    }
  }

  clear(): void {
    for (let at = 0; at < this.#slots.length; at++) {
      this.#first[this.#slots.items[at]!] = NONE;
      this.#isAdded[this.clause.items[at]!] = 0;
    }
    this.clause.length = 0;
    this.next.length = 0;
    this.#slots.length = 0;
  }
}
