import type { Deadline } from '@klm/common';
import { not, type Formula } from '@klm/syntax';
import type { RankedBase } from './ranked-base.js';
import { QueryModule } from './query-module.js';

/** One query put to one base, with the work that every closure starts from. */
export class Question {
  /** The least rank that admits the antecedent, or `Infinity`. */
  readonly rank: number;
  /** Whether rational closure entails the query. */
  readonly isRational: boolean;
  #module: QueryModule | undefined;
  #closedModule: QueryModule | undefined;

  /** The last argument is the answer of rational closure, for a caller that knows it. */
  constructor(
    readonly base: RankedBase,
    readonly antecedent: Formula,
    readonly consequent: Formula,
    readonly deadline: Deadline,
    { rank, entailed } = base.rational(antecedent, consequent, deadline),
  ) {
    this.rank = rank;
    this.isRational = entailed;
  }

  /** The module, made on first use. */
  get module(): QueryModule {
    this.#module ??= new QueryModule(
      this.base,
      this.antecedent,
      this.consequent,
      this.rank,
      this.deadline,
    );
    return this.#module;
  }

  /** A wider module, which also holds all that has a bearing on the sides of its own defaults. */
  get closedModule(): QueryModule {
    const { base, antecedent, consequent, rank, deadline } = this;
    this.#closedModule ??= new QueryModule(base, antecedent, consequent, rank, deadline, 'atoms');
    return this.#closedModule;
  }

  /** Whether rational closure entails the query with its consequent negated. */
  oppositeIsRational(): boolean {
    return this.base.rational(this.antecedent, not(this.consequent), this.deadline).entailed;
  }

  dispose(): void {
    this.#module?.dispose();
    this.#closedModule?.dispose();
  }
}
