import type { Literal } from '@klm/sat';
import { CheapestViolations } from '@klm/sat/internal';
import { and, not, type Formula } from '@klm/syntax';
import type { QueryModule } from '../../query-module.js';
import type { StatementIndex, Statements } from '../../statement-index.js';
import { defaultsNear } from './locality.js';
import { Witnesses } from './witnesses.js';

/** What a demand is about. */
export interface Terms {
  readonly antecedent: Formula;
  /** What the witness has, and its rivals lack. */
  readonly witnessed: Formula;
  /** Defaults that, where they are accepted, no cheapest world of the antecedent breaks. */
  readonly siblings: Statements;
  /** The default that the demand accepts, if it is not about the query. */
  readonly statement?: StatementIndex;
}

/**
 * That some world of a case, the witness, is cheaper than every rival, or with no gap, that it is no
 * dearer. A world goes by the defaults that it breaks, among those that can tell the two apart.
 */
export class Demand {
  readonly statement: StatementIndex | undefined;
  readonly gap: 0n | 1n;
  readonly rivals: CheapestViolations<StatementIndex>;
  readonly #defaults: Statements;
  readonly #siblings: Statements;
  readonly #witnessing: Literal;
  #latest: { readonly key: string; readonly witnesses: Witnesses } | undefined;

  constructor(
    private readonly module: QueryModule,
    { antecedent, witnessed, siblings, statement }: Terms,
  ) {
    const { selectable } = module;
    const { encoder } = selectable;
    this.statement = statement;
    this.gap = statement === undefined ? 0n : 1n;
    this.#defaults = defaultsNear(module, antecedent, witnessed);
    const isNear = new Set(this.#defaults);
    this.#siblings = siblings.filter((sibling) => isNear.has(sibling));
    this.#witnessing = encoder.literal(and(antecedent, witnessed));
    const infinite = module.where((rank) => rank === Infinity);
    const opposing = [encoder.literal(and(antecedent, not(witnessed)))];
    this.rivals = new CheapestViolations(selectable, infinite, this.#defaults, opposing);
  }

  /** If the demand is met, a cheapest world of the case meets it, and that breaks no sibling. */
  witnesses(accepted: ReadonlySet<StatementIndex>): Witnesses {
    const spared = this.#siblings.filter((sibling) => accepted.has(sibling));
    const key = spared.join();
    if (this.#latest?.key !== key) {
      const witnesses = new Witnesses(this.module, this.#witnessing, this.#defaults, spared);
      this.#latest = { key, witnesses };
    }
    return this.#latest.witnesses;
  }
}
