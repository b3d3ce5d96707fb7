import { bindMethods, checkOptions, Deadline } from '@klm/common';
import { and, LimitError, not } from '@klm/syntax';
import type { Budget, Formula, KnowledgeBase, QuerySource, World } from '@klm/syntax';
import { antecedentOf, atomsOf, consequentOf, toQuery } from '@klm/syntax/internal';
import { include, meets, positions, size } from './bitset.js';
import { Blocks, compile, type Program } from './blocks.js';
import { modelRank, type WorldRanks } from './model-rank.js';
import { caseOf, checkBuilt, checkRank, valuesOf } from './model.js';
import type { TypicalWorlds, WorldModel } from './model.js';
import type { Order } from './order.js';
import { pricedRanks } from './priced-ranks.js';

/** The most atoms of a base whose model is held as worlds. */
export const MAX_WORLD_ATOMS: number = 26;
/** Each atom that the base lacks doubles the work of a query, so only this many are tabulated. */
const MAX_NEW_ATOMS = 4;
/** In a small base there is room for more, up to this many atoms in all. */
const SMALL_TABLE = 16;

/** Some formulas as programs, over the base's atoms and any new ones. */
interface Compiled {
  readonly programs: Program[];
  /** The offsets that give a block number each assignment of the new atoms. */
  readonly extensions: number[];
}

export class BitsetModel implements WorldModel {
  readonly representation = 'worlds';
  readonly height: number;
  readonly complete: boolean;
  readonly #indices: ReadonlyMap<string, number>;
  readonly #table: Blocks;
  readonly #order: Order;
  #ranks: WorldRanks | undefined;

