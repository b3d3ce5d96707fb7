// Finds the header of a sheet among its first rows. It is the first row that names a column, unless that
// is a title: a later row names more, and no row between them reads as a case.
import { isBlank } from './lines.js';
import type { Names } from './names.js';
import { isEmpty, namesIn, type SheetRecord } from './record.js';
import { BadCases } from './row.js';
import { Sheet, type Delimiter } from './sheet.js';

/** A header is looked for in this many lines that are not empty. */
export const MAX_PREAMBLE = 30;
/** A cell that is nearly a name counts too, so that the slip is reported. */
const SLIP_SCORE = 0.5;

export interface Header {
  readonly line: number;
  readonly cells: readonly string[];
  readonly delimiter: Delimiter;
  /** How many of its cells are known names. */
  readonly score: number;
}

/** The records that start on one line, by the delimiter that cuts each. */
export type Cuts = ReadonlyMap<Delimiter, SheetRecord>;

/** How far a row is from being a part of a title. */
type Likeness = 'no case' | 'words' | 'case';

function scoreOf(cells: readonly string[], names: Names): number {
  const filled = cells.filter((cell) => !isBlank(cell));
  const known = filled.filter((cell) => names.knows(cell)).length;
  if (known > 0) return known;
  return filled.some((cell) => names.slipOf(cell) !== undefined) ? SLIP_SCORE : 0;
}

/** Is given the rows from the top, until it is settled. */
export class HeaderSearch {
  /** The best so far. */
  header: Header | undefined;
  /** Whether no later row can take its place. */
  isSettled = false;
  readonly #seen: Cuts[] = [];
  /** What has stood under it. */
  #below: Likeness[] = [];
  #isAfterEmpty = false;
  #passedOver: number | undefined;

  constructor(private readonly names: Names) {}

  take(cuts: Cuts): void {
    const { header } = this;
    const record = header && cuts.get(header.delimiter);
    if (this.isSettled || (header && !record)) return;
    const isRowEmpty = [...cuts.values()].some(({ cells }) => cells?.every(isEmpty));
    if (!isRowEmpty) {
      this.#seen.push(cuts);
      if (header) this.#takeBelow(header, record!, cuts);
      else this.header = this.#bestOf(cuts);
    }
    this.#isAfterEmpty = isRowEmpty;
  }

  /** The line of a row above the header that may have been meant as a header or a case. */
  get doubtfulTitle(): number | undefined {
    const { line, delimiter } = this.header!;
    const above = this.#seen.flatMap((cuts) => cuts.get(delimiter) ?? []);
    const isCase = (record: SheetRecord): boolean =>
      record.line < line && this.#likeness(this.header!, record) === 'case';
    return this.#passedOver ?? above.find(isCase)?.line;
  }

  #takeBelow(header: Header, record: SheetRecord, cuts: Cuts): void {
    const likeness = this.#likeness(header, record);
    const hasOnlyNames = header.cells.every((cell) => isBlank(cell) || this.names.knows(cell));
    const rival = likeness === 'no case' ? this.#bestOf(cuts) : undefined;
    // Any words read as texts, so they may be a part of a title. An empty row must then end that.
    const mayBeTitle = this.#isAfterEmpty || !this.#below.includes('words');
    if (rival && rival.score > header.score && mayBeTitle && record.afterStray === undefined) {
      if (this.#below.length > 0) this.#passedOver ??= header.line;
      this.header = rival;
      this.#below = [];
      return;
    }
    this.#below.push(likeness);
    this.isSettled =
      likeness === 'case' || header.score >= 2 || (likeness === 'words' && hasOnlyNames);
  }

  /** A row as a header, by the first delimiter that gives it the most names. */
  #bestOf(cuts: Cuts): Header | undefined {
    let best: Header | undefined;
    for (const [delimiter, record] of cuts) {
      const cells = namesIn(record.cells ?? []);
      const score = scoreOf(cells, this.names);
      if (score > (best?.score ?? 0)) best = { line: record.line, cells, delimiter, score };
    }
    return best;
  }

  #likeness({ cells, delimiter }: Header, record: SheetRecord): Likeness {
    try {
      const sheet = new Sheet(cells, delimiter, this.names);
      const row = sheet.rowOf(record);
      if (!row || row.error || !sheet.keepsToLists(row.values)) return 'no case';
      return sheet.hasTypedValue(row.values) ? 'case' : 'words';
    } catch (error) {
      if (error instanceof BadCases) return 'no case';
      throw error;
    }
  }
}
