import { addTo } from '@klm/common';
import type { StatementIndex, Statements } from '../statement-index.js';
import type { Impacts } from './acceptance.js';

/** A bound on the impact of a default. */
export interface Bound {
  readonly kind: 'at most' | 'at least';
  readonly statement: StatementIndex;
  readonly amount: bigint;
}

/** That the witness of one default breaks another. */
export interface Breach {
  readonly kind: 'breaks';
  readonly statement: StatementIndex;
  readonly broken: StatementIndex;
}

/** What a branch of the search takes for granted. */
export type Choice = Bound | Breach;

/** Choices that no solution meets together. */
export type Failure = readonly Choice[];

/** What the bounds allow each impact to be. One that has no ceiling is missing from `most`. */
export interface Box {
  readonly least: Impacts;
  readonly most: Impacts;
}

export function keyOf(choice: Choice): string {
  const detail = choice.kind === 'breaks' ? choice.broken : choice.amount;
  return `${choice.statement} ${choice.kind} ${detail}`;
}

/** The choices on one path of the search. They are taken back in the reverse order. */
export class Choices {
  /** By kind and default, from the earliest. Each bound is tighter than the one before it. */
  readonly #bounds = {
    'at most': new Map<StatementIndex, Bound[]>(),
    'at least': new Map<StatementIndex, Bound[]>(),
  };
  readonly #broken = new Map<StatementIndex, StatementIndex[]>();

  /** @param choice - It must not hold yet. */
  make(choice: Choice): void {
    if (choice.kind === 'breaks') addTo(this.#broken, choice.statement, choice.broken);
    else addTo(this.#bounds[choice.kind], choice.statement, choice);
  }

  takeBack({ kind, statement }: Choice): void {
    const lists = kind === 'breaks' ? this.#broken : this.#bounds[kind];
    lists.get(statement)!.pop();
  }

  hold(choice: Choice): boolean {
    if (choice.kind === 'breaks') return this.brokenFor(choice.statement).includes(choice.broken);
    const tightest = this.#bounds[choice.kind].get(choice.statement)?.at(-1);
    if (!tightest) return false;
    if (choice.kind === 'at most') return tightest.amount <= choice.amount;
    return tightest.amount >= choice.amount;
  }

  /** What the witness of a default is taken to break. */
  brokenFor(statement: StatementIndex): Statements {
    return this.#broken.get(statement) ?? [];
  }

  box(defaults: Statements): Box {
    const least = new Map(defaults.map((statement) => [statement, 0n]));
    const most = new Map<StatementIndex, bigint>();
    for (const { kind, statement, amount } of this.tightestBounds()) {
      (kind === 'at most' ? most : least).set(statement, amount);
    }
    return { least, most };
  }

  *tightestBounds(): Generator<Bound, void, undefined> {
    for (const byDefault of Object.values(this.#bounds)) {
      for (const bounds of byDefault.values()) if (bounds.length > 0) yield bounds.at(-1)!;
    }
  }
}