  constructor(
    readonly base: KnowledgeBase,
    order: Order,
    deadline: Deadline,
  ) {
    bindMethods(this);
    this.#order = order;
    if (base.atoms.length > MAX_WORLD_ATOMS) {
      const advice = order.isRational
        ? 'Use the cumulative representation or the diagram, which have no such limit.'
        : 'Use the diagram, which has no such limit.';
      throw new LimitError(
        `The base has ${base.atoms.length} atoms, and the limit for a model as worlds is ` +
          `${MAX_WORLD_ATOMS}. ${advice}`,
      );
    }
    this.#indices = new Map(base.atoms.map((atom, index) => [atom, index]));
    this.#table = new Blocks(base.atoms.length);
    this.#ranks = order.isRational
      ? modelRank(base.statements, this.#indices, this.#table, deadline)
      : pricedRanks(order.pricing(deadline), this.#indices, this.#table, deadline);
    this.height = this.#ranks.height;
    this.complete = this.height === this.#ranks.ranks.length;
  }

  count(rank: number | null): number {
    checkRank(rank, this.height);
    const { ranks } = this.#open();
    if (rank !== null) return ranks[rank]!.count;
    return ranks.reduce((left, { count }) => left - count, 2 ** this.base.atoms.length);
  }

  worlds(rank: number | null): Generator<World, void, undefined> {
    checkRank(rank, this.height);
    const blocks =
      rank === null ? Array(this.#table.count).keys() : this.#open().ranks[rank]!.blocks;
    return this.#list(blocks, (block) => this.#onRank(rank, block));
  }

  rankOfWorld(world: World, budget: Budget = {}): number | null {
    checkOptions(budget);
    const index = valuesOf(world, this.base.atoms).reduce((w, value, i) => w | (+value << i), 0);
    const bitIn = (plane: Int32Array): number => (plane[index >> 5]! >> (index & 31)) & 1;
    const code = this.#open().planes.reduce((sum, plane, bit) => sum | (bitIn(plane) << bit), 0);
    const rank = code === 0 ? null : code - 1;
    checkBuilt(rank, this.height);
    return rank;
  }

  /** ModelSatisfaction, Cohen's algorithm 6. */
  entails(source: QuerySource, budget?: Budget): boolean {
    const deadline = new Deadline(budget);
    deadline.at('answering');
    this.#open();
    const query = toQuery(source, deadline);
    const antecedent = antecedentOf(query);
    const compiled = this.#compile([antecedent, and(antecedent, not(consequentOf(query)))]);
    // With too many new atoms to tabulate, a solver gives the same answer.
    if (!compiled) return this.#order.entails(query, deadline);
    const rank = this.#lowest(compiled, deadline);
    if (rank === this.height) return this.#order.entails(query, deadline);
    return rank === null || !this.#occurs(compiled.programs[1]!, compiled, rank, deadline);
  }

  mostTypical(source: Formula | QuerySource, budget?: Budget): TypicalWorlds {
    const deadline = new Deadline(budget);
    deadline.at('answering');
    const compiled = this.#compile([caseOf(source, deadline)]);
    if (!compiled) {
      const limit = this.#roomForNewAtoms();
      throw new LimitError(`The formula is past the limit of ${limit} atoms that the base lacks.`);
    }
    const rank = this.#lowest(compiled, deadline);
    checkBuilt(rank, this.height);
    const blocks = rank === null ? [] : this.#open().ranks[rank]!.blocks;
    const typicalIn = (block: number, within: Deadline): Int32Array => {
      const [onRank, typical] = [this.#onRank(rank, block), new Int32Array(this.#table.words)];
      for (const offset of compiled.extensions) {
        include(
          typical,
          onRank,
          this.#table.evaluate(compiled.programs[0]!, block + offset, within),
        );
      }
      return typical;
    };
    return {
      rank,
      count: blocks.reduce((sum, block) => sum + size(typicalIn(block, deadline)), 0),
      worlds: () => this.#list(blocks, (block) => typicalIn(block, new Deadline())),
    };
  }

  dispose(): void {
    this.#order.release();
    this.#ranks = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #open(): WorldRanks {
    if (!this.#ranks) throw new Error('This model has been disposed.');
    return this.#ranks;
  }

  #roomForNewAtoms(): number {
    return Math.max(MAX_NEW_ATOMS, SMALL_TABLE - this.base.atoms.length);
  }

  #compile(formulas: Formula[]): Compiled | undefined {
    const indices = new Map(this.#indices);
    for (const atom of atomsOf(formulas)) if (!indices.has(atom)) indices.set(atom, indices.size);
    const added = indices.size - this.#indices.size;
    if (added > this.#roomForNewAtoms()) return undefined;
    return {
      programs: formulas.map((formula) => compile(formula, indices)),
      extensions: Array.from({ length: 2 ** added }, (_, bits) => bits * this.#table.count),
    };
  }

  /** The lowest finite rank with a world of the first program. */
  #lowest(compiled: Compiled, deadline: Deadline): number | null {
    for (const rank of this.#open().ranks.keys()) {
      if (this.#occurs(compiled.programs[0]!, compiled, rank, deadline)) return rank;
    }
    return null;
  }

  #occurs(program: Program, { extensions }: Compiled, rank: number, deadline: Deadline): boolean {
    return this.#open().ranks[rank]!.blocks.some((block) => {
      let onRank: Int32Array | undefined;
      return extensions.some((offset) => {
        const column = this.#table.evaluate(program, block + offset, deadline);
        if (column === false) return false;
        onRank ??= this.#onRank(rank, block);
        return meets(onRank, column);
      });
    });
  }

  #onRank(rank: number | null, block: number): Int32Array {
    const code = rank === null ? 0 : rank + 1;
    const worlds = new Int32Array(this.#table.words).fill(this.#table.mask);
    this.#open().planes.forEach((plane, bit) => {
      const [words, flip] = [this.#table.of(plane, block), ((code >> bit) & 1) - 1];
      for (let i = 0; i < worlds.length; i++) worlds[i]! &= words[i]! ^ flip;
    });
    return worlds;
  }

  *#list(
    blocks: Iterable<number>,
    worldsIn: (block: number) => Int32Array,
  ): Generator<World, void, undefined> {
    for (const block of blocks) {
      for (const position of positions(worldsIn(block))) {
        const index = 32 * this.#table.words * block + position;
        yield Object.fromEntries(
          this.base.atoms.map((atom, i) => [atom, ((index >> i) & 1) === 1]),
        );
      }
    }
  }
}
