import { indicesOf, type StatementIndex, type Statements } from './statement-index.js';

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

  /** The finitely ranked defaults, in source order. */
  finite(): Statements {
    return indicesOf(this.byStatement).filter((index) => this.of(index) < Infinity);
  }

  /** Some items, one for each statement, by rank. The infinite rank is last. */
  layers<T>(items: readonly T[]): T[][] {
    const layers = Array.from({ length: this.height + 1 }, (): T[] => []);
    for (const index of indicesOf(items)) {
      layers[Math.min(this.of(index), this.height)]!.push(items[index]!);
    }
    return layers;
  }

  lowest(statements: Statements): number {
    return statements.reduce((least, statement) => Math.min(least, this.of(statement)), Infinity);
  }
}
