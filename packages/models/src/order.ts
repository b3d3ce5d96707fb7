// What puts one world above another, in each kind of ranked model.
import { misuse, type Deadline } from '@klm/common';
import { byImpacts, follows, RankedBase, rulesOf } from '@klm/ranking/internal';
import type { Ranks, StatementIndex } from '@klm/ranking/internal';
import type { Engine } from '@klm/sat/internal';
import type { Statement } from '@klm/syntax';
import { antecedentOf, consequentOf } from '@klm/syntax/internal';

/** Chooses a model other than that of rational closure. It is held as worlds or as a diagram. */
export interface OrderOptions {
  /** The closure whose model it is: `rational` by default. No other closure has a single one. */
  readonly order?: 'rational' | 'lexicographic' | undefined;
  /**
   * Instead of `order`: a whole number for each finitely ranked default, in source order. A world's
   * rank is then the sum for the defaults that it breaks, and a rank may have no world.
   */
  readonly impacts?: readonly (number | bigint)[] | undefined;
  /** The most ranks of such a model to build, from the lowest: 1,000 by default. */
  readonly maxRanks?: number | undefined;
}

/** A default, and what it costs to break it. */
export interface Priced {
  readonly statement: Statement;
  readonly price: bigint;
}

/** Ranks the possible worlds by what they cost in the first group, then in the second, and so on. */
export interface Pricing {
  /** What every possible world satisfies. */
  readonly infinite: readonly Statement[];
  /** There is at least one. */
  readonly groups: readonly (readonly Priced[])[];
  /** Whether a cost that no world has is a rank too. There is then just one group. */
  readonly keepsEmpty: boolean;
  readonly maxRanks: number;
}

/** More would cover more bases whole, but each rank of a diagram is larger than the last. */
const USUAL_MAX_RANKS = 1000;

function impactsOf(given: NonNullable<OrderOptions['impacts']>): bigint[] {
  if (!Array.isArray(given)) throw misuse('impacts', 'an array of whole numbers', given);
  return Array.from(given, (impact: number | bigint) => {
    const isWhole = typeof impact === 'bigint' || Number.isSafeInteger(impact);
    if (isWhole && impact >= 0) return BigInt(impact);
    throw new RangeError(`An impact is a whole number from 0, not ${String(impact)}.`);
  });
}

function check({ order, impacts, maxRanks }: OrderOptions): void {
  if (order !== undefined && order !== 'rational' && order !== 'lexicographic') {
    throw new RangeError(
      `The order "${String(order)}" has no single ranked model. Use rational or lexicographic.`,
    );
  }
  if (order !== undefined && impacts !== undefined) {
    throw new RangeError('A model has an order or impacts, but not both.');
  }
  if (maxRanks !== undefined && !(Number.isSafeInteger(maxRanks) && maxRanks >= 1)) {
    throw new RangeError(`maxRanks is a whole number from 1, not ${String(maxRanks)}.`);
  }
}

/** The order of one model's worlds. It can also answer a query with a solver, as that model would. */
export class Order {
  readonly isRational: boolean;
  readonly #impacts: readonly bigint[] | undefined;
  readonly #maxRanks: number;
  #ranks: Ranks | undefined;
  #ranked: RankedBase | undefined;

  constructor(
    private readonly statements: readonly Statement[],
    private readonly engine: Engine,
    options: OrderOptions,
  ) {
    check(options);
    const { order, impacts, maxRanks = USUAL_MAX_RANKS } = options;
    this.#impacts = impacts === undefined ? undefined : impactsOf(impacts);
    this.#maxRanks = maxRanks;
    this.isRational = order !== 'lexicographic' && impacts === undefined;
  }

  /** The statements of each rank of the base, with the infinite rank last. */
  layers(deadline: Deadline): Statement[][] {
    return this.#ranksOf(deadline).layers(this.statements);
  }

  /** For any order but the rational one. */
  pricing(deadline: Deadline): Pricing {
    const layers = this.layers(deadline);
    const infinite = layers.pop()!;
    const maxRanks = this.#maxRanks;
    if (this.#impacts) {
      const prices = this.#prices(deadline);
      const group = [...prices].map(([at, price]) => ({ statement: this.statements[at]!, price }));
      return { infinite, groups: [group], keepsEmpty: true, maxRanks };
    }
    const fromTop = layers.toReversed();
    const groups = fromTop.map((layer) => layer.map((statement) => ({ statement, price: 1n })));
    return { infinite, groups: groups.length > 0 ? groups : [[]], keepsEmpty: false, maxRanks };
  }

  entails(query: Statement, deadline: Deadline): boolean {
    const closure = rulesOf(this.isRational ? 'rational' : 'lexicographic');
    const rules = this.#impacts ? byImpacts(this.#prices(deadline)) : closure;
    const sides = [antecedentOf(query), consequentOf(query)] as const;
    return follows(this.#rank(deadline), rules, sides, deadline);
  }

  /** Frees the solver, if one is open. */
  release(): void {
    this.#ranked?.dispose();
    this.#ranked = undefined;
  }

  #rank(deadline: Deadline): RankedBase {
    this.#ranked ??= new RankedBase(this.statements, this.engine, deadline);
    return this.#ranked;
  }

  /** Most models need the ranks alone, so this leaves no solver open. */
  #ranksOf(deadline: Deadline): Ranks {
    if (!this.#ranks) {
      this.#ranks = this.#rank(deadline).ranks;
      this.release();
    }
    return this.#ranks;
  }

  #prices(deadline: Deadline): Map<StatementIndex, bigint> {
    const defaults = this.#ranksOf(deadline).finite();
    const impacts = this.#impacts!;
    if (impacts.length !== defaults.length) {
      throw new RangeError(
        `Give one impact for each finitely ranked default: ${defaults.length}, not ${impacts.length}.`,
      );
    }
    return new Map(defaults.map((index, at) => [index, impacts[at]!]));
  }
}
