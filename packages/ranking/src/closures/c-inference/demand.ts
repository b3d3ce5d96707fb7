import type { Literal } from '@klm/sat';
import { CheapestViolations, growInTurn, without } from '@klm/sat/internal';
import type { Formula } from '@klm/syntax';
import type { Slice } from '../../slice.js';
import type { StatementIndex, Statements } from '../../statement-index.js';

/**
 * That some world of one case, the witness, is cheaper than every world of a rival case, or with no
 * gap, that it is no dearer. A world goes by the defaults that it breaks.
 */
export class Demand {
  readonly rivals: CheapestViolations<StatementIndex>;
  readonly #witnessing: readonly Literal[];
  readonly #witnesses: Statements[] = [];
  readonly #infinite: Statements;
  readonly #unseen: Literal;
  #areAllFound = false;

  /** @param statement - The default that this demand accepts, if it is not about the query. */
  constructor(
    private readonly slice: Slice,
    witnessed: Formula,
    rival: Formula,
    readonly gap: 0n | 1n,
    readonly statement?: StatementIndex,
  ) {
    const { selectable } = slice;
    const defaults = slice.where((rank) => rank < Infinity);
    this.#infinite = slice.where((rank) => rank === Infinity);
    this.#witnessing = [selectable.encoder.literal(witnessed)];
    this.#unseen = selectable.encoder.fresh();
    const opposing = [selectable.encoder.literal(rival)];
    this.rivals = new CheapestViolations(selectable, this.#infinite, defaults, opposing);
  }

  /** Each minimal set that a witness can break, found when it is first pulled. No other is cheaper. */
  *witnesses(): Generator<Statements, void, undefined> {
    for (let at = 0; at < this.#witnesses.length || this.#findWitness(); at++) {
      yield this.#witnesses[at]!;
    }
  }

  /** Those that keep the higher ranks come first, since they ask the least of the other demands. */
  #findWitness(): boolean {
    if (this.#areAllFound) return false;
    const { selectable } = this.slice;
    const assumptions = [...this.#witnessing, this.#unseen];
    const { model } = selectable.check(this.#infinite, assumptions);
    if (!model) {
      this.#areAllFound = true;
      return false;
    }
    const ranks = this.slice.ranksBelow(Infinity);
    const kept = growInTurn(selectable, ranks, { members: this.#infinite, model }, assumptions);
    const broken = without(this.slice.statements, kept);
    selectable.addClause([-this.#unseen, ...selectable.select(broken)]);
    this.#witnesses.push(broken);
    return true;
  }
}
