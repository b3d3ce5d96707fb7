import type { Literal } from '@klm/sat';
import { ALWAYS, Encoder, Excursion, PartSolver, Prober, Repair, TRUE } from '@klm/sat/internal';
import type { Clause, Engine, Model, Repaired } from '@klm/sat/internal';
import type { Formula, Statement } from '@klm/syntax';
import { atomsOf, literalOf, materialOf, type Deadline } from '@klm/syntax/internal';
import { indicesOf, inSourceOrder } from '../statement-index.js';
import type { StatementIndex, Statements } from '../statement-index.js';
import { gateHome, Votes } from './home.js';
import { mergeTwins } from './merge-twins.js';
import { WholeSolver, type Supposition, type WholeProblem } from './whole-solver.js';

/** The statements and atoms that have a bearing on a query. */
export interface Reach {
  /** In source order. */
  readonly statements: Statements;
  /** Whether an atom may have to differ from `homeValue`. */
  readonly isMovable: (atom: string) => boolean;
}

/**
 * What a reach must serve besides its seeds: nothing, the antecedent of each default that it
 * reaches, or every formula over the atoms of such a default.
 */
export type Scope = 'seeds' | 'antecedents' | 'atoms';

/** Seeds with which a reach serves every formula over some atoms. */
export function eitherWay(atoms: Iterable<string>): Formula[] {
  return [...atoms].flatMap((atom) => [literalOf(atom, true), literalOf(atom, false)]);
}

const ANTECEDENT_WEIGHT = 1e6;
/** Below this many variables a poor home costs little, and hints would only hinder the solver. */
const HINT_FROM = 1000;

/** A base as clauses, with the two ways to check them: local repair, and a solver. */
export class Encoding {
  /** By statement: a literal that implies a default's antecedent, or nothing for a strict one. */
  readonly antecedents: (Literal | undefined)[] = [];
  readonly #encoder: Encoder;
  /** Each clause has its statement as its group. A gate's definition always holds. */
  readonly #repair = new Repair();
  readonly #partSolver = new PartSolver(this.#repair);
  readonly #baseClauses: number;
  readonly #baseVariables: number;
  readonly #isTrueAtHome = (literal: Literal): boolean => this.#repair.home.holds(literal);
  #solver: WholeSolver | undefined;
  #busy = false;

  constructor(
    readonly statements: readonly Statement[],
    readonly engine: Engine,
    deadline: Deadline,
  ) {
    const { clauses } = this.#repair;
    const encoder = new Encoder(
      (clause) => clauses.add(clause, ALWAYS),
      deadline,
      engine.shortcuts,
    );
    this.#encoder = encoder;
    const votes = new Votes(encoder);
    votes.cast(TRUE, Infinity);
    for (const index of indicesOf(statements)) {
      if (index % 4096 === 0) deadline.at('encoding', index, statements.length);
      const statement = statements[index]!;
      const [premise, conclusion] = encoder.sides(materialOf(statement));
      this.antecedents.push(statement.kind === 'strict' ? undefined : encoder.define(premise));
      for (const clause of encoder.implication(premise, conclusion)) clauses.add(clause, index);
      votes.cast(-premise, ANTECEDENT_WEIGHT);
      votes.cast(conclusion, 1);
    }
    this.#repair.extend(encoder.variables, (v) => gateHome(encoder, v) ?? votes.winner(v));
    this.#baseClauses = clauses.length;
    this.#baseVariables = encoder.variables;
  }

  /** The number of literals in the clauses, with those of any supposition. */
  get size(): number {
    return this.#repair.clauses.literals.length;
  }

  /** The steps that local repair has taken so far, for callers that ration them. */
  get work(): number {
    return this.#repair.work;
  }

  isDefault(statement: StatementIndex): boolean {
    return this.antecedents[statement] !== undefined;
  }

