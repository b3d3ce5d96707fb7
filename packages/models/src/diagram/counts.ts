import type { Deadline } from '@klm/common';
import { FALSE, TRUE, type Node, type Nodes } from './nodes.js';

/** A share of all worlds: `parts / 2 ** depth`. Atoms that a diagram skips cost it no digits. */
export interface Share {
  readonly parts: bigint;
  readonly depth: number;
}

function average(a: Share, b: Share): Share {
  const depth = Math.max(a.depth, b.depth);
  const parts = (a.parts << BigInt(depth - a.depth)) + (b.parts << BigInt(depth - b.depth));
  return { parts, depth: depth + 1 };
}

/** The share of the worlds that satisfy each root. It goes through every node of the store. */
export function sharesOf(nodes: Nodes, roots: readonly Node[], deadline: Deadline): Share[] {
  const { level, low, high, size } = nodes;
  // A share can have thousands of digits, so each is dropped once its last parent has used it.
  const uses = new Int32Array(size);
  for (const root of roots) uses[root]!++;
  const inner = Int32Array.from({ length: size - 2 }, (_, at) => at + 2);
  for (const node of inner) {
    uses[low[node]!]!++;
    uses[high[node]!]!++;
  }
  const shares = Array<Share | undefined>(size).fill(undefined);
  shares[FALSE] = { parts: 0n, depth: 0 };
  shares[TRUE] = { parts: 1n, depth: 0 };
  const take = (node: Node): Share => {
    const share = shares[node]!;
    uses[node]!--;
    if (uses[node] === 0) shares[node] = undefined;
    return share;
  };
  for (const node of inner.sort((a, b) => level[b]! - level[a]!)) {
    deadline.tick();
    shares[node] = average(take(low[node]!), take(high[node]!));
  }
  return roots.map(take);
}

/** The number of worlds in a share, where there are so many atoms. */
export function countOf({ parts, depth }: Share, atoms: number): bigint {
  return parts << BigInt(atoms - depth);
}
