import { bindMethods, Deadline, firstWhere } from '@klm/common';
import { indicesOf, RankedBase } from '@klm/ranking/internal';
import type { Backend } from '@klm/sat';
import type { Engine } from '@klm/sat/internal';
import { and, constant, not } from '@klm/syntax';
import type { Budget, Formula, KnowledgeBase, QuerySource, World } from '@klm/syntax';
import { antecedentOf, consequentOf, literalOf, materialOf, toQuery } from '@klm/syntax/internal';
import { checkRank, valuesOf, type FormulaModel } from './model.js';
import { RankSolver } from './rank-solver.js';

/**
 * FormulaRank and CumulativeFormulaRank, Cohen's algorithms 4 and 5. Their sets of remaining
 * statements are those of BaseRank (his section 3.3.2), so the fast ranking supplies them.
 */
export class SymbolicModel implements FormulaModel {
  readonly height: number;
  readonly solver: Backend;
  readonly #material: readonly Formula[];
  readonly #ranks: readonly number[];
  readonly #layers: Formula[][];
  readonly #prefix: string;
  #solver: RankSolver | undefined;
  #disposed = false;

  constructor(
    readonly base: KnowledgeBase,
    readonly representation: 'formulas' | 'cumulative',
    engine: Engine,
    deadline: Deadline,
  ) {
    bindMethods(this);
    this.solver = engine.backend;
    const ranked = new RankedBase(base.statements, engine, deadline);
    const { ranks } = ranked;
    const top = ranks.height;
    this.#material = base.statements.map(materialOf);
    this.#ranks = indicesOf(base.statements).map((index) => ranks.of(index));
    this.#layers = ranks.layers(this.#material);
    try {
      // Above the base's ranks lie the possible worlds that violate the highest, if there are any.
      const beyond = top === 0 ? constant(true) : not(and(this.#layers[top - 1]!));
      this.height = ranked.admits(beyond, top, deadline) ? top + 1 : top;
    } finally {
      ranked.dispose();
    }
    const taken = new Set(base.atoms.map((atom) => /^(F_*)(?:\d+|inf)$/.exec(atom)?.[1]));
    this.#prefix = 'F';
    while (taken.has(this.#prefix)) this.#prefix += '_';
  }

  nameOf(rank: number | null): string {
    checkRank(rank, this.height);
    return `${this.#prefix}${rank ?? 'inf'}`;
  }

  formula(rank: number | null): Formula {
    checkRank(rank, this.height);
    const remaining = rank === null ? [] : this.#material.filter((_, i) => this.#ranks[i]! >= rank);
    const lower = this.representation === 'cumulative' ? 0 : (rank ?? this.height);
    const excluded = Array.from({ length: lower }, (_, j) =>
      not({ kind: 'atom', name: this.nameOf(j) }),
    );
    return and(remaining, excluded);
  }

  /** FormulaModelSatisfaction, Cohen's algorithm 7. */
  entails(source: QuerySource, budget?: Budget): boolean {
    const deadline = new Deadline(budget);
    const query = toQuery(source, deadline);
    const antecedent = antecedentOf(query);
    return this.#using(deadline, (solver) => {
      const rank = this.#lowest(solver.meets(antecedent, deadline));
      return (
        rank === null || !solver.meets(and(antecedent, not(consequentOf(query))), deadline)(rank)
      );
    });
  }

  rankOfWorld(world: World, budget?: Budget): number | null {
    const deadline = new Deadline(budget);
    const { atoms } = this.base;
    const literals = valuesOf(world, atoms).map((value, index) => literalOf(atoms[index]!, value));
    return this.#using(deadline, (solver) => this.#lowest(solver.meets(and(literals), deadline)));
  }

  dispose(): void {
    this.#release();
    this.#disposed = true;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  /** The lowest rank that passes a test. Cumulative formulas only gain models, so they bisect. */
  #lowest(meets: (rank: number) => boolean): number | null {
    const rank =
      this.representation === 'cumulative'
        ? firstWhere(0, this.height, meets)
        : [...Array(this.height).keys()].find(meets);
    return rank !== undefined && rank < this.height ? rank : null;
  }

  #using<T>(deadline: Deadline, work: (solver: RankSolver) => T): T {
    if (this.#disposed) throw new Error('This model has been disposed.');
    deadline.at('answering');
    if (this.#solver?.stale) this.#release();
    try {
      const cumulative = this.representation === 'cumulative';
      this.#solver ??= new RankSolver(this.solver, this.#layers, cumulative, deadline);
      return work(this.#solver);
    } catch (error) {
      // The encoder may have stopped halfway through a definition.
      this.#release();
      throw error;
    }
  }

  #release(): void {
    this.#solver?.dispose();
    this.#solver = undefined;
  }
}
