// Puts a theory about atoms and members, such as that of roles, behind a solver for subset search.
import { addTo } from '@klm/common';
import type { Deadline } from '@klm/common';
import type { Clause } from '../encoder.js';
import type { Literal } from '../solver.js';
import type { Members } from '../subsets/members.js';
import { Relevancy } from './relevancy.js';
import type { Definitions } from './relevancy.js';
import type { Holds, Theory, TheoryAnswer } from './theory.js';

/** Atoms that cannot have the values given while some members hold. */
export interface Conflict<Id> {
  readonly atoms: readonly string[];
  readonly members: Members<Id>;
}

/** What some atoms and members say beyond their clauses. */
export interface Background<Id> {
  governs(atom: string): boolean;
  /** Whether a member says more than its formula does. */
  binds(member: Id): boolean;
  /** Why some governed atoms cannot have these values, with these binding members. */
  conflicts(
    facts: ReadonlyMap<string, boolean>,
    members: Members<Id>,
    deadline: Deadline,
  ): Conflict<Id>[];
}

/**
 * Asks a background about the relevant atoms alone. So a model is real in the atoms that the background
 * does not govern, and in those that are observed. Its witness is the selectors that were not relevant.
 */
export class BackgroundTheory<Id> implements Theory<readonly Literal[], never> {
  /** By gate or selector: the clauses that must hold where it does, each after its own negation. */
  readonly #meanings = new Map<Literal, Clause[]>();
  readonly #selectors = new Map<Id, Literal>();
  /** The clauses of a search, which always hold. */
  readonly #added: Clause[] = [];
  /** The literals that count whenever they are true. A binding selector that no one wants does not. */
  readonly #watched = new Set<Literal>();
  readonly #governed = new Map<number, string>();
  #atomsSeen = 0;
  readonly #definitions: Definitions = {
    restsOnTheory: (literal) =>
      this.#meanings.has(literal) || this.#governed.has(Math.abs(literal)),
    clausesOf: (literal) => this.#meanings.get(literal) ?? [],
  };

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

  lemmas(holds: Holds, assumptions: readonly Literal[]): Clause[] {
    return this.#lemmasFor(this.#relevant(holds, assumptions));
  }

  check(holds: Holds, assumptions: readonly Literal[]): TheoryAnswer<readonly Literal[], never> {
    const relevant = this.#relevant(holds, assumptions);
    const lemmas = this.#lemmasFor(relevant);
    if (lemmas.length > 0) return { outcome: 'unsatisfiable', lemmas };
    const witness = [...this.#selectors.values()].filter((selector) => !relevant.has(selector));
    return { outcome: 'satisfiable', witness };
  }

  #lemmasFor(relevant: ReadonlySet<Literal>): Clause[] {
    const { background } = this;
    const atoms = this.atoms();
    const facts = new Map<string, boolean>();
    for (const literal of relevant) {
      const atom = this.#governed.get(Math.abs(literal));
      if (atom !== undefined) facts.set(atom, literal > 0);
    }
    const members: Id[] = [];
    for (const [member, selector] of this.#selectors) {
      if (relevant.has(selector) && background.binds(member)) members.push(member);
    }
    const denied = (atom: string): Literal => (facts.get(atom) ? -1 : 1) * atoms.get(atom)!;
    return background
      .conflicts(facts, members, this.deadline)
      .map((conflict) => [
        ...conflict.atoms.map(denied),
        ...conflict.members.map((member) => -this.#selectors.get(member)!),
      ]);
  }

  #noteAtoms(atoms: ReadonlyMap<string, Literal>): void {
    if (atoms.size === this.#atomsSeen) return;
    this.#atomsSeen = atoms.size;
    for (const [atom, variable] of atoms) {
      if (this.background.governs(atom)) this.#governed.set(variable, atom);
    }
  }

  #relevant(holds: Holds, assumptions: readonly Literal[]): ReadonlySet<Literal> {
    this.#noteAtoms(this.atoms());
    const relevancy = new Relevancy(this.#definitions, holds, () => this.deadline.tick());
    relevancy.requireAll([...assumptions, ...[...this.#watched].filter(holds)]);
    for (const clause of this.#added) relevancy.requireOne(clause);
    return relevancy.literals;
  }
}
