// A workbook's numbers, dates and yes or no are taken as they are, so none is ambiguous.
import { isNumeric, NUMBER } from '@klm/syntax/internal';
import type { Constant } from '@klm/syntax/internal';
import type { CellReader } from './cells.js';
import { tidy } from './names.js';
import type { TypedCell } from './record.js';
import { BadCases, badCell } from './row.js';
import type { Doubt } from './row.js';

/** A text is what the cell shows. A number is what it holds, however few of its digits are shown. */
function readNumber(cell: TypedCell & { kind: 'number' }, reader: CellReader): Constant {
  const { column } = reader;
  const numberOf = (): number =>
    cell.isPercentage ? reader.percentage(cell.number, cell.shown()) : cell.number;
  if (isNumeric(column)) return numberOf();
  if (column.type === 'text') return reader.read(tidy(cell.shown()));
  if (column.type !== 'list') return reader.read(cell.text);
  const shown = tidy(cell.shown());
  const isRounded = NUMBER.test(shown) && Number(shown) !== cell.number;
  if (!isRounded && reader.isListed(shown)) return shown;
  const number = numberOf();
  const text = String(number);
  return reader.isListed(text) ? text : reader.listedAs(number, text);
}

/** The value of a cell in a column, unless it is empty. Throws if it has none. */
export function readTyped(
  cell: TypedCell,
  reader: CellReader,
  onDoubt: (doubt: Doubt) => void,
): Constant | undefined {
  const { column } = reader;
  const { name } = column;
  switch (cell.kind) {
    case 'error':
      throw badCell(column, cell.text, 'is the error of a formula. Mend that, or type the value.');
    case 'damaged':
      throw badCell(column, cell.text, 'is not a value that a workbook can hold. Type it again.');
    case 'uncalculated':
      throw new BadCases(
        `${name}: A formula was never calculated, and has a 0 in place of its result. Open the workbook in a spreadsheet, recalculate it, and save it.`,
      );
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
      return readNumber(cell, reader);
    case 'date':
    case 'boolean':
      return reader.read(cell.text);
  }
}
