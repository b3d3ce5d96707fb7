import type { StatementIndex, Statements } from './statement-index.js';

/** The rank of each statement of a base. */
export class Ranks {
  /**
   * @param byStatement - Each rank, which is `Infinity` for the infinite one.
   * @param height - The number of finite ranks.
   */
  constructor(
    private readonly byStatement: readonly number[],
    readonly height: number,
  ) {}

  of(statement: StatementIndex): number {
    return this.byStatement[statement]!;
  }

  lowest(statements: Statements): number {
    return statements.reduce((least, statement) => Math.min(least, this.of(statement)), Infinity);
  }
}
