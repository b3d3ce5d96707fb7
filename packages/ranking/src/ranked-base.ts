import type { Literal } from '@klm/sat';
import { not, type Statement } from '@klm/syntax';
import { antecedentOf, consequentOf, type Deadline } from '@klm/syntax/internal';
import { assignRanks } from './base-ranks.js';
import { EncodedBase, type Engine } from './encoded-base.js';

/** The rank of a query, which may be `Infinity`, and whether rational closure entails it. */
export interface RationalAnswer {
  readonly rank: number;
  readonly entailed: boolean;
}

/** A clash usually jumps straight to the rank, so the search tries that before it bisects. */
const JUMPS = 3;

/** A base with its ranks, which answers rational closure. */
export class RankedBase extends EncodedBase {
  /** The number of finite ranks. */
  readonly height: number;

  constructor(statements: readonly Statement[], engine: Engine, deadline: Deadline) {
    super(statements, engine, deadline);
    try {
      this.height = assignRanks(this, deadline);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  rankOf(query: Statement, deadline: Deadline): number {
    return this.withLiterals([antecedentOf(query)], deadline, (literals) =>
      this.#leastLevel(literals, deadline),
    );
  }

  rational(query: Statement, deadline: Deadline): RationalAnswer {
    const formulas = [antecedentOf(query), not(consequentOf(query))];
    return this.withLiterals(formulas, deadline, (literals) => {
      const rank = this.#leastLevel(literals.slice(0, 1), deadline);
      const entailed = rank === Infinity || this.clash(literals, rank, deadline) !== undefined;
      return { rank, entailed };
    });
  }

  #leastLevel(literals: readonly Literal[], deadline: Deadline): number {
    let [low, high] = [0, this.height + 1];
    for (let probes = 0; low < high; probes++) {
      const level = probes < JUMPS ? low : (low + high) >> 1;
      const clash = this.clash(literals, level, deadline);
      if (clash === undefined) high = level;
      else low = clash + 1;
    }
    return low > this.height ? Infinity : low;
  }
}
