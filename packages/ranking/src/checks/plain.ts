import { firstWhere, type Deadline } from '@klm/common';
import type { Backend } from '@klm/sat';
import { backboneOf, type Background, type Selectable } from '@klm/sat/internal';
import type { Formula, Statement } from '@klm/syntax';
import { antecedentOf, literalOf } from '@klm/syntax/internal';
import { materialSolver } from '../material-solver.js';
import type { Ranks } from '../ranks.js';
import { indicesOf, type StatementIndex, type Statements } from '../statement-index.js';
import { eitherWay, type Active, type Module, type Checker, type Literals } from './checker.js';

/** Loads some statements into a new solver for each question, and asks that. */
export class PlainChecker implements Checker {
  readonly moduleOf: Checker['moduleOf'];
  readonly #background: Background<StatementIndex> | undefined;

  /** @param options - `moduleOf` says which statements to load for some formulas: by default, all. */
  constructor(
    protected readonly statements: readonly Statement[],
    private readonly backend: Backend,
    options: {
      moduleOf?: Checker['moduleOf'];
      background?: Background<StatementIndex> | undefined;
    } = {},
  ) {
    const all = (): Module => ({ statements: indicesOf(statements), fixedValue: () => undefined });
    this.moduleOf = options.moduleOf ?? all;
    this.#background = options.background;
  }

  *tolerated(isActive: Active, deadline: Deadline): Iterable<Statements> {
    for (;;) {
      yield this.#with(indicesOf(this.statements).filter(isActive), deadline, (solver) =>
        solver.members.filter((index) => {
          const statement = this.statements[index]!;
          return (
            statement.kind === 'defeasible' &&
            solver.admits(solver.members, [solver.encoder.literal(antecedentOf(statement))])
          );
        }),
      );
    }
  }

  leastRank(
    formulas: Formula[],
    ranks: Ranks,
    from: number,
    to: number,
    deadline: Deadline,
  ): number {
    const rank = this.#with(indicesOf(this.statements), deadline, (solver) => {
      const supposed = formulas.map((formula) => solver.encoder.literal(formula));
      const keptFrom = (least: number): Statements =>
        solver.members.filter((index) => ranks.of(index) >= least);
      return firstWhere(from, to + 1, (least) => solver.admits(keptFrom(least), supposed));
    });
    return rank > to ? Infinity : rank;
  }

  entailed(
    facts: Formula,
    isActive: Active,
    atoms: readonly string[],
    deadline: Deadline,
  ): Literals {
    const { statements } = this.moduleOf([facts, ...eitherWay(atoms)], 'seeds', deadline);
    return this.#with(statements.filter(isActive), deadline, (solver) => {
      const variables = new Map(
        atoms.map((atom) => [atom, solver.encoder.literal(literalOf(atom, true))]),
      );
      const report = (free: number): void => deadline.at('concluding', free, atoms.length);
      return backboneOf(solver, solver.members, [solver.encoder.literal(facts)], variables, report);
    });
  }

  admits(formulas: Formula[], isActive: Active, deadline: Deadline): boolean {
    const { statements } = this.moduleOf(formulas, 'seeds', deadline);
    return this.#with(statements.filter(isActive), deadline, (solver) => {
      const supposed = formulas.map((formula) => solver.encoder.literal(formula));
      return solver.admits(solver.members, supposed);
    });
  }

  soleLoss(): undefined {
    return undefined;
  }

  brokenFor(): 'all' {
    return 'all';
  }

  rivals(ranks: Ranks): () => Statements {
    const defaults = ranks.finite();
    return () => defaults;
  }

  dispose(): void {}

  #with<T>(
    members: Statements,
    deadline: Deadline,
    ask: (solver: Selectable<StatementIndex>) => T,
  ): T {
    const solver = materialSolver(
      this.statements,
      members,
      this.backend,
      deadline,
      this.#background,
    );
    try {
      return ask(solver);
    } finally {
      solver.dispose();
    }
  }
}
