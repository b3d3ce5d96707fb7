// The rows of a CSV file, under its header.
import { setOwn } from '@klm/syntax/internal';
import { readCell, type Habits } from './cells.js';
import { isBlank } from './lines.js';
import { tidy, type Matching, type Names } from './names.js';
import type { CsvRecord } from './records.js';
import { BadCases, badRow, cellTooLong, MAX_CELL, type Column, type Row } from './row.js';

export class Sheet {
  readonly matching: Matching;
  readonly #read: readonly { readonly at: number; readonly column: Column }[];
  /** A row may leave out the cells under empty headers at the end. */
  readonly #leastWidth: number;
  readonly #habits: Habits;

  constructor(
    private readonly header: readonly string[],
    delimiter: string,
    names: Names,
  ) {
    this.matching = names.match(header);
    this.#read = this.matching.columns.flatMap((column, at) => (column ? [{ at, column }] : []));
    this.#leastWidth = header.findLastIndex((name) => !isBlank(name)) + 1;
    this.#habits = { ...names.shape, hasSemicolons: delimiter === ';' };
  }

  /** The row of a record, unless that is empty. */
  rowOf({ line, cells }: CsvRecord): Row | undefined {
    if (cells?.every(isBlank)) return undefined;
    const id = cells?.[this.matching.id]?.trim();
    try {
      return { line, id, values: this.#valuesOf(cells) };
    } catch (error) {
      return badRow(line, id?.slice(0, MAX_CELL), error);
    }
  }

  #valuesOf(cells: CsvRecord['cells']): Record<string, unknown> {
    if (!cells) throw new BadCases('A quotation mark is out of place, or is never closed.');
    if (cells.some((cell) => cell.length > MAX_CELL)) throw cellTooLong();
    if (cells.length < this.#leastWidth || cells.length > this.header.length) {
      throw new BadCases(
        `The header has ${this.header.length} cells, and this row ${cells.length}.`,
      );
    }
    const values: Record<string, unknown> = {};
    for (const { at, column } of this.#read) {
      const text = tidy(cells[at]!);
      if (text !== '') setOwn(values, column.name, readCell(text, column, this.#habits));
    }
    return values;
  }
}
