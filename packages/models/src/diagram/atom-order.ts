// The order in which a diagram tests atoms. Any order is right; a good one keeps the atoms of each
// statement together, and puts lower ranks first, so that they are built on top of the higher ones.
import type { Deadline } from '@klm/common';
import type { Statement } from '@klm/syntax';
import { atomsOf, materialOf } from '@klm/syntax/internal';

/** An atom that is used so many times more than its neighbour ties distant parts together. */
const HUB_FACTOR = 4;

interface Vertex {
  readonly atom: string;
  /** The lowest rank of its statements. */
  readonly rank: number;
  /** The atoms of each statement that has it. A statement is emptied once it has been followed. */
  readonly statements: Vertex[][];
}

function compare<T>(a: T, b: T): number {
  return Number(a > b) - Number(a < b);
}

/** The atoms, from the lowest rank up. The order of the lines makes no difference to it. */
function graphOf(layers: readonly (readonly Statement[])[], deadline: Deadline): Vertex[] {
  const vertices = new Map<string, Vertex>();
  for (const [rank, layer] of layers.entries()) {
    for (const statement of [...layer].sort((a, b) => compare(a.text, b.text))) {
      const members: Vertex[] = [];
      for (const atom of atomsOf([materialOf(statement)])) {
        deadline.tick();
        const vertex = vertices.get(atom) ?? { atom, rank, statements: [] };
        vertices.set(atom, vertex);
        vertex.statements.push(members);
        members.push(vertex);
      }
    }
  }
  return [...vertices.values()];
}

const usesOf = (vertex: Vertex): number => vertex.statements.length;
const isLeaf = (vertex: Vertex): boolean => usesOf(vertex) === 1;

/** Leaves first, as they end at once, and then the lower ranks. */
function byTurn(a: Vertex, b: Vertex): number {
  return Number(isLeaf(b)) - Number(isLeaf(a)) || a.rank - b.rank || usesOf(a) - usesOf(b);
}

/**
 * The atoms of the statements, depth first. A hub takes its place as soon as it is met, but is not
 * followed until nothing else is left, because it leads everywhere.
 *
 * @param layers - The statements of each rank, with the infinite rank last.
 */
export function orderAtoms(
  layers: readonly (readonly Statement[])[],
  deadline: Deadline,
): string[] {
  const placed = new Set<Vertex>();
  const followed = new Set<Vertex>();

  function walkFrom(root: Vertex): void {
    const hubs: Vertex[] = [];
    const open = [root];
    while (open.length + hubs.length > 0) {
      const vertex = open.pop() ?? hubs.pop()!;
      if (followed.has(vertex)) continue;
      followed.add(vertex);
      placed.add(vertex);
      const neighbours = vertex.statements.flatMap((members) => members.splice(0));
      deadline.tick(neighbours.length);
      for (const next of neighbours.sort(byTurn).reverse()) {
        if (usesOf(next) < HUB_FACTOR * Math.max(2, usesOf(vertex))) open.push(next);
        else if (!placed.has(next)) {
          placed.add(next);
          hubs.push(next);
        }
      }
    }
  }

  const roots = graphOf(layers, deadline).sort((a, b) => a.rank - b.rank || usesOf(b) - usesOf(a));
  for (const root of roots) walkFrom(root);
  return Array.from(placed, ({ atom }) => atom);
}
