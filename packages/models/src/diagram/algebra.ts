import type { Deadline } from '@klm/common';
import { IntList } from '@klm/sat/internal';
import type { Formula } from '@klm/syntax';
import { fold } from '@klm/syntax/internal';
import { FALSE, hashOf, MAX_NODES, Nodes, tooLarge, TRUE, type Node } from './nodes.js';

/** Each connective as its truth table: bit `2a + b` is its value on a and b. */
export const TABLES = {
  and: 0b1000,
  or: 0b1110,
  xor: 0b0110,
  iff: 0b1001,
  implies: 0b1011,
  without: 0b0100,
} as const;

const UNKNOWN = -1;
/** An entry of the cache is a stamp, two operands and their result. */
const ENTRY = 4;
/** A larger cache would forget less, but this one already takes 64 MB. */
const MAX_ENTRIES = 2 ** 22;
/** Past this, the cache forgets so much that the work could go on for ever within the limit on nodes. */
const MAX_PAIRS = 12_000_000;
/** A task on the stack either splits its operands, or joins the two results of that. */
const SPLIT = -1;

/** The result where it is plain without splitting. */
function shortcut(table: number, a: Node, b: Node): Node {
  if (a <= TRUE && b <= TRUE) return (table >> (2 * a + b)) & 1;
  if (a <= TRUE) return ofOne((table >> (2 * a)) & 1, (table >> (2 * a + 1)) & 1, b);
  if (b <= TRUE) return ofOne((table >> b) & 1, (table >> (2 + b)) & 1, a);
  return a === b ? ofOne(table & 1, (table >> 3) & 1, a) : UNKNOWN;
}

function ofOne(whenFalse: number, whenTrue: number, operand: Node): Node {
  if (whenFalse === whenTrue) return whenTrue;
  return whenTrue === 1 ? operand : UNKNOWN;
}

/** Operations on diagrams. Each keeps a stack of its own, so no depth overflows the call stack. */
export class Algebra {
  readonly nodes = new Nodes();
  readonly #tasks = new IntList();
  readonly #results = new IntList();
  #cache = new Int32Array(ENTRY * 256);
  /** The pairs of nodes that the current operation has split. They can far outnumber its results. */
  #pairs = 0;

  constructor(public deadline: Deadline) {}

  apply(table: number, first: Node, second: Node): Node {
    const { nodes } = this;
    const tasks = this.#tasks;
    const results = this.#results;
    const stamp = (16 * nodes.epoch + table) | 0;
    tasks.length = 0;
    results.length = 0;
    this.#pairs = 0;
    this.#schedule(SPLIT, first, second);
    while (tasks.length > 0) {
      tasks.length -= 3;
      const level = tasks.items[tasks.length]!;
      const a = tasks.items[tasks.length + 1]!;
      const b = tasks.items[tasks.length + 2]!;
      if (level !== SPLIT) {
        results.length -= 2;
        const { items, length } = results;
        const node = nodes.make(level, items[length]!, items[length + 1]!);
        this.#remember(stamp, a, b, node);
        results.push(node);
        continue;
      }
      let known = shortcut(table, a, b);
      if (known === UNKNOWN) known = this.#recall(stamp, a, b);
      if (known === UNKNOWN) this.#split(a, b);
      else results.push(known);
    }
    return results.items[0]!;
  }

  /**
   * Joins the list's nodes in pairs until one is left in it. Neighbours in the order of atoms go
   * together, so that the parts stay small. `between` runs when all that is needed is in the list.
   */
  join(table: number, list: Node[], between?: () => void): Node {
    list.sort((a, b) => this.nodes.level[a]! - this.nodes.level[b]!);
    while (list.length > 1) {
      for (let at = 0; at < list.length; at += 2) {
        const pair = list.slice(at, at + 2);
        list.fill(TRUE, at, at + 2);
        list[at / 2] = pair.length === 1 ? pair[0]! : this.apply(table, pair[0]!, pair[1]!);
        between?.();
      }
      list.length = Math.ceil(list.length / 2);
    }
    return list[0]!;
  }

