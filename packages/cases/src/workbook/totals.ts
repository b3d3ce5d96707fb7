// The last row of a table may hold its totals, which are no case.
import type { SheetRecord } from '../record.js';
import type { Archive } from './archive.js';
import { areaOf, covers } from './area.js';
import type { Area } from './area.js';
import type { SheetPart } from './book.js';
import { linksOf } from './links.js';
import { read } from './xml.js';

export async function totalsIn(archive: Archive, { path }: SheetPart): Promise<Area[]> {
  const totals: Area[] = [];
  for (const link of await linksOf(archive, path)) {
    if (link.kind !== 'table') continue;
    await read(archive, link.path, {
      open(name, { ref, totalsRowCount = '0' }) {
        const table = name === 'table' ? areaOf(ref) : undefined;
        if (table) totals.push({ ...table, top: table.bottom + 1 - Number(totalsRowCount) });
      },
    });
  }
  return totals;
}

export function withoutTotals(record: SheetRecord, totals: readonly Area[]): SheetRecord {
  const { line, cells } = record;
  if (!totals.some(({ top, bottom }) => top <= line && line <= bottom)) return record;
  const isTotal = (column: number): boolean => totals.some((area) => covers(area, line, column));
  return { ...record, cells: cells?.map((cell, column) => (isTotal(column) ? '' : cell)) };
}
