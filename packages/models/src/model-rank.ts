import type { Deadline } from '@klm/common';
import type { Statement } from '@klm/syntax';
import { antecedentOf, materialOf } from '@klm/syntax/internal';
import { exclude, include, meets, restrict, size } from './bitset.js';
import { compile, type Blocks } from './blocks.js';

/** The rank of every world. */
export interface WorldRanks {
  /**
   * Plane k holds bit k of each world's rank plus one, and the infinite rank is zero. Memory thus
   * grows with the logarithm of the number of ranks.
   */
  readonly planes: readonly Int32Array[];
  /** By finite rank: its number of worlds, and the blocks that hold any. */
  readonly ranks: readonly { readonly count: number; readonly blocks: readonly number[] }[];
  /** The number of ranks that were built. One more in `ranks` holds all the possible worlds above. */
  readonly height: number;
}

/** Writes the rank of some worlds of a block. */
export function place(
  planes: Int32Array[],
  table: Blocks,
  block: number,
  worlds: Int32Array,
  rank: number,
): void {
  const code = rank + 1;
  while (code >> planes.length > 0) planes.push(new Int32Array(table.count * table.words));
  planes.forEach((plane, bit) => {
    if ((code >> bit) & 1) include(table.of(plane, block), worlds);
  });
}

/** ModelRank, Cohen's algorithm 3. */
export function modelRank(
  statements: readonly Statement[],
  indices: ReadonlyMap<string, number>,
  table: Blocks,
  deadline: Deadline,
): WorldRanks {
  let remaining = statements.map((statement) => {
    deadline.tick(8);
    return {
      material: compile(materialOf(statement), indices),
      antecedent:
        statement.kind === 'strict' ? undefined : compile(antecedentOf(statement), indices),
    };
  });
  const unplaced = new Int32Array(table.count * table.words).fill(table.mask);
  const unplacedCounts = new Array<number>(table.count).fill(size(table.of(unplaced, 0)));
  const placed = new Int32Array(table.words);
  const planes: Int32Array[] = [];
  const ranks: { count: number; blocks: number[] }[] = [];

  for (;;) {
    const rank = { count: 0, blocks: [] as number[] };
    const exceptional = new Set(remaining);
    for (let block = 0; block < table.count; block++) {
      if (unplacedCounts[block] === 0) continue;
      deadline.at(`placing the worlds of rank ${ranks.length}`, block, table.count);
      const free = table.of(unplaced, block);
      placed.set(free);
      const culprit = remaining.findIndex(
        ({ material }) => !restrict(placed, table.evaluate(material, block, deadline)),
      );
      if (culprit >= 0) {
        // What emptied this block is likely to empty the next, so it moves to the front.
        remaining.unshift(...remaining.splice(culprit, 1));
        continue;
      }
      const count = size(placed);
      rank.count += count;
      rank.blocks.push(block);
      unplacedCounts[block]! -= count;
      exclude(free, placed);
      place(planes, table, block, placed, ranks.length);
      for (const entry of exceptional) {
        const { antecedent } = entry;
        if (antecedent && meets(placed, table.evaluate(antecedent, block, deadline))) {
          exceptional.delete(entry);
        }
      }
    }
    if (rank.count === 0) return { planes, ranks, height: ranks.length };
    ranks.push(rank);
    remaining = [...exceptional];
  }
}
