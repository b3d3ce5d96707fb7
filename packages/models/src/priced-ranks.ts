// The ranks of worlds by what they cost. Sums are kept in planes, one for each binary digit.
import type { Deadline } from '@klm/common';
import { materialOf } from '@klm/syntax/internal';
import { exclude, restrict, size } from './bitset.js';
import { compile, type Blocks, type Program } from './blocks.js';
import { place, type WorldRanks } from './model-rank.js';
import type { Pricing } from './order.js';

/** The worlds of one block that have a cost. */
interface Outcome {
  readonly cost: bigint;
  readonly worlds: Int32Array;
}

/** One digit of a cost. Each group has digits of its own, and the first group has the highest. */
interface Digit {
  readonly group: number;
  readonly plane: number;
}

/** Adds 2 ** `digit` to the sums of the worlds `carry`, which it uses up. */
function add(planes: readonly Int32Array[], digit: number, carry: Int32Array): void {
  for (let any = 1; any !== 0; digit++) {
    const plane = planes[digit]!;
    any = 0;
    for (let i = 0; i < carry.length; i++) {
      const before = plane[i]!;
      plane[i] = before ^ carry[i]!;
      carry[i]! &= before;
      any |= carry[i]!;
    }
  }
}

class Costs {
  /** More than any world costs. */
  readonly top: bigint;
  readonly #infinite: Program[];
  readonly #groups: { material: Program; digits: number[] }[][];
  readonly #widths: number[];
  /** From the lowest. */
  readonly #digits: Digit[];

  constructor(
    { infinite, groups }: Pricing,
    indices: ReadonlyMap<string, number>,
    private readonly table: Blocks,
    private readonly deadline: Deadline,
  ) {
    this.#infinite = infinite.map((statement) => compile(materialOf(statement), indices));
    this.#groups = groups.map((group) =>
      group.map(({ statement, price }) => ({
        material: compile(materialOf(statement), indices),
        digits: [...price.toString(2)].reverse().flatMap((bit, at) => (bit === '1' ? at : [])),
      })),
    );
    const totals = groups.map((group) => group.reduce((sum, { price }) => sum + price, 0n));
    this.#widths = totals.map((total) => total.toString(2).length);
    this.#digits = [...this.#widths.entries()]
      .reverse()
      .flatMap(([group, width]) => Array.from({ length: width }, (_, plane) => ({ group, plane })));
    this.top = 1n << BigInt(this.#digits.length);
  }

  /** A block's possible worlds, from the cheapest. All that cost `bound` or more count as costing that. */
  *outcomes(block: number, bound: bigint): Generator<Outcome, void, undefined> {
    const { table, deadline } = this;
    const left = new Int32Array(table.words).fill(table.mask);
    for (const material of this.#infinite) {
      if (!restrict(left, table.evaluate(material, block, deadline))) return;
    }
    const sums: Int32Array[][] = [];
    const open = [{ cost: 0n, worlds: left.slice(), unread: this.#digits.length }];
    for (let next = open.pop(); next; next = open.pop()) {
      const { cost, worlds } = next;
      if (cost >= bound) {
        yield { cost: bound, worlds: left };
        return;
      }
      if (next.unread === 0) {
        exclude(left, worlds);
        yield { cost, worlds };
        continue;
      }
      deadline.tick(16);
      const unread = next.unread - 1;
      const { group, plane } = this.#digits[unread]!;
      sums[group] ??= this.#sums(group, block);
      const dearer = worlds.slice();
      if (restrict(dearer, sums[group][plane]!)) {
        open.push({ cost: cost + (1n << BigInt(unread)), worlds: dearer, unread });
      }
      if (exclude(worlds, dearer)) open.push({ cost, worlds, unread });
    }
  }

  #sums(group: number, block: number): Int32Array[] {
    const { table, deadline } = this;
    const planes = Array.from({ length: this.#widths[group]! }, () => new Int32Array(table.words));
    const broken = new Int32Array(table.words);
    for (const { material, digits } of this.#groups[group]!) {
      const kept = table.evaluate(material, block, deadline);
      for (const digit of digits) {
        if (exclude(broken.fill(table.mask), kept)) add(planes, digit, broken);
      }
    }
    return planes;
  }
}

/** The cost of each rank. If there are more ranks than may be built, one more stands for all those. */
function lowestCosts(costs: Costs, pricing: Pricing, table: Blocks, deadline: Deadline): bigint[] {
  const { keepsEmpty, maxRanks } = pricing;
  let lowest: bigint[] = [];
  for (let block = 0; block < table.count; block++) {
    deadline.at('finding the ranks', block, table.count);
    const bound = keepsEmpty ? BigInt(maxRanks) : (lowest[maxRanks] ?? costs.top);
    const found = new Set(lowest);
    for (const { cost } of costs.outcomes(block, bound)) found.add(cost);
    lowest = [...found].sort((a, b) => (a < b ? -1 : 1)).slice(0, maxRanks + 1);
  }
  if (!keepsEmpty || lowest.length === 0) return lowest;
  return Array.from({ length: Number(lowest.at(-1)) + 1 }, (_, cost) => BigInt(cost));
}

export function pricedRanks(
  pricing: Pricing,
  indices: ReadonlyMap<string, number>,
  table: Blocks,
  deadline: Deadline,
): WorldRanks {
  const costs = new Costs(pricing, indices, table, deadline);
  const lowest = lowestCosts(costs, pricing, table, deadline);
  const rankOf = new Map(lowest.map((cost, rank) => [cost, rank]));
  const bound = lowest[pricing.maxRanks] ?? costs.top;
  const planes: Int32Array[] = [];
  const ranks = lowest.map(() => ({ count: 0, blocks: [] as number[] }));
  for (let block = 0; block < table.count; block++) {
    deadline.at('placing the worlds', block, table.count);
    for (const { cost, worlds } of costs.outcomes(block, bound)) {
      const rank = rankOf.get(cost)!;
      ranks[rank]!.count += size(worlds);
      ranks[rank]!.blocks.push(block);
      place(planes, table, block, worlds, rank);
    }
  }
  return { planes, ranks, height: Math.min(ranks.length, pricing.maxRanks) };
}
