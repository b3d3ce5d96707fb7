const DECAY = 0.95;
const CEILING = 1e100;

/** The decision order of VSIDS: a heap of variables by how often they met recent conflicts. */
export class VariableOrder {
  readonly #heap: number[] = [];
  readonly #position: number[] = [-1];
  readonly #activity: number[] = [0];
  #increment = 1;

  /** Makes room for the next variable. */
  grow(): void {
    this.#position.push(-1);
    this.#activity.push(0);
    this.insert(this.#position.length - 1);
  }

  insert(variable: number): void {
    if (this.#position[variable]! >= 0) return;
    this.#heap.push(variable);
    this.#rise(variable, this.#heap.length - 1);
  }

  /** Takes out the most active variable, or gives 0 when there is none. */
  pop(): number {
    const heap = this.#heap;
    const top = heap[0];
    if (top === undefined) return 0;
    const last = heap.pop()!;
    if (last !== top) this.#sink(last);
    this.#position[top] = -1;
    return top;
  }

  bump(variable: number): void {
    this.#activity[variable]! += this.#increment;
    if (this.#activity[variable]! > CEILING) {
      for (let v = 0; v < this.#activity.length; v++) this.#activity[v]! /= CEILING;
      this.#increment /= CEILING;
    }
    if (this.#position[variable]! >= 0) this.#rise(variable, this.#position[variable]!);
  }

  decay(): void {
    this.#increment /= DECAY;
  }

  #place(variable: number, at: number): void {
    this.#heap[at] = variable;
    this.#position[variable] = at;
  }

  #rise(variable: number, at: number): void {
    const activity = this.#activity;
    while (at > 0) {
      const parent = this.#heap[(at - 1) >> 1]!;
      if (activity[parent]! >= activity[variable]!) break;
      this.#place(parent, at);
      at = (at - 1) >> 1;
    }
    this.#place(variable, at);
  }

  #sink(variable: number): void {
    const heap = this.#heap;
    const activity = this.#activity;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && activity[heap[child + 1]!]! > activity[heap[child]!]!) child++;
      if (activity[heap[child]!]! <= activity[variable]!) break;
      this.#place(heap[child]!, at);
      at = child;
    }
    this.#place(variable, at);
  }
}
