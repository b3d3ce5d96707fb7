import { RankedBase, type StatementIndex, type Statements } from '@klm/ranking/internal';
import { firstMinimal, growInTurn, Unsatisfiable, without } from '@klm/sat/internal';
import type { Selectable } from '@klm/sat/internal';
import type { Formula } from '@klm/syntax';
import { antecedentOf } from '@klm/syntax/internal';

/** A formula, and a rank that it is to be shown to have. */
interface Claim {
  readonly formula: Formula;
  readonly rank: number;
}

/**
 * Some of a base's statements, ranked afresh, and why formulas have the ranks there that they do.
 * A rank can only rise as statements are added, so each reason holds for many other parts too.
 */
export class RankedPart {
  /** The rank of each formula that the constructor was given. */
  readonly ranks: readonly number[];
  readonly #rankOf: ReadonlyMap<StatementIndex, number>;

  /**
   * @param pool - The statements that any part is taken from.
   * @param part - Reasons use its earlier members where they can.
   */
  constructor(
    private readonly base: RankedBase,
    private readonly pool: Selectable<StatementIndex>,
    private readonly part: Statements,
    formulas: readonly Formula[],
  ) {
    const statements = part.map((index) => base.statements[index]!);
    const ranked = new RankedBase(statements, base.engine, pool.deadline);
    try {
      this.ranks = formulas.map((formula) => ranked.rankOf(formula, pool.deadline));
    } finally {
      ranked.dispose();
    }
    this.#rankOf = new Map(part.map((index, at) => [index, ranked.ranks.of(at as StatementIndex)]));
  }

  /**
   * Statements with which every part gives a formula at least some rank, which it has here. They
   * are a conflict on the rank below, and what puts each default of that conflict on that rank.
   */
  raising(claim: Claim): Set<StatementIndex> {
    const { pool } = this;
    const needed = new Set<StatementIndex>();
    // Ranks fall along the queue, so each statement is first met with the most that is asked of it.
    const claims = [claim];
    for (const { formula, rank } of claims) {
      if (rank === 0) continue;
      const conflicts = new Unsatisfiable(pool, [pool.encoder.literal(formula)]);
      for (const index of without(firstMinimal(conflicts, this.#from(rank - 1))!, needed)) {
        needed.add(index);
        const statement = this.base.statements[index]!;
        if (statement.kind === 'strict') continue;
        claims.push({ formula: statement.antecedent, rank: rank - 1 });
      }
    }
    return needed;
  }

  /**
   * Statements without which no part gives a formula more than the finite rank that it has here.
   * They are those outside this part that break a world of the formula, or a world that keeps down
   * the rank of a default which such a world breaks.
   */
  threatening(claim: Claim): Set<StatementIndex> {
    const { pool, part } = this;
    const outside = without(pool.members, part);
    const threats = new Set<StatementIndex>();
    const keptDown = new Set<StatementIndex>();
    const claims = outside.length > 0 ? [claim] : [];
    for (const { formula, rank } of claims) {
      const assumptions = [pool.encoder.literal(formula)];
      const members = this.#from(rank);
      const { model } = pool.check(members, assumptions);
      if (!model) throw new Error('The solver contradicted an earlier answer.');
      const lower = without(without(part, members), keptDown);
      const unmet = without(outside, threats);
      const kept = growInTurn(pool, [lower, unmet], { members, model }, assumptions);
      for (const index of without(unmet, kept)) threats.add(index);
      for (const index of without(lower, kept)) {
        keptDown.add(index);
        const antecedent = antecedentOf(this.base.statements[index]!);
        claims.push({ formula: antecedent, rank: this.#rankOf.get(index)! });
      }
    }
    return threats;
  }

  #from(rank: number): Statements {
    return this.part.filter((index) => this.#rankOf.get(index)! >= rank);
  }
}
