import { enlarged } from '@klm/sat/internal';
import { LimitError } from '@klm/syntax';

/** A node stands for the function below it. Its children have lower numbers than it has. */
export type Node = number;

export const FALSE: Node = 0;
export const TRUE: Node = 1;
/** The level of the two leaves, which is below that of every atom. */
const LEAF_LEVEL = 2 ** 31 - 1;

export const MAX_NODES = 4_000_000;
const FIRST_CAPACITY = 64;

export function tooLarge(limit: number, unit: string): LimitError {
  return new LimitError(
    `The diagram is past the limit of ${limit.toLocaleString('en')} ${unit}. ` +
      'Use the cumulative representation, or a reasoner: they have no such limit.',
  );
}

export function hashOf(a: number, b: number, c: number): number {
  const hash = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
  return hash ^ (hash >>> 15);
}

/** The nodes of shared, reduced, ordered decision diagrams. Equal functions are the same node. */
export class Nodes {
  /** By node: the level of the atom that it tests, and where false and true lead. */
  level: Int32Array = new Int32Array(FIRST_CAPACITY).fill(LEAF_LEVEL);
  low: Int32Array = new Int32Array(FIRST_CAPACITY);
  high: Int32Array = new Int32Array(FIRST_CAPACITY);
  size = 2;
  /** Goes up whenever a number may come to mean another node. */
  epoch = 1;
  /** By node: the one before it in its bucket, or 0. */
  #earlier: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** The latest node of each bucket, or 0. Their number is a power of two. */
  #buckets = new Int32Array(FIRST_CAPACITY);

  make(level: number, low: Node, high: Node): Node {
    if (low === high) return low;
    let known = this.#buckets[hashOf(level, low, high) & (this.#buckets.length - 1)]!;
    for (; known !== 0; known = this.#earlier[known]!) {
      const isSame = this.low[known] === low && this.high[known] === high;
      if (isSame && this.level[known] === level) return known;
    }
    if (this.size === MAX_NODES) throw tooLarge(MAX_NODES, 'nodes');
    if (this.size === this.#buckets.length) this.#grow();
    const node = this.size;
    this.size++;
    this.level[node] = level;
    this.low[node] = low;
    this.high[node] = high;
    this.#link(node);
    return node;
  }

  /** Runs `work`, then forgets the nodes that it made. */
  temporarily<T>(work: () => T): T {
    const { size } = this;
    try {
      return work();
    } finally {
      for (let node = this.size - 1; node >= size; node--) {
        this.#buckets[this.#bucketOf(node)] = this.#earlier[node]!;
      }
      this.size = size;
      this.epoch++;
    }
  }

  /** Forgets every node that the lists do not lead to, and renumbers the lists in place. */
  keepOnly(lists: readonly Node[][]): void {
    const { level, low, high, size } = this;
    const renamed = new Int32Array(size);
    for (const list of lists) for (const root of list) renamed[root] = 1;
    for (let node = size - 1; node > TRUE; node--) {
      if (renamed[node] === 0) continue;
      renamed[low[node]!] = 1;
      renamed[high[node]!] = 1;
    }
    renamed[FALSE] = FALSE;
    renamed[TRUE] = TRUE;
    this.size = 2;
    this.epoch++;
    this.#buckets.fill(0);
    for (let node = 2; node < size; node++) {
      if (renamed[node] === 0) continue;
      renamed[node] = this.make(level[node]!, renamed[low[node]!]!, renamed[high[node]!]!);
    }
    for (const list of lists) {
      for (const [at, root] of list.entries()) list[at] = renamed[root]!;
    }
  }

  /** The nodes that a root leads to, without the leaves, children first. */
  below(root: Node): Int32Array {
    const found = new Set([FALSE, TRUE, root]);
    for (const node of found) found.add(this.low[node]!).add(this.high[node]!);
    return Int32Array.from(found).sort().subarray(2);
  }

  #bucketOf(node: Node): number {
    const hash = hashOf(this.level[node]!, this.low[node]!, this.high[node]!);
    return hash & (this.#buckets.length - 1);
  }

  #link(node: Node): void {
    const bucket = this.#bucketOf(node);
    this.#earlier[node] = this.#buckets[bucket]!;
    this.#buckets[bucket] = node;
  }

  #grow(): void {
    const capacity = 2 * this.size;
    this.level = enlarged(this.level, capacity);
    this.low = enlarged(this.low, capacity);
    this.high = enlarged(this.high, capacity);
    this.#earlier = new Int32Array(capacity);
    this.#buckets = new Int32Array(capacity);
    for (let node = 2; node < this.size; node++) this.#link(node);
  }
}
