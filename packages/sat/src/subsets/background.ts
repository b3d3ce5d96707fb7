// Puts a theory about atoms and members, such as that of roles, behind a solver for subset search.
import { addTo, type Deadline } from '@klm/common';
import type { Clause } from '../encoder.js';
import { Model } from '../model.js';
import type { Literal } from '../solver.js';
import type { Theory } from '../theory.js';
import type { Members } from './members.js';

/** Atoms that cannot have the values given while some members hold. */
export interface Objection<Id> {
  readonly atoms: readonly string[];
  readonly members: Members<Id>;
}

/** What some atoms and members say beyond their clauses. */
export interface Background<Id> {
  governs(atom: string): boolean;
  /** Whether a member says more than its formula does. */
  binds(member: Id): boolean;
  /** Why some governed atoms cannot have these values, with these binding members. */
  objections(
    facts: ReadonlyMap<string, boolean>,
    members: Members<Id>,
    deadline: Deadline,
  ): Objection<Id>[];
}

/**
 * Asks a background about just the atoms that a model needs. So a model is real in the atoms that the
 * background does not govern, in those that are observed, and in the selectors that `real` leaves true.
 */
export class BackgroundTheory<Id> implements Theory {
  /** By gate or selector: the clauses that must hold where it does, each after its own negation. */
  readonly #meanings = new Map<Literal, Clause[]>();
  readonly #selectors = new Map<Id, Literal>();
  /** The clauses of a search, which always hold. */
  readonly #added: Clause[] = [];
  /** The literals that count whenever they are true. A binding selector that no one wants does not. */
  readonly #watched = new Set<Literal>();
  readonly #governed = new Map<number, string>();
  #atomsSeen = 0;
  #needed: ReadonlySet<Literal> = new Set();

  /** @param atoms - Gives the encoder's atoms. */
  constructor(
    private readonly background: Background<Id>,
    private readonly atoms: () => ReadonlyMap<string, Literal>,
    private readonly deadline: Deadline,
  ) {}

  define(clause: Clause): void {
    if (clause.length > 1) addTo(this.#meanings, -clause[0]!, clause);
  }

  addMember(member: Id, selector: Literal, clauses: readonly Clause[]): void {
    this.#selectors.set(member, selector);
    this.#meanings.set(
      selector,
      clauses.map((clause) => [-selector, ...clause]),
    );
    if (!this.background.binds(member)) this.#watched.add(selector);
  }

  /** @param selectors - Those that the clause may make true. */
  addClause(clause: Clause, selectors: readonly Literal[]): void {
    this.#added.push(clause);
    for (const selector of selectors) this.#watched.add(selector);
  }

  observe(variable: number): void {
    this.#watched.add(variable).add(-variable);
  }

  /** The model that was last accepted, less the selectors that it did not answer for. */
  real(model: Model, variables: number): Model {
    const values = model.copy(variables);
    for (const selector of this.#selectors.values())
      values[selector] = Number(this.#needed.has(selector));
    return new Model(values);
  }

  objections(holds: (literal: Literal) => boolean, assumptions: readonly Literal[]): Clause[] {
    const { background } = this;
    const atoms = this.atoms();
    this.#noteAtoms(atoms);
    const needed = this.#needs(holds, assumptions);
    this.#needed = needed;
    const facts = new Map<string, boolean>();
    for (const literal of needed) {
      const atom = this.#governed.get(Math.abs(literal));
      if (atom !== undefined) facts.set(atom, literal > 0);
    }
    const members: Id[] = [];
    for (const [member, selector] of this.#selectors) {
      if (needed.has(selector) && background.binds(member)) members.push(member);
    }
    const denied = (atom: string): Literal => (facts.get(atom) ? -1 : 1) * atoms.get(atom)!;
    return background
      .objections(facts, members, this.deadline)
      .map((objection) => [
        ...objection.atoms.map(denied),
        ...objection.members.map((member) => -this.#selectors.get(member)!),
      ]);
  }

  #noteAtoms(atoms: ReadonlyMap<string, Literal>): void {
    if (atoms.size === this.#atomsSeen) return;
    this.#atomsSeen = atoms.size;
    for (const [atom, variable] of atoms) {
      if (this.background.governs(atom)) this.#governed.set(variable, atom);
    }
  }

  /** True literals that are enough, with those that need no reason, to satisfy every clause that counts. */
  #needs(holds: (literal: Literal) => boolean, assumptions: readonly Literal[]): Set<Literal> {
    const needed = new Set([...assumptions, ...[...this.#watched].filter(holds)]);
    const isFree = (literal: Literal): boolean =>
      needed.has(literal) ||
      !(this.#meanings.has(literal) || this.#governed.has(Math.abs(literal)));
    const satisfy = (clause: Clause): void => {
      this.deadline.tick();
      if (clause.some((literal) => isFree(literal) && holds(literal))) return;
      const reason = clause.find(holds);
      if (reason === undefined) throw new Error('The solver gave a model that breaks a clause.');
      needed.add(reason);
    };
    this.#added.forEach(satisfy);
    for (const literal of needed) this.#meanings.get(literal)?.forEach(satisfy);
    return needed;
  }
}
