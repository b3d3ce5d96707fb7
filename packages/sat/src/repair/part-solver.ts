import type { Deadline } from '@klm/common';
import { DpllSolver } from '../dpll/dpll.js';
import { IntList } from '../int-list.js';
import { possibleAmong } from '../possible.js';
import type { Literal } from '../solver.js';
import type { Repair } from './repair.js';

/** The conflicts that all parts together may take: so many, and more with each part and literal. */
const FIRST_CONFLICTS = 5000;
const CONFLICTS_PER_PART = 100;
/** A larger part costs more to load than a call of a solver that holds everything. */
const MAX_SHARE = 1 / 3;

/** Numbers the variables that it meets from 1. */
class Numbering {
  readonly #met = new IntList();
  /** By variable: its number, or 0. */
  #numbers = new Int32Array(0);

  get count(): number {
    return this.#met.length;
  }

  reset(variables: number): void {
    for (const variable of this.#met.slice()) this.#numbers[variable] = 0;
    this.#met.length = 0;
    if (this.#numbers.length <= variables) this.#numbers = new Int32Array(variables + 1);
  }

  of(literal: Literal): Literal {
    const variable = Math.abs(literal);
    if (this.#numbers[variable] === 0) {
      this.#met.push(variable);
      this.#numbers[variable] = this.#met.length;
    }
    return literal > 0 ? this.#numbers[variable]! : -this.#numbers[variable]!;
  }
}

/** A part in a solver of its own. */
interface Loaded {
  readonly solver: DpllSolver;
  /** The seeds, as the solver knows them. */
  readonly seeds: readonly Literal[];
  admits(assumptions: readonly Literal[]): boolean;
}

/**
 * Solves the part of the clauses that some literals reach, in a new solver, where that is too hard
 * for local repair. The rest hold in the reference whatever that solver does, so its answers are exact. It
 * gives nothing where the part is large or the search is hard. Nothing may be pinned.
 */
export class PartSolver {
  /** The number of literals in the last part that was solved. */
  lastSize = 0;
  /** Each part is learnt afresh, so hard ones are left to a solver that keeps what it learns. */
  #conflictsLeft = FIRST_CONFLICTS;
  readonly #numbering = new Numbering();

  constructor(private readonly repair: Repair) {}

  /** Whether the active groups are satisfiable with some assumptions. */
  admits(
    assumptions: readonly Literal[],
    isActive: (group: number) => boolean,
    deadline: Deadline,
  ): boolean | undefined {
    return this.#within(assumptions, isActive, deadline, (part) => part.admits(part.seeds));
  }

  /** Those of some literals that are each satisfiable with the active groups. */
  possibleAmong(
    literals: readonly Literal[],
    isActive: (group: number) => boolean,
    deadline: Deadline,
  ): Set<Literal> | undefined {
    return this.#within(literals, isActive, deadline, (part) => {
      let last = this.#numbering.count;
      const fresh = (): Literal => {
        last++;
        return last;
      };
      const admits = (guard: Literal): boolean => part.admits([guard]);
      const found = possibleAmong(part.seeds, { solver: part.solver, fresh, admits });
      return new Set(literals.filter((_, at) => found.has(part.seeds[at]!)));
    });
  }

  #within<T>(
    literals: readonly Literal[],
    isActive: (group: number) => boolean,
    deadline: Deadline,
    work: (part: Loaded) => T,
  ): T | undefined {
    if (this.#conflictsLeft < 0) return undefined;
    const { clauses, reference } = this.repair;
    const part = this.repair.partFor(literals, isActive, MAX_SHARE * clauses.literals.length);
    if (!part) return undefined;
    this.lastSize = part.size;

    const solver = new DpllSolver();
    this.#numbering.reset(reference.variables);
    const renamed = (literal: Literal): Literal => this.#numbering.of(literal);
    const seeds = literals.map(renamed);
    for (const id of part.clauses) {
      deadline.tick(4);
      solver.addClause(clauses.at(id).map(renamed));
    }

    this.#conflictsLeft += CONFLICTS_PER_PART + literals.length;
    let isHard = false;
    const admits = (assumptions: readonly Literal[]): boolean => {
      const shouldStop = (): boolean => solver.conflicts > this.#conflictsLeft || deadline.spent();
      const outcome = solver.solve(assumptions, shouldStop);
      deadline.check();
      isHard ||= outcome === 'interrupted';
      return outcome === 'satisfiable';
    };
    const result = work({ solver, seeds, admits });
    this.#conflictsLeft -= solver.conflicts;
    return isHard ? undefined : result;
  }
}
