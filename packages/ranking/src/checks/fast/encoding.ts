import type { Deadline } from '@klm/common';
import type { Backend, Literal } from '@klm/sat';
import { ALWAYS, Encoder, PartSolver, Prober, Repair, TRUE } from '@klm/sat/internal';
import type { Clause, Model, Repaired } from '@klm/sat/internal';
import type { Formula, Statement } from '@klm/syntax';
import { atomsOf, materialOf } from '@klm/syntax/internal';
import { indicesOf, inSourceOrder } from '../../statement-index.js';
import type { StatementIndex, Statements } from '../../statement-index.js';
import type { Active, Module, Scope } from '../checker.js';
import { gateReference, Votes } from './reference.js';
import { mergeRails } from './merge-rails.js';
import { WholeSolver, type Supposition, type WholeProblem } from './whole-solver.js';

/** A reference in which antecedents fail is worth more than any number of consequents that hold. */
const ANTECEDENT_WEIGHT = 1e6;
/** Below this many variables a poor reference costs little, and hints would only hinder the solver. */
const HINT_FROM = 1000;
/** The steps that go into a world of one default. With fewer, impacts come sooner but are larger. */
const STEPS_PER_WITNESS = 2000;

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
  #solver: WholeSolver | undefined;
  #busy = false;

  constructor(
    readonly statements: readonly Statement[],
    private readonly backend: Backend,
    deadline: Deadline,
  ) {
    const { clauses } = this.#repair;
    const encoder = new Encoder((clause) => clauses.add(clause, ALWAYS), deadline, true);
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
    this.#repair.extend(encoder.variables, (v) => gateReference(encoder, v) ?? votes.winner(v));
    this.#baseClauses = clauses.length;
    this.#baseVariables = encoder.variables;
  }

  /** The steps that repair gets before a solver is asked: about what loading one would take. */
  get allowance(): number {
    return 10 * (this.#repair.clauses.literals.length + 100);
  }

  /** The steps that local repair has taken so far, for callers that ration them. */
  get work(): number {
    return this.#repair.work;
  }

  isDefault(statement: StatementIndex): boolean {
    return this.antecedents[statement] !== undefined;
  }

  /** Moves the reference to a model of the whole base, and says whether there is one. */
  settle(deadline: Deadline): boolean {
    const repair = this.#repair;
    const result = this.attempt([], () => true, deadline);
    if (result.outcome === 'satisfiable') repair.reference.move(result.changes);
    if (result.outcome !== 'undecided') return result.outcome === 'satisfiable';
    const hints = this.#baseVariables < HINT_FROM ? [] : repair.reference.literals.slice(1);
    const model = this.solver(deadline).model(hints, deadline);
    if (model) repair.reference.move(this.changesTo(model));
    return model !== undefined;
  }

  /** The literals in which a model of the base's variables differs from the reference. */
  changesTo(model: Model): Literal[] {
    const literals = this.#repair.reference.literals.slice(1, this.#baseVariables + 1);
    return literals.filter((literal) => !model.holds(literal)).map((literal) => -literal);
  }

  /** Tries local repair on the active statements, in about so many steps. */
  attempt(
    literals: readonly Literal[],
    isActive: Active,
    deadline: Deadline,
    steps = this.allowance,
  ): Repaired<StatementIndex> {
    const isActiveGroup = isActive as (group: number) => boolean;
    return this.#repair.solve(literals, isActiveGroup, steps, deadline) as Repaired<StatementIndex>;
  }

  /** Tries a solver on just the active statements that the literals reach, to spare loading them all. */
  attemptOnPart(
    literals: readonly Literal[],
    isActive: Active,
    deadline: Deadline,
  ): boolean | undefined {
    if (this.#solver) return undefined;
    return this.#partSolver.admits(literals, isActive as (group: number) => boolean, deadline);
  }

  /** The inactive defaults that one model of a default's antecedent may break, if repair finds one. */
  brokenFor(
    statement: StatementIndex,
    isActive: Active,
    deadline: Deadline,
  ): Statements | undefined {
    const result = this.attempt(
      [this.antecedents[statement]!],
      isActive,
      deadline,
      STEPS_PER_WITNESS,
    );
    if (result.outcome !== 'satisfiable') return undefined;
    const { reference } = this.#repair;
    reference.move(result.changes);
    const broken = new Set(reference.broken.map((clause) => this.#ownerOf(clause)!));
    reference.move(result.changes.map((literal) => -literal));
    return [...broken];
  }

  /** The caller must finish it. */
  prober(isActive: Active, deadline: Deadline): Prober<StatementIndex> {
    return new Prober(this.#repair, isActive, deadline);
  }

  /** The literals that hold in every model of a supposed formula: its own, and those of its conjuncts. */
  conjunctsOf(whole: Literal): Literal[] {
    return [whole, ...this.#encoder.conjuncts(whole).map((node) => this.#encoder.define(node))];
  }

  /** The solver, loaded on first use. */
  solver(deadline: Deadline): WholeSolver {
    this.#solver ??= new WholeSolver(this.backend, this.#wholeProblem(), deadline);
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
        this.#repair.extend(encoder.variables, (v) => gateReference(encoder, v) ?? -v);
        return work({ assumptions, clauses: () => this.#newClauses() });
      });
    } finally {
      this.#repair.truncate(this.#baseVariables, this.#baseClauses);
      this.#busy = false;
    }
  }

  /** The statements that repair could ever touch for some formulas. The reference satisfies all others. */
  reach(formulas: Formula[], scope: Scope, deadline: Deadline): Module {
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
      const fixedValue = (atom: string): boolean | undefined => {
        const variable = this.variableOf(atom);
        if (released.has(ownVariables.get(atom) ?? variable ?? 0)) return undefined;
        return variable !== undefined && this.referenceOf(variable) > 0;
      };
      return { statements: inSourceOrder(reached), fixedValue };
    });
  }

  /** The variable of an atom, or nothing if no statement has the atom. */
  variableOf(atom: string): number | undefined {
    return this.#encoder.atoms.get(atom);
  }

  /** The literal of a variable that is true in the reference. */
  referenceOf(variable: number): Literal {
    return this.#repair.reference.holds(variable) ? variable : -variable;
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
    return [...atoms].map((atom) => -this.referenceOf(this.variableOf(atom)!));
  }

  #wholeProblem(): WholeProblem {
    const { clauses } = this.#repair;
    const defaultOf = (id: number): StatementIndex | undefined => {
      const owner = this.#ownerOf(id);
      return owner !== undefined && this.isDefault(owner) ? owner : undefined;
    };
    const literals = mergeRails(this.#encoder, this.#baseVariables);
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
