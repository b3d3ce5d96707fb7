// The one encoding of types and comparisons. A variable with n cells has n - 1 literals, each of which
// says that its cell is at least so high, so a range is two literals whatever its length.
import type { Literal } from '@klm/sat';
import { firstWhere } from '@klm/syntax/internal/collections';
import { cellAt, has, rangesOf, type Cell, type Cells } from '../types/cells.js';
import type { Domain } from '../types/domain.js';
import { FALSE, TRUE, type Logic } from './logic.js';

/** A value in a circuit. */
export interface Term {
  /** The gate that holds when the value is in some cells. */
  within(cells: Cells): Literal;
}

export function known(cell: Cell): Term {
  return { within: (cells) => (has(cells, cell) ? TRUE : FALSE) };
}

/** A value that the solver chooses. */
export class Unknown implements Term {
  /** By cell, and one more: that the value is in that cell or above. */
  readonly #atLeast: Literal[] = [TRUE];

  /** @param likely - The cell that the solver tries first. */
  constructor(
    private readonly logic: Logic,
    domain: Domain,
    likely = domain.plainCell,
  ) {
    for (let cell = 1; cell < domain.size; cell++) {
      const literal = logic.fresh(cell <= likely);
      if (cell > 1) logic.addClause([-literal, this.#atLeast.at(-1)!]);
      this.#atLeast.push(literal);
    }
    this.#atLeast.push(FALSE);
  }

  within(cells: Cells): Literal {
    const ranges = rangesOf(cells);
    return this.logic.or(
      ranges.map(([from, to]) => this.logic.and([this.#atLeast[from]!, -this.#atLeast[to]!])),
    );
  }

  /** The gate that holds when another value of the same domain is in the same cell. */
  equals(other: Unknown): Literal {
    return this.logic.and(
      this.#atLeast.map((literal, cell) => -this.logic.differ(literal, other.#atLeast[cell]!)),
    );
  }

  /** Its cell, straight after a check that found a model. */
  read(): Cell {
    const isBelow = (cell: number): boolean => !this.logic.holds(this.#atLeast[cell]!);
    return cellAt(firstWhere(1, this.#atLeast.length - 1, isBelow) - 1);
  }
}