  /** Moves the home to a model of the whole base, and says whether there is one. */
  settle(deadline: Deadline): boolean {
    const repair = this.#repair;
    const result = this.attempt([], () => true, 10 * (this.size + 100), deadline);
    if (result.outcome === 'satisfiable') repair.home.move(result.changes);
    if (result.outcome !== 'undecided') return result.outcome === 'satisfiable';
    const hints = this.#baseVariables < HINT_FROM ? [] : repair.home.literals.slice(1);
    const model = this.solver(deadline).model(hints, deadline);
    if (model) repair.home.move(this.changesTo(model));
    return model !== undefined;
  }

  /** The literals in which a model of the base's variables differs from the home. */
  changesTo(model: Model): Literal[] {
    const literals = this.#repair.home.literals.slice(1, this.#baseVariables + 1);
    return literals.filter((literal) => !model.holds(literal)).map((literal) => -literal);
  }

  /** Tries local repair on the active statements, in about so many steps. */
  attempt(
    literals: readonly Literal[],
    isActive: (statement: StatementIndex) => boolean,
    steps: number,
    deadline: Deadline,
  ): Repaired<StatementIndex> {
    if (!this.engine.shortcuts) return { outcome: 'undecided' };
    const isActiveGroup = isActive as (group: number) => boolean;
    return this.#repair.solve(literals, isActiveGroup, steps, deadline) as Repaired<StatementIndex>;
  }