  compile(formula: Formula, levelOf: (atom: string) => number): Node {
    return fold<Node>(formula, (node, parts) => {
      this.deadline.tick();
      switch (node.kind) {
        case 'constant':
          return node.value ? TRUE : FALSE;
        case 'atom':
          return this.nodes.make(levelOf(node.name), FALSE, TRUE);
        case 'not':
          return this.apply(TABLES.without, TRUE, parts[0]!);
        case 'implies':
          return this.apply(TABLES.implies, parts[0]!, parts[1]!);
        default:
          return this.join(TABLES[node.kind], parts);
      }
    });
  }

  /** Whether two diagrams have a world in common. It makes no node. */
  meet(first: Node, second: Node): boolean {
    const { level, low, high } = this.nodes;
    const seen = new Set<number>();
    const open = [first, second];
    while (open.length > 0) {
      const b = open.pop()!;
      const a = open.pop()!;
      if (a === FALSE || b === FALSE) continue;
      if (a === TRUE || b === TRUE || a === b) return true;
      const pair = a * MAX_NODES + b;
      if (seen.has(pair)) continue;
      if (seen.size === MAX_NODES) throw tooLarge(MAX_NODES, 'pairs of nodes in one query');
      seen.add(pair);
      this.deadline.tick();
      const top = Math.min(level[a]!, level[b]!);
      open.push(level[a] === top ? high[a]! : a, level[b] === top ? high[b]! : b);
      open.push(level[a] === top ? low[a]! : a, level[b] === top ? low[b]! : b);
    }
    return false;
  }

  /** A diagram of any store, made here with only the levels that are kept: the others may be either. */
  project(source: Nodes, root: Node, isKept: (level: number) => boolean): Node {
    const made = new Map([FALSE, TRUE].map((leaf) => [leaf, leaf]));
    for (const node of source.below(root)) {
      this.deadline.tick();
      const level = source.level[node]!;
      const low = made.get(source.low[node]!)!;
      const high = made.get(source.high[node]!)!;
      made.set(
        node,
        isKept(level) ? this.nodes.make(level, low, high) : this.apply(TABLES.or, low, high),
      );
    }
    return made.get(root)!;
  }

  #split(a: Node, b: Node): void {
    const { level, low, high } = this.nodes;
    const top = Math.min(level[a]!, level[b]!);
    this.deadline.tick();
    this.#pairs++;
    if (this.#pairs > MAX_PAIRS) throw tooLarge(MAX_PAIRS, 'pairs of nodes in one step');
    this.#schedule(top, a, b);
    this.#schedule(SPLIT, level[a] === top ? high[a]! : a, level[b] === top ? high[b]! : b);
    this.#schedule(SPLIT, level[a] === top ? low[a]! : a, level[b] === top ? low[b]! : b);
  }

  #schedule(level: number, a: Node, b: Node): void {
    this.#tasks.push(level);
    this.#tasks.push(a);
    this.#tasks.push(b);
  }

  #entryOf(stamp: number, a: Node, b: Node): number {
    return ENTRY * (hashOf(stamp, a, b) & (this.#cache.length / ENTRY - 1));
  }

  #recall(stamp: number, a: Node, b: Node): Node {
    const cache = this.#cache;
    const at = this.#entryOf(stamp, a, b);
    const isHit = cache[at] === stamp && cache[at + 1] === a && cache[at + 2] === b;
    return isHit ? cache[at + 3]! : UNKNOWN;
  }

  #remember(stamp: number, a: Node, b: Node, result: Node): void {
    const entries = this.#cache.length / ENTRY;
    if (entries < 2 * this.#pairs && entries < MAX_ENTRIES) {
      this.#cache = new Int32Array(4 * this.#cache.length);
    }
    const at = this.#entryOf(stamp, a, b);
    this.#cache[at] = stamp;
    this.#cache[at + 1] = a;
    this.#cache[at + 2] = b;
    this.#cache[at + 3] = result;
  }
}
