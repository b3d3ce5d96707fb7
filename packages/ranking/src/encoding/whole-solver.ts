import type { Backend, Literal, Solver } from '@klm/sat';
import { satisfiable, type Clause } from '@klm/sat/internal';
import type { Deadline } from '@klm/syntax/internal';

/** The clauses of a base, as the solver needs them. */
export interface BaseClauses {
  readonly variables: number;
  readonly clauses: readonly Clause[];
  /** By clause: the index of its default, or a negative number for a clause that always holds. */
  readonly defaults: readonly number[];
}

/** Spent query variables may number this many more than the base's before the solver is stale. */
const SLACK = 2000;

/** A whole base in one incremental solver, with a selector on each default. */
export class BaseSolver {
  readonly #solver: Required<Solver>;
  readonly #selectors = new Map<number, Literal>();
  readonly #baseVariables: number;
  readonly #loadedVariables: number;
  #variables: number;
  #spentClauses = 0;
  /** By rank: a literal that switches on that rank and all above it. */
  #ranks: Literal[] | undefined;

  constructor(backend: Backend, base: BaseClauses, deadline: Deadline) {
    this.#solver = backend.create();
    this.#variables = this.#baseVariables = base.variables;
    try {
      base.clauses.forEach((clause, id) => {
        deadline.tick(4);
        const owner = base.defaults[id]!;
        if (owner >= 0 && !this.#selectors.has(owner)) this.#selectors.set(owner, this.#fresh());
        this.#solver.addClause(owner < 0 ? clause : [-this.#selectors.get(owner)!, ...clause]);
      });
    } catch (error) {
      this.#solver.dispose();
      throw error;
    }
    this.#loadedVariables = this.#variables;
  }

  /** Whether past queries have left so much behind that a new solver would be faster. */
  get stale(): boolean {
    return this.#variables + this.#spentClauses > 3 * this.#loadedVariables + SLACK;
  }

  /** A model of the whole base, by variable, if it has one. */
  model(hints: readonly Literal[], deadline: Deadline): ((v: number) => Literal) | undefined {
    for (const hint of hints) this.#solver.prefer(hint);
    if (!satisfiable(this.#solver, [...this.#selectors.values()], deadline)) return undefined;
    return (variable) => (this.#solver.value(variable) ? variable : -variable);
  }

  /**
   * Those antecedents that are satisfiable with the defaults still unranked. Each call asks for any
   * of them and strikes out all that the model satisfies; one unsatisfiable call ends the rank.
   */
  tolerated(open: readonly Literal[], levels: readonly number[], deadline: Deadline): Set<Literal> {
    const solver = this.#solver;
    const unranked = [...this.#selectors].filter(([owner]) => levels[owner] === Infinity);
    const selectors = unranked.map(([, selector]) => selector);
    const tolerated = new Set<Literal>();
    while (open.length > 0) {
      const guard = this.#fresh();
      solver.addClause([-guard, ...open]);
      for (const antecedent of open) solver.prefer(antecedent);
      const found = satisfiable(solver, [...selectors, guard], deadline);
      const struck = found ? open.filter((antecedent) => solver.value(antecedent)) : [];
      solver.addClause([-guard]);
      if (!found) break;
      if (struck.length === 0) throw new Error('The solver gave a model that breaks a clause.');
      for (const antecedent of struck) {
        tolerated.add(antecedent);
        solver.prefer(-antecedent);
      }
      open = open.filter((antecedent) => !tolerated.has(antecedent));
    }
    return tolerated;
  }

  /** Whether a query's literals, with its own clauses, are satisfiable from a rank upwards. */
  check(
    levels: readonly number[],
    level: number,
    query: { readonly assumptions: readonly Literal[]; readonly clauses: readonly Clause[] },
    deadline: Deadline,
  ): boolean {
    const fromRank = (this.#ranks ??= this.#chainRanks(levels)).slice(level, level + 1);
    const renamed = new Map<number, number>();
    const rename = (literal: Literal): Literal => {
      const variable = Math.abs(literal);
      if (variable <= this.#baseVariables) return literal;
      if (!renamed.has(variable)) renamed.set(variable, this.#fresh());
      return Math.sign(literal) * renamed.get(variable)!;
    };
    // These clauses only define gates, so they stay true and need no guard.
    for (const clause of query.clauses) {
      deadline.tick(4);
      this.#solver.addClause(clause.map(rename));
      this.#spentClauses++;
    }
    return satisfiable(this.#solver, [...fromRank, ...query.assumptions.map(rename)], deadline);
  }

  dispose(): void {
    this.#solver.dispose();
  }

  #fresh(): Literal {
    return ++this.#variables;
  }

  #chainRanks(levels: readonly number[]): Literal[] {
    const ranks: Literal[] = [];
    for (const [owner, selector] of this.#selectors) {
      const level = levels[owner]!;
      while (level < Infinity && ranks.length <= level) ranks.push(this.#fresh());
      this.#solver.addClause(level < Infinity ? [-ranks[level]!, selector] : [selector]);
    }
    ranks.slice(1).forEach((higher, level) => this.#solver.addClause([-ranks[level]!, higher]));
    return ranks;
  }
}