  /** Tries a solver on just the active statements that the literals reach, to spare loading them all. */
  attemptOnPart(
    literals: readonly Literal[],
    isActive: (statement: StatementIndex) => boolean,
    deadline: Deadline,
  ): boolean | undefined {
    if (!this.engine.shortcuts || this.#solver) return undefined;
    return this.#partSolver.admits(literals, isActive as (group: number) => boolean, deadline);
  }

  /** The inactive defaults that one model of a default's antecedent may break, if repair finds one. */
  brokenFor(
    statement: StatementIndex,
    isActive: (statement: StatementIndex) => boolean,
    steps: number,
    deadline: Deadline,
  ): Statements | undefined {
    const result = this.attempt([this.antecedents[statement]!], isActive, steps, deadline);
    if (result.outcome !== 'satisfiable') return undefined;
    const { home } = this.#repair;
    home.move(result.changes);
    const broken = new Set(home.broken.map((clause) => this.#ownerOf(clause)!));
    home.move(result.changes.map((literal) => -literal));
    return [...broken];
  }

  /** Runs `work` with a prober on the active statements, or with none if shortcuts are off. */
  probing<T>(
    isActive: (statement: StatementIndex) => boolean,
    deadline: Deadline,
    work: (prober: Prober<StatementIndex> | undefined) => T,
  ): T {
    const prober = this.engine.shortcuts ? new Prober(this.#repair, isActive, deadline) : undefined;
    try {
      return work(prober);
    } finally {
      prober?.finish();
    }
  }

  /**
   * Runs `work` with the home at a model of a formula and the active statements, and the formula
   * assumed by the prober. Gives nothing if local repair finds no such model.
   */
  assuming<T>(
    formula: Formula,
    isActive: (statement: StatementIndex) => boolean,
    deadline: Deadline,
    work: (prober: Prober<StatementIndex>) => T,
  ): T | undefined {
    const repair = this.#repair;
    return this.supposing([formula], deadline, ({ assumptions }) => {
      const result = this.attempt(assumptions, isActive, 10 * (this.size + 100), deadline);
      if (result.outcome !== 'satisfiable') return undefined;
      const whole = assumptions[0]!;
      const conjuncts = this.#encoder.conjuncts(whole).map((node) => this.#encoder.define(node));
      const excursion = new Excursion(repair.home);
      excursion.move(result.changes);
      try {
        return this.probing(isActive, deadline, (prober) => {
          for (const literal of [whole, ...conjuncts]) prober!.pin(literal);
          return work(prober!);
        });
      } finally {
        excursion.return();
      }
    });
  }

  /** The solver, loaded on first use. */
  solver(deadline: Deadline): WholeSolver {
    this.#solver ??= new WholeSolver(this.engine.backend, this.#wholeProblem(), deadline);
    return this.#solver;
  }

  /** The solver for one more query: a new one, if past queries have left too much in the old. */
  solverForQuery(deadline: Deadline): WholeSolver {
    if (this.#solver?.stale) this.dispose();
    return this.solver(deadline);
  }

  /** Runs `work` with a literal for each formula, and leaves no trace of them afterwards. */
  supposing<T>(formulas: Formula[], deadline: Deadline, work: (supposition: Supposition) => T): T {
    if (this.#busy) throw new Error('A reasoner cannot be used from its own progress callback.');
    const encoder = this.#encoder;
    encoder.deadline = deadline;
    this.#busy = true;
    try {
      return encoder.temporarily(() => {
        const assumptions = formulas.map((formula) => encoder.literal(formula));
        this.#repair.extend(encoder.variables, (v) => gateHome(encoder, v) ?? -v);
        return work({ assumptions, clauses: () => this.#newClauses() });
      });
    } finally {
      this.#repair.truncate(this.#baseVariables, this.#baseClauses);
      this.#busy = false;
    }
  }

  /**
   * What has a bearing on some formulas: any set of statements is satisfiable with any of them
   * exactly when its reached part is.
   */
  reach(formulas: Formula[], scope: Scope, deadline: Deadline): Reach {
    if (!this.engine.shortcuts)
      return { statements: indicesOf(this.statements), isMovable: () => true };
    return this.supposing(formulas, deadline, ({ assumptions }) => {
      const reached = new Set<StatementIndex>();
      const variables = this.#repair.reach(assumptions, (id) => {
        deadline.tick();
        const owner = this.#ownerOf(id);
        if (owner === undefined || reached.has(owner)) return [];
        reached.add(owner);
        return this.#seedsOf(owner, scope);
      });
      const released = new Set(variables);
      // The variables of atoms that no statement has are forgotten once the supposition ends.
      const ownVariables = new Map([...atomsOf(formulas)].map((a) => [a, this.variableOf(a)!]));
      const isMovable = (atom: string): boolean =>
        released.has(ownVariables.get(atom) ?? this.variableOf(atom) ?? 0);
      return { statements: inSourceOrder(reached), isMovable };
    });
  }

  /** The variable of an atom, or nothing if no statement has the atom. */
  variableOf(atom: string): number | undefined {
    return this.#encoder.atoms.get(atom);
  }

  /** The literal of a variable that is true at home. */
  homeOf(variable: number): Literal {
    return this.#isTrueAtHome(variable) ? variable : -variable;
  }

  homeValue(atom: string): boolean {
    const variable = this.#encoder.atoms.get(atom);
    return variable !== undefined && this.#isTrueAtHome(variable);
  }

  /** Frees the solver. It is loaded again if it is needed. */
  dispose(): void {
    this.#solver?.dispose();
    this.#solver = undefined;
  }

  #seedsOf(statement: StatementIndex, scope: Scope): Literal[] {
    if (scope === 'seeds' || !this.isDefault(statement)) return [];
    if (scope === 'antecedents') return [this.antecedents[statement]!];
    const atoms = atomsOf([materialOf(this.statements[statement]!)]);
    return [...atoms].map((atom) => -this.homeOf(this.variableOf(atom)!));
  }

  #wholeProblem(): WholeProblem {
    const { clauses } = this.#repair;
    const defaultOf = (id: number): StatementIndex | undefined => {
      const owner = this.#ownerOf(id);
      return owner !== undefined && this.isDefault(owner) ? owner : undefined;
    };
    const literals = mergeTwins(this.#encoder, this.#baseVariables);
    return { literals, clauses, length: this.#baseClauses, defaultOf };
  }

  #newClauses(): Clause[] {
    const { clauses } = this.#repair;
    const length = clauses.length - this.#baseClauses;
    return Array.from({ length }, (_, at) => clauses.at(this.#baseClauses + at));
  }

  #ownerOf(clause: number): StatementIndex | undefined {
    const group = this.#repair.clauses.groupOf(clause);
    return group === ALWAYS ? undefined : (group as StatementIndex);
  }
}
