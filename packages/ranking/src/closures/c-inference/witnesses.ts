import type { Literal } from '@klm/sat';
import { growInTurn, without } from '@klm/sat/internal';
import type { QueryModule } from '../../query-module.js';
import type { Statements } from '../../statement-index.js';

/** The minimal sets of some defaults that the possible worlds of a case break, found on demand. */
export class Witnesses {
  /** Once all are found: the spared defaults without which there might be more. */
  reliedOn: Statements | undefined;
  readonly #found: Statements[] = [];
  readonly #unseen: Literal;

  /** @param spared - The defaults that no witness may break. */
  constructor(
    private readonly module: QueryModule,
    private readonly witnessing: Literal,
    private readonly defaults: Statements,
    private readonly spared: Statements,
  ) {
    this.#unseen = module.selectable.encoder.fresh();
  }

  *[Symbol.iterator](): Generator<Statements, void, undefined> {
    for (let at = 0; at < this.#found.length || this.#findNext(); at++) yield this.#found[at]!;
  }

  /** Those that keep the higher ranks come first, since they ask the least of the other demands. */
  #findNext(): boolean {
    if (this.reliedOn) return false;
    const { module, defaults, spared } = this;
    const { selectable } = module;
    const infinite = module.where((rank) => rank === Infinity);
    const members = infinite.concat(spared);
    const assumptions = [this.witnessing, this.#unseen];
    const check = selectable.check(members, assumptions);
    if (!check.model) {
      this.reliedOn = without(check.core, infinite);
      return false;
    }
    const ranks = module.byRank(without(defaults, spared));
    const kept = growInTurn(selectable, ranks, { members, model: check.model }, assumptions);
    const broken = without(defaults, kept);
    selectable.addClause([-this.#unseen, ...selectable.select(broken)]);
    this.#found.push(broken);
    return true;
  }
}
