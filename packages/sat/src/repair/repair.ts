import type { Deadline } from '@klm/syntax/internal';
import { ClauseList } from '../clause-list.js';
import type { Literal } from '../solver.js';
import { Home, NONE } from './home.js';
import { Search, type Repaired } from './search.js';

/**
 * Decides easy problems by repairing a known assignment, the home, at a cost that depends on the
 * clauses touched and not on how many there are.
 */
export class Repair {
  /** The caller adds clauses here, and then calls `extend`. */
  readonly clauses = new ClauseList();
  readonly home = new Home(this.clauses);
  readonly #search = new Search(this.clauses, this.home);
  /** By variable: its literal that is false at home, while `reach` lets it leave. */
  #released = new Int32Array(0);

  /** Steps taken so far, for callers that ration them. */
  get work(): number {
    return this.#search.work;
  }

  /** Takes in new variables, with the home values given, and new clauses. */
  extend(variables: number, homeOf: (variable: number) => Literal): void {
    for (let variable = this.home.variables + 1; variable <= variables; variable++) {
      this.home.addVariable(homeOf(variable));
    }
    this.home.watchNewClauses();
  }

  truncate(variables: number, clauses: number): void {
    this.home.truncate(variables, clauses);
    this.clauses.truncate(clauses);
  }

  /**
   * Assumes a literal in every search until `unpin`, at no cost to them. It must be true at home,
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

  /**
   * The clauses that have a bearing on the literals `seeds`, and the variables that may have to
   * leave home for their sake. `onReached` sees each clause, and may give more seeds.
   *
   * Every other clause has a true literal on a variable that stays home, and those variables occur
   * in reached clauses only with their home sign. They form an autarky, so any set of clauses is
   * satisfiable with the seeds exactly when its reached part is.
   */
  reach(seeds: readonly Literal[], onReached: (clause: number) => readonly Literal[]): number[] {
    const { home, clauses } = this;
    if (this.#released.length <= home.variables) {
      this.#released = new Int32Array(2 * home.variables + 1);
    }
    const released = this.#released;
    const variables: number[] = [];
    const release = (literal: Literal): void => {
      if (home.holds(literal) || released[Math.abs(literal)] !== 0) return;
      released[Math.abs(literal)] = literal;
      variables.push(Math.abs(literal));
    };
    const visit = (id: number): void => {
      for (let at = clauses.bounds.items[id]!; at < clauses.bounds.items[id + 1]!; at++) {
        release(clauses.literals.items[at]!);
      }
      onReached(id).forEach(release);
    };
    try {
      seeds.forEach(release);
      home.broken.forEach(visit);
      for (const variable of variables) {
        for (let id = home.first.items[variable]!; id !== NONE;) {
          const next = home.next.items[id]!;
          if (!home.rewatch(id, released)) visit(id);
          id = next;
        }
      }
      return variables;
    } finally {
      for (const variable of variables) released[variable] = 0;
    }
  }
}
