// Merged cells look as if each had the value, and only the first does. A sheet lists them after its rows.
import type { RawCell, SheetRecord } from '../record.js';
import type { Archive } from './archive.js';
import { areaOf } from './area.js';
import type { Area } from './area.js';
import type { SheetPart } from './book.js';

const MERGE = /<(?:\w+:)?mergeCell\s[^>]*?ref=["']([A-Z]{1,3}\d+:[A-Z]{1,3}\d+)["']/g;
/** A tag that a piece cuts in two is shorter than this. */
const OVERLAP = 256;

export class Merges {
  /** Those that the rows have reached, and that have a value. */
  #open: Area[] = [];

  /** @param waiting - The last is the first to be reached. */
  private constructor(private readonly waiting: Area[]) {}

  /** This unpacks the whole part, so it also finds a damaged one before any row is decided. */
  static async of(archive: Archive, { path }: SheetPart): Promise<Merges> {
    const merges: Area[] = [];
    let rest = '';
    for await (const piece of archive.text(path)) {
      const text = rest + piece;
      let end = 0;
      for (const match of text.includes('mergeCell') ? text.matchAll(MERGE) : []) {
        const [whole, reference] = match;
        merges.push(areaOf(reference)!);
        end = match.index + whole.length;
      }
      rest = text.slice(Math.max(end, text.length - OVERLAP));
    }
    return new Merges(merges.sort((a, b) => b.top - a.top));
  }

  /** Those that have cells in a row that has not been taken yet. */
  across(line: number): Area[] {
    return this.waiting.filter(({ top, bottom }) => top <= line && line <= bottom);
  }

  /** Takes the rows from the top, and marks the cells that only seem to have a value. */
  marked(record: SheetRecord, width: number): SheetRecord {
    const { line, cells = [] } = record;
    while ((this.waiting.at(-1)?.top ?? Infinity) <= line) {
      const merge = this.waiting.pop()!;
      if (merge.top === line && (cells[merge.left] ?? '') !== '') this.#open.push(merge);
    }
    if (this.#open.length === 0) return record;
    this.#open = this.#open.filter(({ bottom }) => bottom >= line);
    const isMerged = (at: number): boolean =>
      this.#open.some(({ left, right }) => left <= at && at <= right);
    const marked = Array.from({ length: Math.max(width, cells.length) }, (_, at): RawCell => {
      const cell = cells[at] ?? '';
      return cell === '' && isMerged(at) ? { kind: 'merged', text: '' } : cell;
    });
    return { ...record, cells: marked };
  }
}
