import { StreamDecoder } from '@klm/syntax/internal';
import type { HeaderSearch } from './header.js';
import { ArraySplitter, startsArray } from './json-array.js';
import { JsonCases } from './json-cases.js';
import { ObjectSplitter } from './json-objects.js';
import { isBlank, LineSplitter, type Lines } from './lines.js';
import { listOf, Names } from './names.js';
import { Records } from './records.js';
import { Report } from './report.js';
import { BadCases, MAX_ROW, type Row, type Shape } from './row.js';
import { formatOf } from './text-format.js';

const GUESSED =
  'This file is not UTF-8, so it is read as Windows-1252. If its letters come out wrong, save it as UTF-8.';

/** Reads the rows of a file whose format is known. */
type Body = (lines: Lines, isLast: boolean) => Row[];

/** Reads cases in CSV or JSON as their bytes arrive. The format is told from the content. */
export class CaseReader {
  /** Known from the first row on. */
  format: 'csv' | 'json' | undefined;
  readonly report: Report;
  readonly #decoder: StreamDecoder;
  readonly #json: JsonCases;
  /** The text so far, while it may yet be an array. */
  #start: string | undefined = '';
  #array: ArraySplitter | undefined;
  #lines = new LineSplitter();
  /** The lines so far, while the format is open. */
  #preamble: readonly string[] = [];
  #body: Body | undefined;

  constructor(shape: Shape, warn: (message: string) => void) {
    const names = new Names(shape);
    this.report = new Report(names, warn);
    this.#decoder = new StreamDecoder(() => warn(GUESSED));
    this.#json = new JsonCases(names, (matching) => this.report.note(matching, 'keys'));
  }

  /** The rows that some more bytes complete. Throws if the rest of the file cannot be read. */
  push(bytes: Uint8Array): Row[] {
    return this.#read(this.#decoder.push(bytes), false);
  }

  /** The rows that are left at the end of the file. */
  end(): Row[] {
    const rows = this.#read(this.#decoder.push(new Uint8Array(), true), true);
    if (this.format === 'json' && this.report.found.size > 0) this.report.warnOfAbsent('key');
    return rows;
  }

  #read(piece: string, isLast: boolean): Row[] {
    if (this.#start === undefined) return this.#rowsOf(piece, isLast);
    const text = this.#start + piece;
    const isArray = startsArray(text, isLast) ?? (text.length > MAX_ROW ? false : undefined);
    this.#start = isArray === undefined ? text : undefined;
    if (isArray === undefined) return [];
    if (isArray) {
      this.#array = new ArraySplitter();
      this.#body = this.#jsonLines();
    }
    return this.#rowsOf(text, isLast);
  }

  #rowsOf(piece: string, isLast: boolean): Row[] {
    if (this.#array) return this.#items(this.#array, piece, isLast);
    const lines = this.#lines.push(piece, isLast);
    if (this.#body) return this.#body(lines, isLast);
    if (lines.texts.length === 0) return [];
    const texts = this.#preamble.concat(lines.texts);
    const all = { first: lines.first - this.#preamble.length, texts };
    this.#body = this.#bodyFor(all, isLast);
    const firstFilled = texts.findIndex((text) => !isBlank(text));
    this.#preamble = this.#body || firstFilled < 0 ? [] : texts.slice(firstFilled);
    return this.#body?.(all, isLast) ?? [];
  }

  #jsonRow(line: number, text: string): Row {
    return this.report.judged(this.#json.rowOf(line, text));
  }

  #items(array: ArraySplitter, piece: string, isLast: boolean): Row[] {
    const rows = array.push(piece).map(({ line, text }) => this.#jsonRow(line, text));
    if (array.rest !== undefined) {
      // Whatever follows the array is read as JSON Lines, so that nothing is passed over.
      this.#array = undefined;
      this.#lines = new LineSplitter(array.line);
      return rows.concat(this.#rowsOf(array.rest, isLast));
    }
    if (!isLast) return rows;
    const last = array.unfinished();
    const lastRow = last && this.#jsonRow(last.line, last.text);
    if (lastRow && !lastRow.error) rows.push(lastRow);
    const error = new BadCases(
      'The JSON array is never closed, so cases may be lost from here on.',
    );
    return rows.concat({ line: lastRow?.error ? lastRow.line : array.line, error });
  }

  /** How to read a file that starts with these lines. Nothing, if it is too early to say. */
  #bodyFor(lines: Lines, isLast: boolean): Body | undefined {
    const { names } = this.report;
    const format = formatOf(lines, names, isLast);
    if (typeof format === 'object') return this.#csv(format);
    if (format === undefined) return undefined;
    if (format === 'json' || names.shape.hasExactKeys) return this.#jsonLines();
    const wanted = listOf(names.shape.columns.map(({ name }) => name));
    throw new BadCases(`This is neither JSON nor CSV with a header. No column is named ${wanted}.`);
  }

  #jsonLines(): Body {
    this.format = 'json';
    const objects = new ObjectSplitter();
    return (lines, isLast) =>
      objects.push(lines, isLast).map(({ line, text }) => this.#jsonRow(line, text));
  }

  #csv(search: HeaderSearch): Body {
    this.format = 'csv';
    const { line, delimiter } = search.header!;
    const sheet = this.report.open(search);
    const records = new Records(delimiter!);
    return ({ first, texts }, isLast) => {
      const title = Math.max(0, line - first);
      const below = { first: first + title, texts: texts.slice(title) };
      const rows: Row[] = [];
      for (const record of records.push(below, isLast)) {
        const row = record.line > line ? sheet.rowOf(record) : undefined;
        if (row) rows.push(this.report.judged(row));
      }
      return rows;
    };
  }
}
