import type { Backend, Literal } from '@klm/sat';
import { Encoder, Repair, TRUE, type Clause, type Repaired } from '@klm/sat/internal';
import type { Formula, Statement } from '@klm/syntax';
import { materialOf, type Deadline } from '@klm/syntax/internal';
import { BaseSolver, type BaseClauses } from './base-solver.js';
import { gateHome, Votes } from './home.js';

/** How a base is reasoned over. */
export interface Engine {
  readonly backend: Backend;
  /** Whether local repair and slicing are used. Tests turn them off to reach the solver. */
  readonly shortcuts: boolean;
}

/** The statements and atoms that have a bearing on a query. */
export interface Reach {
  /** Their indices, ascending. */
  readonly statements: number[];
  /** The atoms that may have to differ from `homeValue`, or nothing if any may. */
  readonly movable: ReadonlySet<string> | undefined;
}

const DEFINITION = -1;
const ANTECEDENT_WEIGHT = 1e6;
/** Below this many variables a poor home costs little, and hints would only hinder the solver. */
const HINT_FROM = 1000;

/** A base as clauses. A check goes to local repair first, and to the solver if that cannot decide. */
export class EncodedBase {
  /** By statement: its rank. All start infinite, and ranking lowers them. */
  readonly levels: number[];
  /** By statement: a literal that implies a default's antecedent, or 0 for a strict statement. */
  readonly antecedents: Literal[] = [];
  /** The number of literals in the clauses. */
  size = 0;
  readonly #clauses: Clause[] = [];
  readonly #owners: number[] = [];
  readonly #encoder: Encoder;
  readonly #repair = new Repair(this.#clauses);
  readonly #baseClauses: number;
  readonly #baseVariables: number;
  #solver: BaseSolver | undefined;
  #busy = false;

