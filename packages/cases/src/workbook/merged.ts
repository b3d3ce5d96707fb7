// Merged cells look as if each had the value, and only the first does. A sheet lists them after its rows.
import type { RawCell, SheetRecord } from '../record.js';
import type { Archive } from './archive.js';
import type { SheetPart } from './book.js';
import { columnAt } from './sheet-part.js';

const MERGE = /<(?:\w+:)?mergeCell\s[^>]*?ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)["']/g;
/** A tag that a piece cuts in two is shorter than this. */
const OVERLAP = 256;

interface Merge {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export class Merges {
  /** Those that the rows have reached, and that have a value. */
  #open: Merge[] = [];

  /** @param waiting - The last is the first to be reached. */
  private constructor(private readonly waiting: Merge[]) {}

  /** This unpacks the whole part, so it also finds a damaged one before any row is decided. */
  static async of(archive: Archive, { path }: SheetPart): Promise<Merges> {
    const merges: Merge[] = [];
    let rest = '';
    for await (const piece of archive.text(path)) {
      const text = rest + piece;
      let end = 0;
      for (const match of text.includes('mergeCell') ? text.matchAll(MERGE) : []) {
        const [whole, left, top, right, bottom] = match;
        const columns = { left: columnAt(left!), right: columnAt(right!) };
        merges.push({ ...columns, top: Number(top), bottom: Number(bottom) });
        end = match.index + whole.length;
      }
      rest = text.slice(Math.max(end, text.length - OVERLAP));
    }
    return new Merges(merges.sort((a, b) => b.top - a.top));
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
    return { line, cells: marked };
  }
}
