// A header may take several rows: a merged "Discount" stands over "reason" and "rate", and "price" is
// merged down beside them. Each column then goes by its lowest name.
import { MAX_PREAMBLE } from '../header.js';
import type { Header } from '../header.js';
import type { Names } from '../names.js';
import { isEmpty } from '../record.js';
import type { RawCell } from '../record.js';
import { BadCases } from '../row.js';
import { covers } from './area.js';
import type { Merges } from './merged.js';

/** The first rows of a sheet, by line. */
export type Top = ReadonlyMap<number, readonly RawCell[]>;

function linesOf(
  { line }: Header,
  top: Top,
  merges: Merges,
  names: Names,
): [first: number, last: number] {
  const isName = (at: number, column: number): boolean => {
    const cell = top.get(at)?.[column];
    return typeof cell === 'string' && names.knows(cell);
  };
  let [first, last] = [line, line];
  for (const area of merges.across(line)) {
    if (isName(area.top, area.left)) {
      first = Math.min(first, area.top);
      last = Math.max(last, area.bottom);
    }
    const below = area.bottom + 1;
    const isOverName = top
      .get(below)
      ?.some((_, column) => covers(area, line, column) && isName(below, column));
    if (area.right > area.left && isOverName) last = Math.max(last, below);
  }
  return [first, last];
}

/** The header with all the rows that it is merged across. Throws if they do not make one. */
export function wholeHeader(header: Header, top: Top, merges: Merges, names: Names): Header {
  const [first, last] = linesOf(header, top, merges, names);
  if (first === last) return header;
  const refusal = new BadCases(
    `The header is merged across rows ${first} to ${last}, and does not give each column one name. Unmerge it, and put the names in one row.`,
  );
  if (last - first > MAX_PREAMBLE) throw refusal;
  const cells: (string | undefined)[] = [];
  for (let line = first; line <= last; line++) {
    for (const [column, cell] of (top.get(line) ?? []).entries()) {
      if (isEmpty(cell)) continue;
      if (typeof cell !== 'string' || names.knows(cells[column] ?? '')) throw refusal;
      cells[column] = cell;
    }
  }
  return { ...header, line: last, cells: Array.from(cells, (cell) => cell ?? '') };
}
