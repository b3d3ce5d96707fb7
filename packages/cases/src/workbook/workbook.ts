// The cases of an .xlsx workbook. This and its libraries are loaded only when one is met.
import { quote } from '@klm/common';
import { MAX_PREAMBLE } from '../header.js';
import { SHEET_DIGITS } from '../numbers.js';
import type { RawCell, SheetRecord } from '../record.js';
import type { Report } from '../report.js';
import type { Doubt, Row, Shape } from '../row.js';
import { Archive } from './archive.js';
import { bookOf } from './book.js';
import type { Book, SheetPart } from './book.js';
import { Merges } from './merged.js';
import { chosen } from './sheet-choice.js';
import { recordsOf } from './sheet-part.js';
import { wholeHeader } from './tall-header.js';
import type { Top } from './tall-header.js';
import { totalsIn, withoutTotals } from './totals.js';

/** The rows up to a line. */
async function topOf(archive: Archive, book: Book, part: SheetPart, last: number): Promise<Top> {
  const top = new Map<number, readonly RawCell[]>();
  for await (const records of recordsOf(archive, book, part)) {
    for (const { line, cells = [] } of records) {
      if (line > last) return top;
      top.set(line, cells);
    }
  }
  return top;
}

function doubtsOf({ name, isHidden }: SheetPart, { sheet }: Shape): Doubt[] {
  if (!isHidden || sheet !== undefined) return [];
  const message = `This is read from the hidden sheet ${quote(name)}, since no visible one names an input. Choose with --sheet NAME.`;
  return [{ cause: 'hidden', message }];
}

export async function* workbookRows(
  pieces: AsyncIterable<Uint8Array>,
  report: Report,
): AsyncGenerator<Row[]> {
  const { names } = report;
  const archive = await Archive.open(pieces);
  const book = await bookOf(archive);
  const { part, search } = await chosen(archive, book, names);
  const merges = await Merges.of(archive, part);
  const totals = await totalsIn(archive, part);
  const top = await topOf(archive, book, part, search.header!.line + MAX_PREAMBLE);
  search.header = wholeHeader(search.header!, top, merges, names);
  const { line, cells } = search.header;
  const sheet = report.open(search);
  const sheetDoubts = doubtsOf(part, names.shape);

  function rowOf(record: SheetRecord): Row | undefined {
    const row = sheet.rowOf(merges.marked(withoutTotals(record, totals), cells.length));
    if (!row || row.error) return row;
    const doubts = sheetDoubts.length > 0 ? [...sheetDoubts, ...(row.doubts ?? [])] : row.doubts;
    return report.judged({ ...row, doubts, digits: SHEET_DIGITS });
  }
  yield [];
  for await (const records of recordsOf(archive, book, part)) {
    yield records.filter((record) => record.line > line).flatMap((record) => rowOf(record) ?? []);
  }
}
