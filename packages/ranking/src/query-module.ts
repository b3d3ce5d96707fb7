import { groupBy, type Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import { firstMinimal, Unsatisfiable, without } from '@klm/sat/internal';
import type { Model, Selectable } from '@klm/sat/internal';
import { not, type Formula } from '@klm/syntax';
import { atomsOf, roleAxiomNamed } from '@klm/syntax/internal';
import { eitherWay, type Module } from './checks/checker.js';
import { materialSolver } from './material-solver.js';
import type { RankedBase } from './ranked-base.js';
import type { StatementIndex, Statements } from './statement-index.js';

/** A world of a whole base. */
export interface WholeWorld {
  /** The atoms that have a bearing on the query. */
  readonly relevant: Iterable<string>;
  /** The values of some atoms. In an ontology, they hold together within one call only. */
  valuesOf(atoms: readonly string[]): Map<string, boolean>;
}

/**
 * The module of one query: the statements that can matter to it, in a solver for subset search.
 * No other statement lies in a conflict or a justification, and every closure can keep it.
 */
export class QueryModule {
  /** In source order. */
  readonly statements: Statements;
  readonly selectable: Selectable<StatementIndex>;
  /** The assumption that the antecedent holds. */
  readonly supposing: readonly Literal[];
  /** The assumptions that the antecedent holds and the consequent does not. */
  readonly refuting: readonly Literal[];
  /** The property of ruling out the antecedent. */
  readonly conflicts: Unsatisfiable<StatementIndex>;
  /** The property of entailing the query's material form. */
  readonly proves: Unsatisfiable<StatementIndex>;
  readonly #fixedValue: Module['fixedValue'];

  /**
   * @param rank - The rank of the query.
   * @param scope - With `atoms`, it also serves any formula over the atoms of the query or a default.
   */
  constructor(
    readonly base: RankedBase,
    readonly antecedent: Formula,
    readonly consequent: Formula,
    readonly rank: number,
    deadline: Deadline,
    scope: 'seeds' | 'atoms' = 'seeds',
  ) {
    const seeds = [antecedent, not(consequent)];
    const wanted = scope === 'atoms' ? eitherWay(atomsOf(seeds)) : seeds;
    const { statements, fixedValue } = base.checker.moduleOf(wanted, scope, deadline);
    this.statements = statements;
    this.#fixedValue = fixedValue;
    const roles = base.strictness?.roles;
    this.selectable = materialSolver(
      base.statements,
      statements,
      base.engine.backend,
      deadline,
      roles,
    );
    try {
      this.refuting = seeds.map((seed) => this.selectable.encoder.literal(seed));
    } catch (error) {
      this.dispose();
      throw error;
    }
    this.supposing = this.refuting.slice(0, 1);
    this.conflicts = new Unsatisfiable(this.selectable, this.supposing);
    this.proves = new Unsatisfiable(this.selectable, this.refuting);
  }

  rankOf(statement: StatementIndex): number {
    return this.base.ranks.of(statement);
  }

  /** The statements whose rank passes a test. */
  where(test: (rank: number) => boolean): StatementIndex[] {
    return this.statements.filter((statement) => test(this.rankOf(statement)));
  }

  /** The statements that rational closure keeps. Every stronger closure keeps them too. */
  remaining(): Statements {
    return this.where((rank) => rank >= this.rank);
  }

  /** The other statements, rank by rank from the highest down. */
  contested(): Statements[] {
    return this.byRank(this.where((rank) => rank < this.rank));
  }

  /** Some finitely ranked statements, rank by rank from the highest down. */
  byRank(statements: Statements): Statements[] {
    const ranks = [...groupBy(statements, (statement) => this.rankOf(statement))];
    return ranks.sort(([a], [b]) => b - a).map(([, peers]) => peers);
  }

  /** The minimal conflict among some statements that has the earliest of them, if they have one. */
  firstConflict(statements: Statements): Statements | undefined {
    return firstMinimal(this.conflicts, statements);
  }

  /** A world of `kept`, the antecedent and not the consequent. There must be one. */
  counterexample(kept: Statements): WholeWorld {
    const { strictness } = this.base;
    if (!strictness) return this.worldOf(kept, this.refuting);
    // A solver's model says nothing real of the restrictions that it does not need.
    const lost = new Set(without(this.statements, kept));
    const isKept = (statement: StatementIndex): boolean => !lost.has(statement);
    const seeds = [this.antecedent, not(this.consequent)];
    const { encoder, deadline } = this.selectable;
    return {
      relevant: [...encoder.atoms.keys()].filter((atom) => !roleAxiomNamed(atom)),
      valuesOf: (atoms) => strictness.roles.individual(seeds, isKept, atoms, deadline),
    };
  }

  /** A world of `kept` and some assumptions. There must be one. */
  worldOf(kept: Statements, assumptions: readonly Literal[]): WholeWorld {
    const { model } = this.selectable.check(kept, assumptions);
    if (!model) throw new Error('The solver contradicted an earlier answer.');
    return this.#extend(model);
  }

  dispose(): void {
    this.selectable.dispose();
  }

  /** Extends a model so that the statements outside the module hold. */
  #extend(model: Model): WholeWorld {
    const { atoms } = this.selectable.encoder;
    const valueOf = (atom: string): boolean => {
      const variable = atoms.get(atom);
      return this.#fixedValue(atom) ?? (variable !== undefined && model.holds(variable));
    };
    return {
      relevant: [...atoms.keys()],
      valuesOf: (names) => new Map(names.map((atom) => [atom, valueOf(atom)])),
    };
  }
}
