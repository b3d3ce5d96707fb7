import type { Members, Monotone } from '@klm/sat/internal';
import { defeasible, not, type Statement } from '@klm/syntax';
import { antecedentOf, consequentOf, type Deadline } from '@klm/syntax/internal';
import { RankedBase } from '../ranked-base.js';

/**
 * Preferential entailment (Kraus, Lehmann and Magidor), as a property of sets of statements, by
 * index: `A |~ B` follows when adding `A |~ !B` makes `A` impossible.
 */
export class Preferential implements Monotone {
  /** The statements that have a bearing on the query. */
  readonly pool: Members;
  readonly #opposite: Statement;

  constructor(
    private readonly base: RankedBase,
    query: Statement,
    private readonly deadline: Deadline,
  ) {
    const [antecedent, denial] = [antecedentOf(query), not(consequentOf(query))];
    this.#opposite = defeasible(antecedent, denial);
    this.pool = base.reach([antecedent, not(antecedent), denial], true, deadline).statements;
  }

  /** The ranks of some statements, and of the query, once the query's opposite is added to them. */
  ranksWithOpposite(indices: Members): { levels: number[]; rank: number } {
    const statements = [...indices.map((index) => this.base.statements[index]!), this.#opposite];
    const extended = new RankedBase(statements, this.base.engine, this.deadline);
    extended.dispose();
    return { levels: extended.levels.slice(0, -1), rank: extended.levels.at(-1)! };
  }

  test(indices: Members): Members | undefined {
    const { levels, rank } = this.ranksWithOpposite(indices);
    return rank === Infinity ? indices.filter((_, at) => levels[at] === Infinity) : undefined;
  }
}
