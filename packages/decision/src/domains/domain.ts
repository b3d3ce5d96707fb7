import type { Value } from '@klm/syntax';
import type { Comparison } from '@klm/syntax/internal';
import type { Cell, Cells } from './cells.js';

/** The values of one name, cut into cells that are numbered from 0. */
export interface Domain {
  readonly size: number;
  /** Whether the cells are ranges of numbers or dates, in order. */
  readonly isOrdered: boolean;
  /** The cell that a person would think of first. */
  readonly plainCell: Cell;
  /** The cell of a value, unless the type has no such value. */
  cellOf(value: unknown): Cell | undefined;
  cellsWhere(comparison: Comparison): Cells;
  /** A value of a cell, as near to its low or its high end as a person would write. */
  valueIn(cell: Cell, end?: 'low' | 'high'): Value;
  /** Comparisons that hold together for just these cells, which are some but not all. */
  describe(name: string, cells: Cells): Comparison[];
}