  constructor(
    readonly statements: readonly Statement[],
    readonly engine: Engine,
    deadline: Deadline,
  ) {
    this.levels = statements.map(() => Infinity);
    const encoder = (this.#encoder = new Encoder((c) => this.#add(c, DEFINITION), deadline));
    const votes = new Votes(encoder);
    votes.cast(TRUE, Infinity);
    statements.forEach((statement, index) => {
      if (index % 4096 === 0) deadline.at('encoding', index, statements.length);
      const [premise, conclusion] = encoder.sides(materialOf(statement));
      this.antecedents.push(statement.kind === 'strict' ? 0 : encoder.define(premise));
      for (const clause of encoder.implication(premise, conclusion)) this.#add(clause, index);
      votes.cast(-premise, ANTECEDENT_WEIGHT);
      votes.cast(conclusion, 1);
    });
    this.#repair.extend(encoder.variables, (v) => this.#gateHome(v) ?? votes.winner(v));
    this.#baseClauses = this.#clauses.length;
    this.#baseVariables = encoder.variables;
    for (const clause of this.#clauses) this.size += clause.length;
  }

  /** The steps that local repair has taken. */
  get work(): number {
    return this.#repair.work;
  }

  /** Moves the home to a model of the whole base, and says whether there is one. */
  settle(deadline: Deadline): boolean {
    const repair = this.#repair;
    const { outcome } = this.engine.shortcuts
      ? repair.solve([], () => true, 20 * this.size, deadline, true)
      : { outcome: 'undecided' };
    if (outcome !== 'undecided') return outcome === 'satisfiable';
    const hints = this.#baseVariables < HINT_FROM ? [] : repair.home.slice(1);
    const model = this.solver(deadline).model(hints, deadline);
    if (model) repair.moveHome(model);
    return model !== undefined;
  }

  /** Tries local repair on the statements from a rank up. A core lists statements, with repeats. */
  attempt(
    literals: readonly Literal[],
    level: number,
    steps: number,
    deadline: Deadline,
  ): Repaired {
    if (!this.engine.shortcuts) return { outcome: 'undecided' };
    const owners = this.#owners;
    const { levels } = this;
    const isActive = (id: number): boolean => owners[id]! < 0 || levels[owners[id]!]! >= level;
    const result = this.#repair.solve(literals, isActive, steps, deadline);
    if (result.outcome !== 'unsatisfiable') return result;
    return { ...result, core: result.core.map((id) => owners[id]!).filter((owner) => owner >= 0) };
  }

  /**
   * Checks a query's literals against the ranked statements from a rank up. If they clash, gives a
   * rank, `level` or higher, from which they are known to clash still.
   */
  clash(assumptions: readonly Literal[], level: number, deadline: Deadline): number | undefined {
    const clauses = this.#clauses.slice(this.#baseClauses);
    const result = this.attempt(
      assumptions,
      level,
      10 * (this.size + clauses.length + 100),
      deadline,
    );
    if (result.outcome === 'satisfiable') return undefined;
    if (result.outcome === 'unsatisfiable') {
      return result.core.reduce((least, index) => Math.min(least, this.levels[index]!), Infinity);
    }
    if (this.#solver?.stale) this.dispose();
    const found = this.solver(deadline).check(
      this.levels,
      level,
      { assumptions, clauses },
      deadline,
    );
    return found ? undefined : level;
  }

  /** The solver, loaded on first use. */
  solver(deadline: Deadline): BaseSolver {
    return (this.#solver ??= new BaseSolver(this.engine.backend, this.#forSolver(), deadline));
  }

  /** Runs `work` with literals for some formulas, and leaves no trace of them afterwards. */
  withLiterals<T>(formulas: Formula[], deadline: Deadline, work: (literals: Literal[]) => T): T {
    if (this.#busy) throw new Error('A reasoner cannot be used from its own progress callback.');
    const encoder = this.#encoder;
    encoder.deadline = deadline;
    this.#busy = true;
    try {
      return encoder.temporarily(() => {
        const literals = formulas.map((formula) => encoder.literal(formula));
        this.#repair.extend(encoder.variables, (v) => this.#gateHome(v) ?? -v);
        return work(literals);
      });
    } finally {
      this.#repair.truncate(this.#baseVariables, this.#baseClauses);
      this.#clauses.length = this.#owners.length = this.#baseClauses;
      this.#busy = false;
    }
  }

  /**
   * What has a bearing on some formulas: any set of statements is satisfiable with any of them
   * exactly when its reached part is. With `closed`, the same holds for each reached antecedent.
   */
  reach(formulas: Formula[], closed: boolean, deadline: Deadline): Reach {
    if (!this.engine.shortcuts) return { statements: [...this.levels.keys()], movable: undefined };
    return this.withLiterals(formulas, deadline, (seeds) => {
      const reached = new Set<number>();
      const variables = this.#repair.reach(seeds, (id) => {
        deadline.tick();
        const owner = this.#owners[id]!;
        if (owner === DEFINITION) return undefined;
        reached.add(owner);
        return closed ? this.antecedents[owner] : undefined;
      });
      const meanings = [...variables].map((variable) => this.#encoder.meanings[variable]);
      const movable = new Set(meanings.filter((meaning) => typeof meaning === 'string'));
      return { statements: [...reached].sort((a, b) => a - b), movable };
    });
  }

  homeValue(atom: string): boolean {
    return this.#repair.home[this.#encoder.atoms.get(atom) ?? 0]! > 0;
  }

  /** Frees the solver. It is loaded again if it is needed. */
  dispose(): void {
    this.#solver?.dispose();
    this.#solver = undefined;
  }

  #add(clause: Clause, owner: number): void {
    this.#clauses.push(clause);
    this.#owners.push(owner);
  }

  #gateHome(variable: number): Literal | undefined {
    return gateHome(this.#encoder, this.#repair.home, variable);
  }

  #forSolver(): BaseClauses {
    return {
      variables: this.#baseVariables,
      clauses: this.#clauses.slice(0, this.#baseClauses),
      defaults: this.#owners.map((owner) => (owner >= 0 && this.antecedents[owner] ? owner : -1)),
    };
  }
}
