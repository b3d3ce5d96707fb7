import type { ClauseList } from '../clause-list.js';
import { IntList } from '../int-list.js';
import type { Literal } from '../solver.js';

/** The end of a list of clauses. */
export const NONE = -1;

/**
 * A whole assignment, and for each clause one literal that is true in it, which the clause watches.
 * So a change to the assignment can break only the clauses that watch a changed variable.
 */
export class Reference {
  /** By variable: its literal that is true. */
  readonly literals = new IntList();
  /** By variable: the first and the last of the clauses that watch it, and how many they are. */
  readonly first = new IntList();
  readonly #last = new IntList();
  readonly burden = new IntList();
  /** By clause: its neighbours among those, and the variable, which is 0 if it watches none. */
  readonly next = new IntList();
  readonly #previous = new IntList();
  readonly #watched = new IntList();
  /** The clauses that are false, and so watch nothing. */
  broken: number[] = [];

  constructor(private readonly clauses: ClauseList) {
    this.addVariable(0);
  }

  get variables(): number {
    return this.literals.length - 1;
  }

  holds(literal: Literal): boolean {
    return this.literals.items[Math.abs(literal)] === literal;
  }

  addVariable(literal: Literal): void {
    this.literals.push(literal);
    this.first.push(NONE);
    this.#last.push(NONE);
    this.burden.push(0);
  }

  /** Takes in the clauses that the list has gained. */
  watchNewClauses(): void {
    for (let id = this.#watched.length; id < this.clauses.length; id++) {
      this.next.push(NONE);
      this.#previous.push(NONE);
      this.#watched.push(0);
      this.place(id);
    }
  }

  truncate(variables: number, clauses: number): void {
    for (let id = clauses; id < this.#watched.length; id++) this.#unwatch(id);
    if (this.broken.length > 0) this.broken = this.broken.filter((id) => id < clauses);
    const clauseCount = Math.min(clauses, this.#watched.length);
    this.next.length = clauseCount;
    this.#previous.length = clauseCount;
    this.#watched.length = clauseCount;
    this.literals.length = variables + 1;
    this.first.length = variables + 1;
    this.#last.length = variables + 1;
    this.burden.length = variables + 1;
  }

  /** Makes these literals true. */
  move(literals: readonly Literal[]): void {
    const displaced = this.broken;
    this.broken = [];
    for (const literal of literals) {
      if (this.holds(literal)) continue;
      const variable = Math.abs(literal);
      this.literals.items[variable] = literal;
      for (let id = this.first.items[variable]!; id !== NONE; id = this.first.items[variable]!) {
        this.#unwatch(id);
        displaced.push(id);
      }
    }
    for (const id of displaced) this.place(id);
  }

  /** Finds a watch for a clause that has none, or lists it as broken. */
  place(id: number): void {
    const { literals, bounds } = this.clauses;
    for (let at = bounds.items[id]!; at < bounds.items[id + 1]!; at++) {
      const literal = literals.items[at]!;
      if (this.holds(literal)) return this.#watch(id, Math.abs(literal));
    }
    this.broken.push(id);
  }

  /**
   * Moves a clause's watch to a literal that is true here and that `assigned` does not overrule,
   * and says whether it has one.
   */
  rewatch(id: number, assigned: Int32Array): boolean {
    const literals = this.clauses.literals.items;
    const reference = this.literals.items;
    const end = this.clauses.bounds.items[id + 1]!;
    for (let at = this.clauses.bounds.items[id]!; at < end; at++) {
      const literal = literals[at]!;
      const variable = Math.abs(literal);
      if (reference[variable] !== literal || assigned[variable] === -literal) continue;
      this.#unwatch(id);
      this.#watch(id, variable);
      return true;
    }
    return false;
  }

  /** Puts a clause first among those that watch its variable. */
  promote(id: number): void {
    const variable = this.#watched.items[id]!;
    if (variable === 0) return;
    this.#unwatch(id);
    this.#link(id, variable, NONE, this.first.items[variable]!);
  }

  /** A clause of two literals goes first: it leaves no choice, so a search gains most from it. */
  #watch(id: number, variable: number): void {
    const bounds = this.clauses.bounds.items;
    const isShort = bounds[id + 1]! - bounds[id]! <= 2;
    if (isShort) this.#link(id, variable, NONE, this.first.items[variable]!);
    else this.#link(id, variable, this.#last.items[variable]!, NONE);
  }

  #link(id: number, variable: number, before: number, after: number): void {
    this.#previous.items[id] = before;
    this.next.items[id] = after;
    if (before === NONE) this.first.items[variable] = id;
    else this.next.items[before] = id;
    if (after === NONE) this.#last.items[variable] = id;
    else this.#previous.items[after] = id;
    this.#watched.items[id] = variable;
    this.burden.items[variable]!++;
  }

  #unwatch(id: number): void {
    const variable = this.#watched.items[id]!;
    if (variable === 0) return;
    const before = this.#previous.items[id]!;
    const after = this.next.items[id]!;
    if (before === NONE) this.first.items[variable] = after;
    else this.next.items[before] = after;
    if (after === NONE) this.#last.items[variable] = before;
    else this.#previous.items[after] = before;
    this.#watched.items[id] = 0;
    this.burden.items[variable]!--;
  }
}
