/// <reference lib="esnext.disposable" preserve="true" />
import { loadSolver, type Backend, type SolverChoice } from '@klm/sat';
import type { BaseSource, Budget, KnowledgeBase, ParseOptions } from '@klm/syntax';
import type { QuerySource, Statement } from '@klm/syntax';
import { antecedentOf, bindMethods, Deadline, misuse, toBase, toQuery } from '@klm/syntax/internal';
import { rulesOf, type Closure } from './closures/table.js';
import type { Engine } from './encoding/encoding.js';
import { PausedSearches } from './paused-searches.js';
import { Question } from './question.js';
import { RankedBase } from './ranked-base.js';
import { indicesOf } from './statement-index.js';

/** The statements of a base by rank, each rank in source order. */
export interface Ranking {
  /** The finite ranks, from 0, the most general. None is empty. */
  readonly ranks: readonly (readonly Statement[])[];
  /** The strict statements, and the defaults whose antecedent is impossible. */
  readonly infinite: readonly Statement[];
}

/** Options for loading a base. The budget covers reading and ranking it. */
export interface ReasonerOptions extends ParseOptions {
  /** The SAT back-end. By default it is CaDiCaL, or DPLL where WebAssembly cannot load. */
  readonly solver?: SolverChoice | undefined;
}

/** Options for one query. */
export interface QueryOptions extends Budget {
  /** The closure that decides it: `rational` by default. */
  readonly closure?: Closure | undefined;
}

/** A ranked base, ready for any number of queries. */
export interface Reasoner extends Ranking {
  /** The base as it was read, with any warnings. */
  readonly base: KnowledgeBase;
  /** The back-end in use. */
  readonly solver: Backend;
  /** Whether the base entails a query. Throws a {@link TimeoutError} if the budget is spent. */
  entails(query: QuerySource, options?: QueryOptions): boolean;
  /**
   * The least rank that admits the query's antecedent, or `null` if none does. A formula `F` alone
   * is a strict query, which means `!F |~ false`, so `rankOf('a && b')` ranks `!(a && b)`. For the
   * rank of the case itself, ask for `'a && b |~ true'`.
   */
  rankOf(query: QuerySource, budget?: Budget): number | null;
  /**
   * Frees every solver that the reasoner opened, those of unfinished generators too. The ranks stay
   * readable, but no query can be asked.
   */
  dispose(): void;
  /** Lets `using` dispose of the reasoner. */
  [Symbol.dispose](): void;
}

export class BaseReasoner implements Reasoner {
  readonly ranks: Statement[][];
  readonly infinite: Statement[] = [];
  readonly solver: Backend;
  readonly #searches = new PausedSearches();
  #ranked: RankedBase | undefined;

  constructor(
    readonly base: KnowledgeBase,
    engine: Engine,
    deadline: Deadline,
  ) {
    this.#ranked = new RankedBase(base.statements, engine, deadline);
    const { ranks } = this.#ranked;
    bindMethods(this);
    this.solver = engine.backend;
    this.ranks = Array.from({ length: ranks.height }, () => []);
    for (const index of indicesOf(base.statements)) {
      const rank = ranks.of(index);
      const peers = rank === Infinity ? this.infinite : this.ranks[rank]!;
      peers.push(base.statements[index]!);
    }
  }

  /** The reasoner itself, even if a proxy for it is given. */
  static of(reasoner: Reasoner): BaseReasoner {
    if (reasoner instanceof BaseReasoner) return reasoner.unwrapped();
    throw misuse('The first argument', 'a reasoner from createReasoner', reasoner);
  }

  /** The ranked base inside a reasoner. */
  static open(reasoner: Reasoner): RankedBase {
    const ranked = BaseReasoner.of(reasoner).#ranked;
    if (!ranked) throw new Error('This reasoner has been disposed.');
    return ranked;
  }

  static searchesOf(reasoner: Reasoner): PausedSearches {
    return BaseReasoner.of(reasoner).#searches;
  }

  unwrapped(): this {
    return this;
  }

  entails(query: QuerySource, options: QueryOptions = {}): boolean {
    const deadline = new Deadline(options);
    const { closure = 'rational' } = options;
    const rules = rulesOf(closure);
    const question = new Question(BaseReasoner.open(this), toQuery(query, deadline), deadline);
    try {
      return rules.answer(question).entailed;
    } finally {
      question.dispose();
    }
  }

  rankOf(query: QuerySource, budget?: Budget): number | null {
    const deadline = new Deadline(budget);
    deadline.at('answering');
    const rank = BaseReasoner.open(this).rankOf(antecedentOf(toQuery(query, deadline)), deadline);
    return rank === Infinity ? null : rank;
  }

  dispose(): void {
    this.#searches.closeAll();
    this.#ranked?.dispose();
    this.#ranked = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

/**
 * Reads and ranks a base. Rejects with a {@link ParseError} if it has errors, a {@link LimitError}
 * if it is too large, or a {@link TimeoutError} if the budget is spent.
 */
export async function createReasoner(
  source: BaseSource,
  options: ReasonerOptions = {},
): Promise<Reasoner> {
  const deadline = new Deadline(options);
  const base = toBase(source, deadline, options.block);
  const backend = await loadSolver(options.solver);
  return new BaseReasoner(base, { backend, shortcuts: true }, deadline);
}
