// The lowest ranks of a model in which worlds go by what they cost.
import { LimitError } from '@klm/syntax';
import { atomsOf, materialOf } from '@klm/syntax/internal';
import type { Priced, Pricing } from '../order.js';
import { TABLES, type Algebra } from './algebra.js';
import { cumulativeDiagrams } from './cumulative.js';
import { FALSE, MAX_NODES, TRUE, type Node } from './nodes.js';

/** No further rank is begun past this, which leaves the rest of the store for queries and rows. */
const NODES_FOR_RANKS = MAX_NODES / 2;

type LevelOf = (atom: string) => number;

/** The worlds that cost at most so much in one group, made one cost at a time. */
class Tally {
  /** From the deepest in the diagram, so that each adds only to the top of those before. */
  readonly #terms: { readonly kept: Node; readonly price: number }[];
  /** By cost, then by the number of terms that are counted. */
  readonly #atMost: Node[][] = [];

  constructor(
    private readonly algebra: Algebra,
    group: readonly Priced[],
    levelOf: LevelOf,
  ) {
    const terms = group.map(({ statement, price }) => {
      const material = materialOf(statement);
      const depth = [...atomsOf([material])].reduce((at, atom) => Math.max(at, levelOf(atom)), 0);
      return { kept: algebra.compile(material, levelOf), price: Number(price), depth };
    });
    this.#terms = terms.filter(({ price }) => price > 0).sort((a, b) => b.depth - a.depth);
  }

  atMost(cost: number): Node {
    while (this.#atMost.length <= cost) this.#extend();
    return this.#atMost[cost]!.at(-1)!;
  }

  #extend(): void {
    const { algebra } = this;
    const cost = this.#atMost.length;
    const made = [TRUE];
    for (const [before, { kept, price }] of this.#terms.entries()) {
      algebra.deadline.tick();
      const keeping = algebra.apply(TABLES.and, kept, made[before]!);
      const breaking = price > cost ? FALSE : this.#atMost[cost - price]![before]!;
      made.push(algebra.apply(TABLES.or, keeping, breaking));
    }
    this.#atMost.push(made);
  }
}

/** Worlds that tie in the groups before one, and how far they have been sorted in that one. */
interface Tie {
  readonly worlds: Node;
  /** The worlds of all lower ranks. */
  readonly below: Node;
  /** Those of `worlds` that cost less than `cost`. */
  cheaper: Node;
  cost: number;
}

/** For each rank in turn, its worlds and those of all below. */
function* ranksOf(
  algebra: Algebra,
  possible: Node,
  { groups, keepsEmpty }: Pricing,
  levelOf: LevelOf,
): Generator<Node, void, undefined> {
  const tallies = groups.map((group) => new Tally(algebra, group, levelOf));
  const ties: Tie[] = [{ worlds: possible, below: FALSE, cheaper: FALSE, cost: 0 }];
  let placed = FALSE;
  for (let tie = ties.at(-1); tie; tie = ties.at(-1)) {
    const { worlds, below, cheaper } = tie;
    if (cheaper === worlds) {
      ties.pop();
      continue;
    }
    tie.cheaper = algebra.apply(TABLES.and, worlds, tallies[ties.length - 1]!.atMost(tie.cost));
    tie.cost++;
    if (ties.length < tallies.length) {
      const tied = algebra.apply(TABLES.without, tie.cheaper, cheaper);
      ties.push({ worlds: tied, below: placed, cheaper: FALSE, cost: 0 });
    } else if (keepsEmpty || tie.cheaper !== cheaper) {
      placed = algebra.apply(TABLES.or, below, tie.cheaper);
      yield placed;
    }
  }
}

/**
 * As {@link cumulativeDiagrams}, for as many ranks as may be built and fit in the store. If there are
 * more than that `height`, a last diagram has every possible world.
 */
export function pricedDiagrams(
  algebra: Algebra,
  pricing: Pricing,
  levelOf: LevelOf,
): { upTo: Node[]; height: number } {
  const upTo: Node[] = [];
  let possible = FALSE;
  try {
    possible = cumulativeDiagrams(algebra, [pricing.infinite], levelOf)[0] ?? FALSE;
    for (const worlds of ranksOf(algebra, possible, pricing, levelOf)) {
      upTo.push(worlds);
      algebra.deadline.at('building the ranks', upTo.length, pricing.maxRanks);
      if (upTo.length === pricing.maxRanks || algebra.nodes.size > NODES_FOR_RANKS) break;
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    if (upTo.length === 0) {
      throw new LimitError(
        'Even the lowest rank of this model is past the limit on the size of a diagram.',
      );
    }
  }
  const height = upTo.length;
  if ((upTo.at(-1) ?? FALSE) !== possible) upTo.push(possible);
  algebra.nodes.keepOnly([upTo]);
  return { upTo, height };
}
