import type { Deadline } from '@klm/common';
import { satisfiable, type Engine } from '../backend.js';
import { ALWAYS } from '../clause-list.js';
import { Model } from '../model.js';
import type { Repair } from '../repair/repair.js';
import type { Repaired } from '../repair/search.js';
import type { Literal, Solver } from '../solver.js';

export type Found = Exclude<Repaired, { outcome: 'undecided' }>;
export type Refuted = Extract<Found, { outcome: 'unsatisfiable' }>;
export type ActiveGroups = (group: number) => boolean;

/** Local repair gets about the steps that loading a solver would take. */
const STEPS_PER_LITERAL = 10;

/**
 * Finds one individual, with no regard to its successors: by local repair if it can and may, and else
 * on the back-end. There, variables are odd and the selectors of groups even, since both kinds grow.
 */
export class Finder {
  #solver: Required<Solver> | undefined;
  #loaded = 0;
  readonly #groups = new Set<number>();

  constructor(
    private readonly repair: Repair,
    private readonly engine: Engine,
  ) {}

  find(literals: readonly Literal[], isActive: ActiveGroups, deadline: Deadline): Found {
    if (this.engine.shortcuts) {
      const allowance = STEPS_PER_LITERAL * (this.repair.clauses.literals.length + 100);
      const found = this.repair.solve(literals, isActive, allowance, deadline);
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
    const { clauses } = this.repair;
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
      const model = Model.read(solver, inSolver(this.repair.home.variables));
      return { outcome: 'satisfiable', changes: this.#needed(model, literals, isActive, deadline) };
    }
    const failed = new Set(solver.failedAssumptions());
    return {
      outcome: 'unsatisfiable',
      core: groups.filter((group) => failed.has(selectorOf(group))),
      failed: literals.filter((literal) => failed.has(inSolver(literal))),
    };
  }

  /** Moves from the home towards a model, only as far as the literals and the clauses require. */
  #needed(
    model: Model,
    literals: readonly Literal[],
    isActive: ActiveGroups,
    deadline: Deadline,
  ): Literal[] {
    const { clauses, home } = this.repair;
    const changes = new Set(literals.filter((literal) => !home.holds(literal)));
    const holds = (literal: Literal): boolean =>
      home.holds(literal) ? !changes.has(-literal) : changes.has(literal);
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
