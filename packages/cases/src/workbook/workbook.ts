// The cases of an .xlsx workbook. This and its libraries are loaded only when one is met.
import { didYouMean, quote } from '@klm/common';
import { HeaderSearch, MAX_PREAMBLE } from '../header.js';
import { listOf, type Names } from '../names.js';
import type { Report } from '../report.js';
import { BadCases, type Row } from '../row.js';
import { Archive } from './archive.js';
import { bookOf, type Book, type SheetPart } from './book.js';
import { Merges } from './merged.js';
import { recordsOf } from './sheet-part.js';

interface Headed {
  readonly part: SheetPart;
  readonly search: HeaderSearch;
}

async function headed(
  archive: Archive,
  book: Book,
  part: SheetPart,
  names: Names,
): Promise<Headed> {
  const search = new HeaderSearch(names);
  let count = 0;
  let previous = 0;
  for await (const records of recordsOf(archive, book, part)) {
    for (const record of records) {
      const { line } = record;
      if (line > previous + 1) search.take(new Map([[undefined, { line: line - 1, cells: [] }]]));
      search.take(new Map([[undefined, record]]));
      previous = line;
      count++;
      if (search.isSettled || count === MAX_PREAMBLE) return { part, search };
    }
  }
  return { part, search };
}

function named({ sheets }: Book, name: string): SheetPart {
  const part = sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  if (part) return part;
  const all = sheets.map((sheet) => sheet.name);
  const advice = didYouMean(name, all) || ` It has ${listOf(all)}.`;
  throw new BadCases(`This workbook has no sheet ${quote(name)}.${advice}`);
}

/** The sheet that is asked for, or else the one whose header names an input. */
async function chosen(archive: Archive, book: Book, names: Names): Promise<Headed> {
  const { sheet, columns } = names.shape;
  const found: Headed[] = [];
  for (const part of sheet === undefined ? book.sheets : [named(book, sheet)]) {
    const one = await headed(archive, book, part, names);
    if (one.search.header) found.push(one);
  }
  const withInputs = found.filter(({ search }) =>
    search.header!.cells.some((name) => names.isInput(name)),
  );
  const [first, ...others] = withInputs.length > 0 ? withInputs : found;
  if (!first) {
    const wanted = listOf(columns.map(({ name }) => name));
    const subject = sheet === undefined ? 'No sheet of this workbook has a' : 'That sheet has no';
    throw new BadCases(`${subject} header. No column is named ${wanted}.`);
  }
  if (others.length === 0) return first;
  const all = listOf([first, ...others].map(({ part }) => part.name));
  throw new BadCases(`Several sheets have cases: ${all}. Choose with --sheet NAME.`);
}

export async function* workbookRows(
  pieces: AsyncIterable<Uint8Array>,
  report: Report,
): AsyncGenerator<Row[]> {
  const archive = await Archive.open(pieces);
  const book = await bookOf(archive);
  const { part, search } = await chosen(archive, book, report.names);
  const merges = await Merges.of(archive, part);
  const { line, cells } = search.header!;
  const sheet = report.open(search);
  yield [];
  for await (const records of recordsOf(archive, book, part)) {
    const below = records.filter((record) => record.line > line);
    const rows = below.flatMap((record) => sheet.rowOf(merges.marked(record, cells.length)) ?? []);
    yield rows.map((row) => report.judged(row));
  }
}
