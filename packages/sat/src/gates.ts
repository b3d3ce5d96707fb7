import { IntList } from './int-list.js';
import type { Literal } from './solver.js';

export type GateKind = 'and' | 'xor';

const KINDS = [undefined, 'and', 'xor'] as const;

function hashOf(kind: number, inputs: readonly Literal[]): number {
  let hash = kind;
  for (const input of inputs) hash = Math.imul(hash ^ (hash >>> 15) ^ input, 0x9e3779b1);
  return hash ^ (hash >>> 16);
}

/** The variables of an encoder, each of which may be a gate. Equal gates are found by a hash table. */
export class Gates {
  /** Variable v has the inputs from `#bounds[v]` up to `#bounds[v + 1]`. */
  readonly #inputs = new IntList();
  readonly #bounds = new IntList();
  // By variable.
  readonly #kinds = new IntList();
  readonly #hashes = new IntList();
  /** The gate before it in its bucket, or 0. */
  readonly #earlier = new IntList();
  /** The latest gate of each bucket, or 0. Their number is a power of two. */
  #buckets = new Int32Array(16);

  constructor() {
    this.#bounds.push(0);
    this.addPlain();
  }

  get variables(): number {
    return this.#kinds.length - 1;
  }

  kindOf(literal: Literal): GateKind | undefined {
    return KINDS[this.#kinds.items[Math.abs(literal)]!];
  }

  inputsOf(literal: Literal): Literal[] {
    const variable = Math.abs(literal);
    return this.#inputs.slice(this.#bounds.items[variable], this.#bounds.items[variable + 1]);
  }

  /** A new variable that is not a gate. */
  addPlain(): number {
    return this.#add(0, 0);
  }

  /** The variable of a gate, which is new unless an equal gate has one. */
  intern(name: GateKind, inputs: readonly Literal[]): number {
    const kind = KINDS.indexOf(name);
    const hash = hashOf(kind, inputs);
    let known = this.#buckets[hash & (this.#buckets.length - 1)]!;
    while (known !== 0 && !this.#equals(known, kind, inputs)) known = this.#earlier.items[known]!;
    if (known !== 0) return known;

    for (const input of inputs) this.#inputs.push(input);
    const variable = this.#add(kind, hash);
    if (variable < this.#buckets.length) this.#link(variable);
    else this.#rehash();
    return variable;
  }

  /** Forgets the variables past a number. */
  truncate(variables: number): void {
    for (let variable = this.variables; variable > variables; variable--) {
      if (this.#kinds.items[variable] === 0) continue;
      this.#buckets[this.#bucketOf(variable)] = this.#earlier.items[variable]!;
    }
    this.#inputs.length = this.#bounds.items[variables + 1]!;
    this.#bounds.length = variables + 2;
    this.#kinds.length = variables + 1;
    this.#hashes.length = variables + 1;
    this.#earlier.length = variables + 1;
  }

  #add(kind: number, hash: number): number {
    this.#bounds.push(this.#inputs.length);
    this.#kinds.push(kind);
    this.#hashes.push(hash);
    this.#earlier.push(0);
    return this.variables;
  }

  #equals(variable: number, kind: number, inputs: readonly Literal[]): boolean {
    const start = this.#bounds.items[variable]!;
    const size = this.#bounds.items[variable + 1]! - start;
    if (this.#kinds.items[variable] !== kind || size !== inputs.length) return false;
    return inputs.every((input, at) => this.#inputs.items[start + at] === input);
  }

  #bucketOf(variable: number): number {
    return this.#hashes.items[variable]! & (this.#buckets.length - 1);
  }

  #link(variable: number): void {
    const bucket = this.#bucketOf(variable);
    this.#earlier.items[variable] = this.#buckets[bucket]!;
    this.#buckets[bucket] = variable;
  }

  #rehash(): void {
    this.#buckets = new Int32Array(2 ** (33 - Math.clz32(this.variables)));
    for (let variable = 1; variable <= this.variables; variable++) {
      if (this.#kinds.items[variable] !== 0) this.#link(variable);
    }
  }
}
