import type { Deadline } from '@klm/common';
import type { Backend, Literal, Solver } from '@klm/sat';
import { Model, possibleAmong, satisfiable, type Clause, type ClauseList } from '@klm/sat/internal';
import type { Ranks } from '../../ranks.js';
import type { StatementIndex } from '../../statement-index.js';

/** An encoding, as the solver needs it. */
export interface WholeProblem {
  /** By variable of the base: its literal in the solver. */
  readonly literals: Int32Array;
  readonly clauses: ClauseList;
  /** How many of those are the base's own. */
  readonly length: number;
  /** A clause's default, or nothing for a clause that always holds. */
  defaultOf(clause: number): StatementIndex | undefined;
}

/** Some literals, with the clauses that define those of them that the base lacks. */
export interface Supposition {
  readonly assumptions: readonly Literal[];
  readonly clauses: () => readonly Clause[];
}

/** Spent query variables may number this many more than the base's before the solver is stale. */
const SLACK = 2000;

/** A whole base in one incremental solver, with a selector on each default. */
export class WholeSolver {
  readonly #solver: Required<Solver>;
  readonly #selectors = new Map<StatementIndex, Literal>();
  readonly #literals: Int32Array;
  /** How many of the solver's variables stand for those of the base. */
  readonly #baseVariables: number;
  readonly #loadedVariables: number;
  #variables: number;
  #spentClauses = 0;
  /** By rank: a literal that switches on that rank and all above it. */
  #switches: Literal[] | undefined;

  constructor(backend: Backend, problem: WholeProblem, deadline: Deadline) {
    this.#solver = backend.create();
    this.#literals = problem.literals;
    this.#baseVariables = problem.literals.reduce((most, literal) => Math.max(most, literal));
    this.#variables = this.#baseVariables;
    try {
      for (let id = 0; id < problem.length; id++) {
        deadline.tick(4);
        const clause = problem.clauses.at(id).map((literal) => this.#inSolver(literal));
        const owner = problem.defaultOf(id);
        this.#solver.addClause(
          owner === undefined ? clause : [-this.#selectorOf(owner), ...clause],
        );
      }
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

  /** A model of the whole base, if it has one. */
  model(hints: readonly Literal[], deadline: Deadline): Model | undefined {
    for (const hint of hints) this.#solver.prefer(this.#inSolver(hint));
    if (!satisfiable(this.#solver, [...this.#selectors.values()], deadline)) return undefined;
    return this.#model();
  }

  /**
   * Those antecedents that are satisfiable with the active defaults.
   *
   * @param onModel - Is given the first model.
   */
  tolerated(
    antecedents: readonly Literal[],
    isActive: (statement: StatementIndex) => boolean,
    deadline: Deadline,
    onModel: (model: Model) => void,
  ): Set<Literal> {
    const solver = this.#solver;
    const active = [...this.#selectors].filter(([owner]) => isActive(owner));
    const selectors = active.map(([, selector]) => selector);
    const session = {
      solver,
      fresh: (): Literal => this.#fresh(),
      admits: (guard: Literal): boolean => satisfiable(solver, [...selectors, guard], deadline),
    };
    const literals = antecedents.map((antecedent) => this.#inSolver(antecedent));
    const possible = possibleAmong(literals, session, () => onModel(this.#model()));
    return new Set(antecedents.filter((_, at) => possible.has(literals[at]!)));
  }

  /** Whether a supposition is satisfiable with the statements of rank `from` and above. */
  admits(supposition: Supposition, ranks: Ranks, from: number, deadline: Deadline): boolean {
    this.#switches ??= this.#chainRanks(ranks);
    const renamed = new Map<number, number>();
    const rename = (literal: Literal): Literal => {
      const variable = Math.abs(literal);
      if (variable < this.#literals.length) return this.#inSolver(literal);
      if (!renamed.has(variable)) renamed.set(variable, this.#fresh());
      return Math.sign(literal) * renamed.get(variable)!;
    };
    // These clauses only define gates, so they stay true and need no guard.
    for (const clause of supposition.clauses()) {
      deadline.tick(4);
      this.#solver.addClause(clause.map(rename));
      this.#spentClauses++;
    }
    const switches = from < ranks.height ? [this.#switches[from]!] : [];
    return satisfiable(
      this.#solver,
      [...switches, ...supposition.assumptions.map(rename)],
      deadline,
    );
  }

  dispose(): void {
    this.#solver.dispose();
  }

  #inSolver(literal: Literal): Literal {
    return literal > 0 ? this.#literals[literal]! : -this.#literals[-literal]!;
  }

  /** The solver's model, over the variables of the base. */
  #model(): Model {
    const model = Model.read(this.#solver, this.#baseVariables);
    const values = new Uint8Array(this.#literals.length);
    for (let variable = 1; variable < values.length; variable++) {
      values[variable] = Number(model.holds(this.#literals[variable]!));
    }
    return new Model(values);
  }

  #fresh(): Literal {
    this.#variables++;
    return this.#variables;
  }

  #selectorOf(owner: StatementIndex): Literal {
    if (!this.#selectors.has(owner)) this.#selectors.set(owner, this.#fresh());
    return this.#selectors.get(owner)!;
  }

  #chainRanks(ranks: Ranks): Literal[] {
    const switches = Array.from({ length: ranks.height }, () => this.#fresh());
    for (const [owner, selector] of this.#selectors) {
      const rank = ranks.of(owner);
      this.#solver.addClause(rank === Infinity ? [selector] : [-switches[rank]!, selector]);
    }
    for (let rank = 1; rank < ranks.height; rank++) {
      this.#solver.addClause([-switches[rank - 1]!, switches[rank]!]);
    }
    return switches;
  }
}
