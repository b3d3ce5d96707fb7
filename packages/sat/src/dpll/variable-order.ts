import { enlarged } from '../int-list.js';

/** The decision order: a queue in which a variable that meets a conflict moves to the front. */
export class VariableOrder {
  // By variable. 0 ends the queue, and a stamp is greater the nearer its variable is to the front.
  #ahead = new Int32Array(0);
  #behind = new Int32Array(0);
  #stamps = new Float64Array(0);
  #front = 0;
  #back = 0;
  #latest = 0;
  /** Every variable ahead of this one is assigned. */
  #cursor = 0;

  reserve(capacity: number): void {
    this.#ahead = enlarged(this.#ahead, capacity);
    this.#behind = enlarged(this.#behind, capacity);
    const stamps = new Float64Array(capacity);
    stamps.set(this.#stamps);
    stamps[0] = -Infinity;
    this.#stamps = stamps;
  }

  /** Puts a new variable at the back. */
  add(variable: number): void {
    this.#stamps[variable] = -variable;
    this.#ahead[variable] = this.#back;
    if (this.#back === 0) this.#front = variable;
    else this.#behind[this.#back] = variable;
    this.#back = variable;
    this.onUnassigned(variable);
  }

  onUnassigned(variable: number): void {
    if (this.#stamps[variable]! > this.#stamps[this.#cursor]!) this.#cursor = variable;
  }

  /** The first variable with no value, or 0. @param values - By literal code. */
  next(values: Int8Array): number {
    const behind = this.#behind;
    let variable = this.#cursor;
    while (variable !== 0 && values[2 * variable] !== 0) variable = behind[variable]!;
    this.#cursor = variable;
    return variable;
  }

  /** Moves assigned variables to the front, in the order that they had. */
  bump(variables: number[]): void {
    const stamps = this.#stamps;
    for (const variable of variables.sort((a, b) => stamps[a]! - stamps[b]!)) {
      if (variable !== this.#front) this.#moveToFront(variable);
    }
  }

  #moveToFront(variable: number): void {
    const ahead = this.#ahead[variable]!;
    const behind = this.#behind[variable]!;
    this.#behind[ahead] = behind;
    if (behind === 0) this.#back = ahead;
    else this.#ahead[behind] = ahead;
    this.#behind[variable] = this.#front;
    this.#ahead[variable] = 0;
    this.#ahead[this.#front] = variable;
    this.#front = variable;
    this.#latest++;
    this.#stamps[variable] = this.#latest;
  }
}
