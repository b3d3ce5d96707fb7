import type { Formula } from '@klm/syntax';
import type { Deadline } from '@klm/syntax/internal';
import { satisfiable, type Backend } from '../backend.js';
import { Encoder, type Clause } from '../encoder.js';
import type { Literal, Solver } from '../solver.js';

/** A set of formulas, by their indices in a {@link Selectable}. */
export type Members = readonly number[];

export function without(members: Members, removed: Iterable<number>): number[] {
  const gone = new Set(removed);
  return members.filter((member) => !gone.has(member));
}

/** Formulas in one incremental solver, each switched on by a selector. All subset search uses it. */
export class Selectable {
  readonly encoder: Encoder;
  /** The clauses of each member, without its selector. */
  readonly clauses: (readonly Clause[])[] = [];
  /** The clauses that give the encoder's variables their meaning. */
  readonly definitions: Clause[] = [];
  readonly #solver: Required<Solver>;
  readonly #selectors: Literal[] = [];
  #model = new Uint8Array(0);

  constructor(
    readonly backend: Backend,
    readonly formulas: readonly Formula[],
    readonly deadline: Deadline,
  ) {
    this.#solver = backend.create();
    try {
      this.encoder = new Encoder((clause) => {
        this.definitions.push(clause);
        this.#solver.addClause(clause);
      }, deadline);
      for (const formula of formulas) this.clauses.push(this.encoder.clauses(formula));
      for (const clauses of this.clauses) {
        deadline.tick(8);
        const selector = this.encoder.fresh();
        this.#selectors.push(selector);
        for (const clause of clauses) this.#solver.addClause([-selector, ...clause]);
        this.#solver.addClause([selector, -selector]);
        this.#solver.prefer(selector);
      }
    } catch (error) {
      this.#solver.dispose();
      throw error;
    }
  }

  /** The literals that switch these members on. */
  select(members: Members): Literal[] {
    return members.map((member) => this.#selectors[member]!);
  }

  /** Adds a clause. It must be guarded by a fresh variable, or only define fresh variables. */
  addClause(clause: Clause): void {
    this.deadline.tick();
    this.#solver.addClause(clause);
  }

  /** Whether the members are satisfiable with the assumptions. A model is kept until the next. */
  check(members: Members, assumptions: readonly Literal[]): boolean {
    const all = assumptions.concat(this.select(members));
    if (!satisfiable(this.#solver, all, this.deadline)) return false;
    const model = (this.#model = new Uint8Array(this.encoder.variables + 1));
    for (let v = 1; v < model.length; v++) model[v] = Number(this.#solver.value(v));
    return true;
  }

  /** Like `check`, with one of the literals `anyOf` true as well. */
  checkAny(members: Members, assumptions: readonly Literal[], anyOf: readonly Literal[]): boolean {
    const guard = this.encoder.fresh();
    this.addClause([-guard, ...anyOf]);
    const found = this.check(members, [...assumptions, guard]);
    this.addClause([-guard]);
    return found;
  }

  /** The assumptions that the check just made has refuted. */
  failed(): Set<Literal> {
    return new Set(this.#solver.failedAssumptions());
  }

  /** Those of `members` that the check just made has refuted. */
  core(members: Members): number[] {
    const failed = this.failed();
    return members.filter((member) => failed.has(this.#selectors[member]!));
  }

  /** Whether a literal is true in the latest model. */
  holds(literal: Literal): boolean {
    return (this.#model[Math.abs(literal)] === 1) === literal > 0;
  }

  /** Members that the latest model satisfies: at least all that were selected. */
  satisfied(pool: Members): number[] {
    const holds = (clause: Clause): boolean => clause.some((literal) => this.holds(literal));
    return pool.filter((member) => this.clauses[member]!.every(holds));
  }

  /**
   * A maximal subset of `pool` that is satisfiable with `kept` and the assumptions. It starts from
   * the latest model, which must satisfy both, and leaves a model of the result.
   */
  grow(pool: Members, kept: Members, assumptions: readonly Literal[]): number[] {
    for (;;) {
      const grown = this.satisfied(pool);
      const rest = this.select(without(pool, grown));
      if (rest.length === 0 || !this.checkAny(kept.concat(grown), assumptions, rest)) return grown;
    }
  }

  dispose(): void {
    this.#solver.dispose();
  }
}
