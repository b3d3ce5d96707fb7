// A workbook's numbers, dates and yes or no are taken as they are, so none is ambiguous.
import type { Constant } from '@klm/syntax/internal';
import type { CellReader } from './cells.js';
import type { TypedCell } from './record.js';
import { BadCases, badCell, type Doubt } from './row.js';

/** The value of a cell in a column, unless it is empty. Throws if it has none. */
export function readTyped(
  cell: TypedCell,
  reader: CellReader,
  onDoubt: (doubt: Doubt) => void,
): Constant | undefined {
  const { column } = reader;
  const { name, type } = column;
  switch (cell.kind) {
    case 'error':
      throw badCell(column, cell.text, 'is the error of a formula. Mend that, or type the value.');
    case 'no result':
      throw new BadCases(
        `${name}: A formula has no stored result. Open the workbook in a spreadsheet, and save it.`,
      );
    case 'merged': {
      const message = `${name}: This cell is merged with another, and is read as empty. Unmerge them, and fill in each.`;
      onDoubt({ cause: `merged ${name}`, message });
      return undefined;
    }
    case 'number':
      if (type === 'integer' || type === 'number') return cell.number;
      if (type !== 'list' || reader.isListed(cell.text)) return reader.read(cell.text);
      return reader.listedAs(cell.number, cell.text);
    case 'date':
    case 'boolean':
      return reader.read(cell.text);
  }
}
