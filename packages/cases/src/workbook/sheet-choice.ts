// Finds the sheet of a workbook that has the cases.
import { didYouMean, quote } from '@klm/common';
import { HeaderSearch, MAX_PREAMBLE } from '../header.js';
import { listOf } from '../names.js';
import type { Names } from '../names.js';
import { BadCases } from '../row.js';
import type { Archive } from './archive.js';
import type { Book, SheetPart } from './book.js';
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

/** The sheet that is asked for, or else the one whose header names an input: a visible one, if any is. */
export async function chosen(archive: Archive, book: Book, names: Names): Promise<Headed> {
  const { sheet, columns } = names.shape;
  const found: Headed[] = [];
  for (const part of sheet === undefined ? book.sheets : [named(book, sheet)]) {
    const one = await headed(archive, book, part, names);
    if (one.search.header) found.push(one);
  }
  const withInputs = found.filter(({ search }) =>
    search.header!.cells.some((name) => names.isInput(name)),
  );
  const fitting = withInputs.length > 0 ? withInputs : found;
  const visible = fitting.filter(({ part }) => !part.isHidden);
  const [first, ...others] = visible.length > 0 ? visible : fitting;
  if (!first) {
    const wanted = listOf(columns.map(({ name }) => name));
    const subject = sheet === undefined ? 'No sheet of this workbook has a' : 'That sheet has no';
    throw new BadCases(`${subject} header. No column is named ${wanted}.`);
  }
  if (others.length === 0) return first;
  const all = listOf([first, ...others].map(({ part }) => part.name));
  throw new BadCases(`Several sheets have cases: ${all}. Choose with --sheet NAME.`);
}
