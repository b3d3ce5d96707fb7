import type { Literal } from '../solver.js';
import type { Reference } from './reference.js';

/**
 * Moves of the reference from model to model, which can all be taken back. Each move must be to a model
 * of the active groups. The clauses that it breaks are then inactive, and are set aside until the
 * return, so no group may become active in between.
 */
export class Excursion {
  /** By variable that has moved: its literal at the start. */
  readonly #start = new Map<number, Literal>();
  #setAside: number[] = [];

  constructor(private readonly reference: Reference) {}

  get hasMoved(): boolean {
    return this.#start.size > 0;
  }

  /** @param changes - The literals in which the model differs from the reference. */
  move(changes: readonly Literal[]): void {
    for (const literal of changes) {
      if (!this.#start.has(Math.abs(literal))) this.#start.set(Math.abs(literal), -literal);
    }
    this.reference.move(changes);
    for (const id of this.reference.broken.splice(0)) this.#setAside.push(id);
  }

  /** Takes every move back. The excursion can then start again. */
  return(): void {
    if (!this.hasMoved && this.#setAside.length === 0) return;
    this.reference.move([...this.#start.values()]);
    for (const id of this.#setAside) this.reference.place(id);
    this.#start.clear();
    this.#setAside = [];
  }
}
