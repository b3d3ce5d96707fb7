import type { Comparison } from '@klm/syntax/internal';
import { cellAt, only, type Cell, type Cells } from './cells.js';
import type { Domain } from './domain.js';

const [NO, YES] = [cellAt(0), cellAt(1)];

export class YesOrNo implements Domain {
  readonly size = 2;
  readonly isOrdered = false;
  readonly plainCell = NO;

  cellOf(value: unknown): Cell | undefined {
    if (value === true) return YES;
    return value === false ? NO : undefined;
  }

  /** A bare name is the only comparison that this type has. */
  cellsWhere(): Cells {
    return only(YES);
  }

  valueIn(cell: Cell): boolean {
    return cell === YES;
  }

  describe(name: string, cells: Cells): Comparison[] {
    return [{ name, operator: '=', constants: [cells[0] === YES] }];
  }
}
