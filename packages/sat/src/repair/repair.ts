import type { Deadline } from '@klm/common';
import { ALWAYS, ClauseList } from '../clause-list.js';
import type { Literal } from '../solver.js';
import { Reference, NONE } from './reference.js';
import { Search, type Repaired } from './search.js';

/** Some clauses, by number, and how many literals they have. */
export interface Part {
  readonly clauses: readonly number[];
  readonly size: number;
}

/**
 * Decides easy problems by repairing a known assignment, the reference assignment, at a cost that depends on the
 * clauses touched and not on how many there are.
 */
export class Repair {
  /** The caller adds clauses here, and then calls `extend`. */
  readonly clauses = new ClauseList();
  readonly reference = new Reference(this.clauses);
  readonly #search = new Search(this.clauses, this.reference);
  /** By variable: its literal that is false in the reference, while `reach` lets it leave. */
  #released = new Int32Array(0);

  /** Steps taken so far, for callers that ration them. */
  get work(): number {
    return this.#search.work;
  }

  /** Takes in new variables, with the reference values given, and new clauses. */
  extend(variables: number, referenceOf: (variable: number) => Literal): void {
    for (let variable = this.reference.variables + 1; variable <= variables; variable++) {
      this.reference.addVariable(referenceOf(variable));
    }
    this.reference.watchNewClauses();
  }

  truncate(variables: number, clauses: number): void {
    this.reference.truncate(variables, clauses);
    this.clauses.truncate(clauses);
  }

  /**
   * Assumes a literal in every search until `unpin`, at no cost to them. It must be true in the reference,
   * and no variable may be added in between.
   */
  pin(literal: Literal): void {
    this.#search.pin(literal);
  }

  unpin(): void {
    this.#search.unpin();
  }

  /** Searches for a model of the active groups and the assumptions, in about `allowance` steps. */
  solve(
    assumptions: readonly Literal[],
    isActive: (group: number) => boolean,
    allowance: number,
    deadline: Deadline,
  ): Repaired {
    return this.#search.run(assumptions, isActive, allowance, deadline);
  }

  /** The active clauses that `reach` gives, unless they have more than `maxSize` literals. */
  partFor(
    seeds: readonly Literal[],
    isActive: (group: number) => boolean,
    maxSize: number,
  ): Part | undefined {
    const { clauses } = this;
    const reached: number[] = [];
    let size = 0;
    const counts = (id: number): boolean => {
      const group = clauses.groupOf(id);
      return size <= maxSize && (group === ALWAYS || isActive(group));
    };
    const add = (id: number): Literal[] => {
      size += clauses.bounds.items[id + 1]! - clauses.bounds.items[id]!;
      reached.push(id);
      return [];
    };
    this.reach(seeds, add, counts);
    return size > maxSize ? undefined : { clauses: reached, size };
  }

  /**
   * The clauses that have a bearing on the literals `seeds`, and the variables that may have to
   * leave the reference for their sake. `onReached` sees each clause, and may give more seeds. Clauses
   * that fail the test `counts` are treated as absent.
   *
   * Every other clause has a true literal on a variable that stays as it is, and those variables occur
   * in reached clauses only with their reference sign. They form an autarky, so any set of clauses is
   * satisfiable with the seeds exactly when its reached part is.
   */
  reach(
    seeds: readonly Literal[],
    onReached: (clause: number) => readonly Literal[],
    counts: (clause: number) => boolean = () => true,
  ): number[] {
    const { reference, clauses } = this;
    if (this.#released.length <= reference.variables) {
      this.#released = new Int32Array(2 * reference.variables + 1);
    }
    const released = this.#released;
    const variables: number[] = [];
    const release = (literal: Literal): void => {
      if (reference.holds(literal) || released[Math.abs(literal)] !== 0) return;
      released[Math.abs(literal)] = literal;
      variables.push(Math.abs(literal));
    };
    const visit = (id: number): void => {
      if (!counts(id)) return;
      for (let at = clauses.bounds.items[id]!; at < clauses.bounds.items[id + 1]!; at++) {
        release(clauses.literals.items[at]!);
      }
      onReached(id).forEach(release);
    };
    try {
      seeds.forEach(release);
      reference.broken.forEach(visit);
      for (const variable of variables) {
        for (let id = reference.first.items[variable]!; id !== NONE;) {
          const next = reference.next.items[id]!;
          if (!reference.rewatch(id, released)) visit(id);
          id = next;
        }
      }
      return variables;
    } finally {
      for (const variable of variables) released[variable] = 0;
    }
  }
}
