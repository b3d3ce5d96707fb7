import type { Deadline } from '@klm/common';
import { satisfiable } from '../backend.js';
import type { Engine } from '../backend.js';
import { ALWAYS } from '../clause-list.js';
import type { Clause } from '../encoder.js';
import { Model } from '../model.js';
import type { Literal, Solver } from '../solver.js';
import { Repair } from './repair.js';
import type { Repaired } from './search.js';

export type Found = Exclude<Repaired, { outcome: 'undecided' }>;
export type Refuted = Extract<Found, { outcome: 'unsatisfiable' }>;
export type ActiveGroups = (group: number) => boolean;

/** Local repair gets about the steps that loading a solver would take. */
const STEPS_PER_LITERAL = 10;

/**
 * Grouped clauses whose models differ little from a reference assignment, and are given as those
 * differences. It solves by local repair if it can and may, and else on the back-end. There, variables are
 * odd and the selectors of groups even, since both kinds grow.
 */
export class SparseSolver {
  readonly #repair = new Repair();
  /** The caller adds clauses here, and then calls `extend`. */
  readonly clauses = this.#repair.clauses;
  #solver: Required<Solver> | undefined;
  #loaded = 0;
  readonly #groups = new Set<number>();

  constructor(private readonly engine: Engine) {}

  /** Takes in new variables, with their literals in the reference assignment, and new clauses. */
  extend(variables: number, referenceOf: (variable: number) => Literal): void {
    this.#repair.extend(variables, referenceOf);
  }

  /** Adds a clause over the variables that it has. */
  learn(clause: Clause, group: number): void {
    this.clauses.add(clause, group);
    this.#repair.reference.watchNewClauses();
  }

  holdsInReference(literal: Literal): boolean {
    return this.#repair.reference.holds(literal);
  }

  /** Makes some literals true in the reference assignment. */
  moveReference(literals: readonly Literal[]): void {
    this.#repair.reference.move(literals);
  }

  solve(literals: readonly Literal[], isActive: ActiveGroups, deadline: Deadline): Found {
    if (this.engine.shortcuts) {
      const allowance = STEPS_PER_LITERAL * (this.#repair.clauses.literals.length + 100);
      const found = this.#repair.solve(literals, isActive, allowance, deadline);
      if (found.outcome !== 'undecided') return found;
    }
    return this.#onBackend(literals, isActive, deadline);
  }

  /** Frees the solver. It is loaded again if it is needed. */
  dispose(): void {
    this.#solver?.dispose();
    this.#solver = undefined;
    this.#loaded = 0;
  }

  #load(deadline: Deadline): Required<Solver> {
    const { clauses } = this.#repair;
    this.#solver ??= this.engine.backend.create();
    for (; this.#loaded < clauses.length; this.#loaded++) {
      deadline.tick(4);
      const clause = clauses.at(this.#loaded).map(inSolver);
      const group = clauses.groupOf(this.#loaded);
      if (group !== ALWAYS) this.#groups.add(group);
      this.#solver.addClause(group === ALWAYS ? clause : [-selectorOf(group), ...clause]);
    }
    return this.#solver;
  }

  #onBackend(literals: readonly Literal[], isActive: ActiveGroups, deadline: Deadline): Found {
    const solver = this.#load(deadline);
    const groups = [...this.#groups].filter(isActive);
    if (satisfiable(solver, groups.map(selectorOf).concat(literals.map(inSolver)), deadline)) {
      const model = Model.read(solver, inSolver(this.#repair.reference.variables));
      return {
        outcome: 'satisfiable',
        changes: this.#changesTowards(model, literals, isActive, deadline),
      };
    }
    const failed = new Set(solver.failedAssumptions());
    return {
      outcome: 'unsatisfiable',
      core: groups.filter((group) => failed.has(selectorOf(group))),
      failed: literals.filter((literal) => failed.has(inSolver(literal))),
    };
  }

  /** Moves from the reference towards a model, only as far as the literals and the clauses require. */
  #changesTowards(
    model: Model,
    literals: readonly Literal[],
    isActive: ActiveGroups,
    deadline: Deadline,
  ): Literal[] {
    const { clauses, reference } = this.#repair;
    const changes = new Set(literals.filter((literal) => !reference.holds(literal)));
    const holds = (literal: Literal): boolean =>
      reference.holds(literal) ? !changes.has(-literal) : changes.has(literal);
    for (let before = -1; before < changes.size;) {
      before = changes.size;
      deadline.tick(clauses.length);
      for (let id = 0; id < clauses.length; id++) {
        const clause = clauses.at(id);
        const group = clauses.groupOf(id);
        if (clause.some(holds) || (group !== ALWAYS && !isActive(group))) continue;
        const mending = clause.find((literal) => model.holds(inSolver(literal)));
        if (mending === undefined) throw new Error('The solver gave a model that breaks a clause.');
        changes.add(mending);
      }
    }
    return [...changes];
  }
}

function inSolver(literal: Literal): Literal {
  return 2 * literal - Math.sign(literal);
}

function selectorOf(group: number): Literal {
  return 2 * group + 2;
}
