import type { Deadline } from '@klm/syntax/internal';
import type { Clause } from './encoder.js';
import type { Literal } from './solver.js';

/**
 * `holding` lists literals that are true in the model, and `core` clauses that are unsatisfiable
 * with the assumptions.
 */
export type Repaired<Id = number> =
  | { readonly outcome: 'undecided' }
  | { readonly outcome: 'satisfiable'; readonly holding: readonly Literal[] }
  | { readonly outcome: 'unsatisfiable'; readonly core: readonly Id[] };

interface Choice {
  readonly literal: Literal;
  readonly trailLength: number;
  readonly pendingLength: number;
  readonly next: number;
}

/** The search does not learn, so it leaves anything that needs more conflicts to a real solver. */
const MAX_CONFLICTS = 12;
const NO_REASON = -1;

/**
 * Decides easy problems by repairing a known assignment, `home`, at a cost that depends on the
 * clauses touched and not on how many there are.
 *
 * It is DPLL in which an unassigned variable counts as having its home value. Each clause watches
 * one literal that is true at home, so a clause that is never visited still holds. A model is thus a
 * real model, and a refutation is a complete DPLL tree; anything else is `undecided`.
 */
export class Repair {
  /** By variable: its literal that is true at home. */
  readonly home: Literal[] = [0];
  /** Steps taken so far, for callers that ration them. */
  work = 0;
  readonly #locked: Literal[] = [0];
  readonly #reasons: number[] = [0];
  readonly #watchers: (number[] | undefined)[] = [undefined];
  /** By clause: the variable that it watches, or 0 if it is false at home. */
  readonly #watched: number[] = [];
  readonly #broken: number[] = [];
  readonly #trail: number[] = [];
  #pending: number[] = [];

  /** @param clauses - Owned by the caller, who calls `extend` and `truncate` as the list changes. */
  constructor(private readonly clauses: readonly Clause[]) {}

