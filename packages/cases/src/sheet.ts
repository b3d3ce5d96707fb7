// The rows of a sheet, under its header.
import { quote, setOwn } from '@klm/common';
import type { Constant } from '@klm/syntax/internal';
import { CellReader } from './cells.js';
import type { Habits } from './cells.js';
import { LaterHeaders } from './later-headers.js';
import { isBlank } from './lines.js';
import { fallbackDoubt, tidy } from './names.js';
import type { Matching, Names } from './names.js';
import { isEmpty, shownText, textOf, unwrapped } from './record.js';
import type { RawCell, SheetRecord } from './record.js';
import { BadCases, badRow, cellTooLong, MAX_CELL } from './row.js';
import type { Column, Doubt, Row } from './row.js';
import { readTyped } from './typed-cells.js';

/** What parts the cells of a text file. A workbook needs nothing. */
export type Delimiter = string | undefined;

function groupingPointAmong(delimiter: Delimiter): NonNullable<Habits['groupingPoint']> {
  if (delimiter === ',') return 'clear';
  return delimiter === ';' ? 'ambiguous' : 'doubtful';
}

export class Sheet {
  readonly matching: Matching;
  readonly #read: readonly { readonly at: number; readonly reader: CellReader }[];
  /** The unread columns that seem to give an input with a fallback. */
  readonly #hints: readonly { readonly at: number; readonly input: Column }[];
  readonly #firstNamed: number;
  /** A row may leave out the cells under empty headers at the end. */
  readonly #leastWidth: number;
  readonly #hasUnnamed: boolean;
  readonly #later: LaterHeaders;
  #doubts: Doubt[] | undefined;

  constructor(
    private readonly header: readonly string[],
    private readonly delimiter: Delimiter,
    names: Names,
  ) {
    this.matching = names.match(header);
    const { columns, id } = this.matching;
    const habits = { ...names.shape, groupingPoint: groupingPointAmong(delimiter) };
    this.#read = columns.flatMap((column, at) =>
      column ? { at, reader: new CellReader(column, habits, this.#doubt) } : [],
    );
    this.#hints = header.flatMap((name, at) =>
      columns[at] || at === id ? [] : names.hintedAt(name).map((input) => ({ at, input })),
    );
    this.#later = new LaterHeaders(header, this.#read, names);
    this.#firstNamed = header.findIndex((name) => !isBlank(name));
    this.#leastWidth = header.findLastIndex((name) => !isBlank(name)) + 1;
    this.#hasUnnamed = delimiter === undefined || header.slice(this.#firstNamed).some(isBlank);
  }

  /** The row of a record, unless that is empty. */
  rowOf({ line, lastLine, cells, fault, afterStray }: SheetRecord): Row | undefined {
    if (!fault && cells?.every(isEmpty)) return undefined;
    const idCell = cells?.[this.matching.id];
    const id = idCell === undefined ? undefined : shownText(unwrapped(idCell)).trim();
    this.#doubts = undefined;
    try {
      if (!cells) throw new BadCases('A quotation mark is out of place, or is never closed.');
      if (fault) throw new BadCases(fault);
      const values = this.#valuesOf(cells);
      this.#later.checkCase(line, cells, this.#doubt);
      this.#doubtUnread(cells, values);
      if (afterStray !== undefined) this.#doubtStray(afterStray);
      return { line, id, values, doubts: this.#doubts };
    } catch (error) {
      if (!(error instanceof BadCases)) return badRow(line, id?.slice(0, MAX_CELL), error);
      const message = this.#later.whyBad(line, cells) ?? error.message;
      const extent = lastLine === undefined ? '' : ` The row runs to line ${lastLine}.`;
      return badRow(line, id?.slice(0, MAX_CELL), new BadCases(message + extent));
    }
  }

  /** Whether some cell of a case is one that a title would be unlikely to have. */
  hasTypedValue(values: Readonly<Record<string, unknown>>): boolean {
    return this.#read.some(({ reader }) => {
      const { name, type } = reader.column;
      if (type === 'text' || !Object.hasOwn(values, name)) return false;
      return type !== 'list' || reader.isListed(String(values[name]));
    });
  }

  /** Whether each value of a list that a case gives is in that list. */
  keepsToLists(values: Readonly<Record<string, unknown>>): boolean {
    return this.#read.every(({ reader }) => {
      const { name, type } = reader.column;
      return (
        type !== 'list' || !Object.hasOwn(values, name) || reader.isListed(String(values[name]))
      );
    });
  }

  readonly #doubt = (doubt: Doubt): void => {
    this.#doubts ??= [];
    this.#doubts.push(doubt);
  };

  #valuesOf(cells: readonly RawCell[]): Record<string, Constant> {
    if (cells.some((cell) => textOf(cell).length > MAX_CELL)) throw cellTooLong();
    const { length } = this.header;
    const fits = cells.length >= this.#leastWidth && cells.length <= length;
    if (!fits && this.delimiter !== undefined)
      throw new BadCases(`The header has ${length} cells, and this row ${cells.length}.`);
    const values: Record<string, Constant> = {};
    for (const { at, reader } of this.#read) {
      const value = this.#valueOf(unwrapped(cells[at] ?? ''), reader);
      if (value !== undefined) setOwn(values, reader.column.name, value);
    }
    return values;
  }

  #valueOf(cell: RawCell, reader: CellReader): Constant | undefined {
    if (typeof cell !== 'string') return readTyped(cell, reader, this.#doubt);
    const text = tidy(cell);
    return text === '' ? undefined : reader.read(text);
  }

  #doubtUnread(cells: readonly RawCell[], values: Readonly<Record<string, Constant>>): void {
    for (const { at, input } of this.#hints) {
      if (Object.hasOwn(values, input.name)) continue;
      // Beside `blocked`, an empty `blocked_reason` says nothing.
      const isSilent = this.matching.columns.includes(input) && isEmpty(cells[at] ?? '');
      if (!isSilent) this.#doubt(fallbackDoubt(input, tidy(this.header[at]!)));
    }
    if (!this.#hasUnnamed) return;
    const unnamed = cells.findIndex(
      (cell, at) => at > this.#firstNamed && isBlank(this.header[at] ?? '') && !isEmpty(cell),
    );
    if (unnamed < 0) return;
    const cure = this.delimiter === ',' ? ', or quote the value if a comma has cut it in two' : '';
    const cell = `${quote(textOf(cells[unnamed]!))}, in column ${unnamed + 1},`;
    const message = `${cell} stands under no name, and is not read. Name the column${cure}.`;
    this.#doubt({ cause: 'unnamed', message });
  }

  #doubtStray(line: number): void {
    const message = `This is read as a row, but may be a part of the cell that line ${line} leaves open. Mend the quotation mark there.`;
    this.#doubt({ cause: `stray ${line}`, message });
  }
}
