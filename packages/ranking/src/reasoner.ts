/// <reference lib="esnext.disposable" preserve="true" />
import { bindMethods, Deadline, misuse } from '@klm/common';
import type { Backend, SolverChoice } from '@klm/sat';
import { loadEngine } from '@klm/sat/internal';
import type { Engine } from '@klm/sat/internal';
import type {
  BaseSource,
  Budget,
  Caveat,
  ClosureName,
  Facts,
  KnowledgeBase,
  ParseOptions,
  QuerySource,
  Statement,
} from '@klm/syntax';
import {
  antecedentOf,
  caveatOf,
  closuresOf,
  consequentOf,
  FormulaReader,
  notForOntology,
  toBase,
  toQuery,
} from '@klm/syntax/internal';
import { follows } from './closures/follows.js';
import { rulesOf } from './closures/table.js';
import type { QueryOptions } from './closures/table.js';
import { PausedSearches } from './paused-searches.js';
import { RankedBase } from './ranked-base.js';
import { BaseSituation } from './situation/situation.js';
import type { Situation, SituationOptions } from './situation/situation.js';

/** The statements of a base by rank, each rank in source order. */
export interface Ranking {
  /** The finite ranks, from 0, the most general. None is empty. */
  readonly ranks: readonly (readonly Statement[])[];
  /** The strict statements, and the defaults whose antecedent is impossible. */
  readonly infinite: readonly Statement[];
}

/** Options for loading a base. The budget covers reading and ranking it. */
export interface ReasonerOptions extends ParseOptions {
  /**
   * The SAT back-end, for the checks that no shortcut settles. By default those start on DPLL, and a
   * hard one moves to CaDiCaL, unless WebAssembly cannot load.
   */
  readonly solver?: SolverChoice | undefined;
  /**
   * Whether shortcuts, of which some use the built-in DPLL, may settle a check before the back-end
   * sees it. With `false`, every check goes to the back-end and to no other solver. The
   * default back-end is then CaDiCaL alone. Answers are the same either way.
   */
  readonly shortcuts?: boolean | undefined;
  /** The reasoner's default closure: by default the base's `closure` line, or else `rational`. */
  readonly closure?: ClosureName | undefined;
}

/** A ranked base, ready for any number of queries. */
export interface Reasoner extends Ranking {
  /** The base as it was read, with any warnings. */
  readonly base: KnowledgeBase;
  /** The back-end in use. */
  readonly solver: Backend;
  /** Present if the base is only part of an OWL file. It then goes for the ranks, answers and findings. */
  readonly caveat?: Caveat | undefined;
  /** The closure of every call that names none. */
  readonly closure: ClosureName;
  /** Whether the base entails a query. Throws a {@link TimeoutError} if the budget is spent. */
  entails(query: QuerySource, options?: QueryOptions<ClosureName>): boolean;
  /**
   * The least rank that admits the query's antecedent, or `null` if none does. A formula `F` alone
   * is a strict query, which means `!F |~ false`, so `rankOf('a && b')` ranks `!(a && b)`. For the
   * rank of the case itself, ask for `'a && b |~ true'`.
   */
  rankOf(query: QuerySource, budget?: Budget): number | null;
  /**
   * What follows from some facts. An atom that the base lacks is a
   * {@link ParseError} that names the nearest one.
   */
  given(facts?: Facts, options?: SituationOptions): Situation;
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
  readonly infinite: Statement[];
  readonly solver: Backend;
  readonly caveat: Caveat | undefined;
  readonly searches = new PausedSearches();
  #ranked: RankedBase | undefined;
  #vocabulary: ReadonlySet<string> | undefined;

  constructor(
    readonly base: KnowledgeBase,
    engine: Engine,
    deadline: Deadline,
    readonly closure: ClosureName = base.closure ?? 'rational',
  ) {
    bindMethods(this);
    this.closureOf({ closure });
    this.solver = engine.backend;
    this.caveat = caveatOf(base);
    this.#ranked = new RankedBase(
      base.statements,
      engine,
      deadline,
      base.ontology ? 'ontology' : 'base',
    );
    this.ranks = this.#ranked.ranks.layers(base.statements);
    this.infinite = this.ranks.pop()!;
  }

  /** Refuses work that is not defined, or not built, for an ontology. */
  requirePlain(what: string): void {
    if (this.base.ontology) throw notForOntology(what);
  }

  /** The reasoner itself, even if a proxy for it is given. */
  static of(reasoner: Reasoner): BaseReasoner {
    if (reasoner instanceof BaseReasoner) return reasoner.unwrapped();
    throw misuse('The first argument', 'a reasoner from createReasoner', reasoner);
  }

  get isDisposed(): boolean {
    return this.unwrapped().#ranked === undefined;
  }

  unwrapped(): this {
    return this;
  }

  /** The ranked base, unless the reasoner has been disposed. */
  open(): RankedBase {
    if (!this.#ranked) throw new Error('This reasoner has been disposed.');
    return this.#ranked;
  }

  /** The closure that some options choose, which is checked to exist for this base. */
  closureOf({ closure = this.closure }: QueryOptions<ClosureName>): ClosureName {
    rulesOf(closure);
    if (this.base.ontology && !closuresOf('ontology').includes(closure))
      throw notForOntology(`The closure ${closure}`);
    return closure;
  }

  entails(source: QuerySource, options: QueryOptions<ClosureName> = {}): boolean {
    const deadline = new Deadline(options);
    const rules = rulesOf(this.closureOf(options));
    const query = toQuery(source, deadline, this.base);
    deadline.at('answering');
    return follows(this.open(), rules, [antecedentOf(query), consequentOf(query)], deadline);
  }

  rankOf(query: QuerySource, budget?: Budget): number | null {
    const deadline = new Deadline(budget);
    deadline.at('answering');
    const rank = this.open().rankOf(antecedentOf(toQuery(query, deadline, this.base)), deadline);
    return rank === Infinity ? null : rank;
  }

  given(facts: Facts = [], options: SituationOptions = {}): Situation {
    const deadline = new Deadline(options);
    const closure = this.closureOf(options);
    deadline.at('answering');
    const { atoms, phrases, ontology } = this.base;
    const vocabulary = { atoms, phrases, ontology, has: (atom: string) => this.has(atom) };
    const reader = new FormulaReader(vocabulary, options.allowUnknownAtoms === true);
    return new BaseSituation(this, reader, reader.facts(facts, deadline), closure, deadline);
  }

  dispose(): void {
    this.searches.closeAll();
    this.#ranked?.dispose();
    this.#ranked = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  /** Whether an atom is in the base's vocabulary. */
  has(atom: string): boolean {
    this.#vocabulary ??= new Set(this.base.atoms);
    return this.#vocabulary.has(atom);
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
  return new BaseReasoner(base, await loadEngine(options), deadline, options.closure);
}
