import type { Deadline } from '@klm/common';
import type { Formula } from '@klm/syntax';
import type { Backend } from '../backend.js';
import { Encoder } from '../encoder.js';
import type { Clause } from '../encoder.js';
import { Model } from '../model.js';
import type { Literal } from '../solver.js';
import { BackgroundTheory } from '../theory/background.js';
import type { Background } from '../theory/background.js';
import { TheorySolver } from '../theory/theory-solver.js';
import type { Members } from './members.js';

/** The result of one check: its model, or the literals that it refuted, and the members that those select. */
export type Check<Id> =
  | { readonly model: Model }
  | {
      readonly model: undefined;
      readonly core: Members<Id>;
      readonly failed: readonly Literal[];
    };

/** Formulas in one incremental solver, each switched on by a selector. All subset search uses it. */
export class Selectable<Id> {
  readonly encoder: Encoder;
  /** The clauses of each member, without its selector. */
  readonly clauses = new Map<Id, readonly Clause[]>();
  /** The clauses that give the encoder's variables their meaning. */
  readonly definitions: Clause[] = [];
  /** In the order of their selectors, which follow one another from `#firstSelector`. */
  readonly members: Members<Id>;
  /**
   * Whether the clauses say all that there is to say. Under a background they do not, so a model that is
   * changed without the solver may be no model, and a pure literal may still have a part in a conflict.
   */
  readonly isPropositional: boolean;
  readonly #theory: BackgroundTheory<Id> | undefined;
  readonly #solver: TheorySolver<readonly Literal[], never>;
  readonly #selectors = new Map<Id, Literal>();
  readonly #firstSelector: Literal;

  constructor(
    readonly backend: Backend,
    readonly formulas: ReadonlyMap<Id, Formula>,
    readonly deadline: Deadline,
    private readonly background?: Background<Id>,
  ) {
    const theory =
      background && new BackgroundTheory(background, () => this.encoder.atoms, deadline);
    this.#theory = theory;
    this.isPropositional = theory === undefined;
    this.#solver = new TheorySolver(backend, theory);
    try {
      this.encoder = new Encoder((clause) => {
        this.definitions.push(clause);
        theory?.define(clause);
        this.#solver.addClause(clause);
      }, deadline);
      for (const [id, formula] of formulas) this.clauses.set(id, this.encoder.clauses(formula));
      this.members = [...formulas.keys()];
      this.#firstSelector = this.encoder.variables + 1;
      for (const [id, clauses] of this.clauses) {
        deadline.tick(8);
        const selector = this.encoder.fresh();
        this.#selectors.set(id, selector);
        theory?.addMember(id, selector, clauses);
        for (const clause of clauses) this.#solver.addClause([-selector, ...clause]);
        this.#solver.addClause([selector, -selector]);
        this.#solver.prefer(selector);
      }
    } catch (error) {
      this.#solver.dispose();
      throw error;
    }
  }

  /** The same members in a new solver, which the caller must dispose of. */
  another(): Selectable<Id> {
    return new Selectable(this.backend, this.formulas, this.deadline, this.background);
  }

  /** Makes every model give an atom a value that it can really have, even where nothing needs it. */
  observe(variable: number): void {
    this.#theory?.observe(variable);
  }

  /** The literals that switch these members on. */
  select(members: Members<Id>): Literal[] {
    return members.map((member) => this.#selectors.get(member)!);
  }

  /** The members that some literals switch on. */
  selectedBy(literals: Iterable<Literal>): Id[] {
    const members: Id[] = [];
    for (const literal of literals) {
      const place = literal - this.#firstSelector;
      if (place >= 0 && place < this.members.length) members.push(this.members[place]!);
    }
    return members;
  }

  /** Where a member stands in `members`. */
  placeOf(member: Id): number {
    return this.#selectors.get(member)! - this.#firstSelector;
  }

  /** Adds a clause. It must be guarded by a fresh variable, or only define fresh variables. */
  addClause(clause: Clause): void {
    this.deadline.tick();
    this.#theory?.addClause(clause, this.select(this.selectedBy(clause)));
    this.#solver.addClause(clause);
  }

  /** A hint to try a literal first. */
  prefer(literal: Literal): void {
    this.#solver.prefer(literal);
  }

  /** Whether the members are satisfiable with the assumptions, where nothing more is wanted. */
  admits(members: Members<Id>, assumptions: readonly Literal[]): boolean {
    // A background is never in doubt, so what it does not refute is satisfiable.
    return !this.#solver.refutes(assumptions.concat(this.select(members)), this.deadline);
  }

  check(members: Members<Id>, assumptions: readonly Literal[]): Check<Id> {
    const all = assumptions.concat(this.select(members));
    const checked = this.#solver.check(all, this.encoder.variables, this.deadline);
    if (checked.outcome === 'unknown') return checked.doubt;
    if (checked.outcome === 'satisfiable') {
      const { model, witness: irrelevant } = checked;
      return { model: irrelevant ? model.without(irrelevant) : model };
    }
    const { failed } = checked;
    return { model: undefined, core: this.selectedBy(new Int32Array(failed).sort()), failed };
  }

  /** A model of the members and the assumptions in which one of the literals `anyOf` holds. */
  modelWithAny(
    members: Members<Id>,
    assumptions: readonly Literal[],
    anyOf: readonly Literal[],
  ): Model | undefined {
    const guard = this.encoder.fresh();
    this.addClause([-guard, ...anyOf]);
    const { model } = this.check(members, [...assumptions, guard]);
    this.addClause([-guard]);
    return model;
  }

  /** The members of `pool` that a model satisfies: at least all that were selected for it. */
  satisfied(model: Model, pool: Members<Id>): Id[] {
    if (this.#theory) return pool.filter((id) => model.holds(this.#selectors.get(id)!));
    return pool.filter((id) => this.clauses.get(id)!.every((clause) => model.satisfies(clause)));
  }

  dispose(): void {
    this.#solver.dispose();
  }
}