  /** Takes in new variables, with the home values given, and new clauses. */
  extend(variables: number, homeOf: (variable: number) => Literal): void {
    for (let variable = this.home.length; variable <= variables; variable++) {
      this.home.push(homeOf(variable));
      this.#locked.push(0);
      this.#reasons.push(NO_REASON);
      this.#watchers.push(undefined);
    }
    for (let id = this.#watched.length; id < this.clauses.length; id++) {
      this.#watched.push(0);
      if (!this.#rewatch(id)) this.#broken.push(id);
    }
  }

  truncate(variables: number, clauses: number): void {
    while (this.#watched.length > clauses) {
      const variable = this.#watched.pop()!;
      const list = variable === 0 ? this.#broken : this.#watchers[variable]!;
      list.splice(list.lastIndexOf(this.#watched.length), 1);
    }
    for (const table of [this.home, this.#locked, this.#reasons, this.#watchers]) {
      if (table.length > variables + 1) table.length = variables + 1;
    }
  }

  /** Makes another assignment the home. */
  moveHome(homeOf: (variable: number) => Literal): void {
    const home = this.home.map((_, variable) => variable && homeOf(variable));
    this.home.length = 1;
    for (const table of [this.#locked, this.#reasons, this.#watchers]) table.length = 1;
    this.#watched.length = 0;
    this.#broken.length = 0;
    this.extend(home.length - 1, (variable) => home[variable]!);
  }

  /**
   * Searches for a model of the active clauses and the assumptions, in about `allowance` steps.
   * With `settle`, the model becomes the home.
   */
  solve(
    assumptions: readonly Literal[],
    isActive: (clause: number) => boolean,
    allowance: number,
    deadline: Deadline,
    settle = false,
  ): Repaired {
    try {
      const result = this.#search(assumptions, isActive, this.work + allowance, deadline);
      if (settle && result.outcome === 'satisfiable' && this.#trail.length > 0) {
        const model = [...this.#locked];
        this.#undo(0);
        this.moveHome((variable) => model[variable] || this.home[variable]!);
      }
      return result;
    } finally {
      this.#undo(0);
    }
  }

  /**
   * The clauses that have a bearing on the literals `seeds`, and the variables that may have to
   * leave home for their sake. `onReached` sees each clause, and may give one more seed.
   *
   * Every other clause has a true literal on a variable that stays home, and those variables occur
   * in reached clauses only with their home sign. They form an autarky, so any set of clauses is
   * satisfiable with the seeds exactly when its reached part is.
   */
  reach(
    seeds: readonly Literal[],
    onReached: (clause: number) => Literal | undefined,
  ): Set<number> {
    const release = (literal: Literal | undefined): void => {
      if (literal && this.home[Math.abs(literal)] !== literal) this.#lock(literal, NO_REASON);
    };
    const visit = (id: number): void => {
      this.clauses[id]!.forEach(release);
      release(onReached(id));
    };
    try {
      seeds.forEach(release);
      this.#broken.forEach(visit);
      for (const variable of this.#trail) this.#unwatched(variable).forEach(visit);
      return new Set(this.#trail);
    } finally {
      this.#undo(0);
    }
  }

  #search(
    assumptions: readonly Literal[],
    isActive: (clause: number) => boolean,
    stopAt: number,
    deadline: Deadline,
  ): Repaired {
    for (const literal of assumptions) {
      if (!this.#lock(literal, NO_REASON)) return { outcome: 'unsatisfiable', core: [] };
    }
    const pending = this.#broken.filter(isActive);
    this.#pending = pending;
    const choices: Choice[] = [];
    const core: number[] = [];
    let head = 0;
    let next = 0;
    let conflicts = 0;
    while (this.work < stopAt) {
      deadline.tick();
      let conflict: number | undefined;
      if (head < this.#trail.length) {
        conflict = this.#propagate(this.#trail[head]!, isActive);
        head++;
      } else if (next === pending.length) {
        return { outcome: 'satisfiable', holding: this.#trail.map((v) => this.#locked[v]!) };
      } else {
        const id = pending[next]!;
        const free = this.#freeLiterals(id);
        if (free === undefined) next++;
        else if (free.length === 0) conflict = id;
        else if (free.length === 1) this.#lock(free[0]!, id);
        else {
          const literal = free.reduce((a, b) => (this.#burden(b) < this.#burden(a) ? b : a));
          choices.push({ literal, trailLength: head, pendingLength: pending.length, next });
          this.#lock(literal, NO_REASON);
        }
      }
      if (conflict === undefined) continue;
      this.#collect(conflict, core);
      const choice = choices.pop();
      if (!choice) return { outcome: 'unsatisfiable', core };
      conflicts++;
      if (conflicts > MAX_CONFLICTS) break;
      head = choice.trailLength;
      this.#undo(head);
      pending.length = choice.pendingLength;
      next = choice.next;
      this.#lock(-choice.literal, NO_REASON);
    }
    return { outcome: 'undecided' };
  }

  /** Deals with the clauses that a variable left without a watch. Returns one that is false. */
  #propagate(variable: number, isActive: (clause: number) => boolean): number | undefined {
    if (this.#locked[variable] === this.home[variable]) return undefined;
    for (const id of this.#unwatched(variable)) {
      const free = isActive(id) ? this.#freeLiterals(id) : undefined;
      if (free === undefined) continue;
      if (free.length === 0) return id;
      if (free.length === 1) this.#lock(free[0]!, id);
      else this.#pending.push(id);
    }
    return undefined;
  }

  /** Moves what watches it can off a variable that left home, and returns the clauses that stay. */
  #unwatched(variable: number): readonly number[] {
    const watching = this.#watchers[variable];
    if (!watching) return [];
    let kept = 0;
    for (const id of watching) {
      if (this.#rewatch(id)) continue;
      watching[kept] = id;
      kept++;
    }
    if (kept < watching.length) watching.length = kept;
    return watching;
  }

  #rewatch(id: number): boolean {
    for (const literal of this.clauses[id]!) {
      this.work++;
      const variable = Math.abs(literal);
      if (this.home[variable] !== literal || this.#locked[variable] === -literal) continue;
      const watching = this.#watchers[variable];
      if (watching) watching.push(id);
      else this.#watchers[variable] = [id];
      this.#watched[id] = variable;
      return true;
    }
    return false;
  }

  /** The literals that could still satisfy a clause without a watch, or nothing if one does. */
  #freeLiterals(id: number): Literal[] | undefined {
    const free: Literal[] = [];
    for (const literal of this.clauses[id]!) {
      this.work++;
      const locked = this.#locked[Math.abs(literal)];
      if (locked === literal) return undefined;
      if (locked === 0) free.push(literal);
    }
    return free;
  }

  #burden(literal: Literal): number {
    return this.#watchers[Math.abs(literal)]?.length ?? 0;
  }

  #lock(literal: Literal, reason: number): boolean {
    const variable = Math.abs(literal);
    if (this.#locked[variable] !== 0) return this.#locked[variable] === literal;
    this.#locked[variable] = literal;
    this.#reasons[variable] = reason;
    this.#trail.push(variable);
    return true;
  }

  #undo(length: number): void {
    while (this.#trail.length > length) this.#locked[this.#trail.pop()!] = 0;
  }

  /** Adds a false clause to the core, with the clauses that forced its literals. */
  #collect(conflict: number, core: number[]): void {
    const cone = new Set([conflict]);
    for (const id of cone) {
      core.push(id);
      for (const literal of this.clauses[id]!) {
        this.work++;
        const reason = this.#reasons[Math.abs(literal)]!;
        if (reason !== NO_REASON) cone.add(reason);
      }
    }
  }
}
