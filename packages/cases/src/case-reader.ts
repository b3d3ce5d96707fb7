import { StreamDecoder } from '@klm/syntax/internal';
import { bestHeader, isSettled, type Header } from './header.js';
import { ArraySplitter, startsArray } from './json-array.js';
import { JsonCases } from './json-cases.js';
import { isBlank, LineSplitter, type Lines } from './lines.js';
import { listOf, Names, tidy, type Matching } from './names.js';
import { Records } from './records.js';
import { BadCases, MAX_ROW, type Row, type Shape } from './row.js';
import { Sheet } from './sheet.js';

/** A header is looked for in this many lines that are not empty. */
const MAX_PREAMBLE = 30;
const MAX_EXTRAS = 100;
/** How a workbook, an old workbook, a PDF file and a gzip file start. */
const BINARY = /^(?:PK\cC\cD|ÐÏ\cQà|%PDF-|[^ -~]‹\cH)/;

/** Reads the rows of a file whose format is known. */
type Body = (lines: Lines, isLast: boolean) => Row[];

/** Reads a file of cases as its bytes arrive. The format is told from the content. */
export class CaseReader {
  /** Known from the first row on. */
  format: 'csv' | 'json' | undefined;
  /** The names of the wanted columns that the file has had so far. */
  readonly found = new Set<string>();
  readonly #decoder = new StreamDecoder();
  readonly #names: Names;
  readonly #json: JsonCases;
  readonly #extras = new Set<string>();
  /** The text so far, while it may yet be an array. */
  #start: string | undefined = '';
  #array: ArraySplitter | undefined;
  #lines = new LineSplitter();
  /** The lines so far, while the format is open. */
  #preamble: readonly string[] = [];
  #body: Body | undefined;

  constructor(
    private readonly shape: Shape,
    private readonly warn: (message: string) => void,
  ) {
    this.#names = new Names(shape);
    this.#json = new JsonCases(this.#names, (matching) => this.#note(matching, 'keys'));
  }

  /** The rows that some more bytes complete. Throws if the rest of the file cannot be read. */
  push(bytes: Uint8Array): Row[] {
    return this.#read(this.#decoder.push(bytes), false);
  }

  /** The rows that are left at the end of the file. */
  end(): Row[] {
    const rows = this.#read(this.#decoder.push(new Uint8Array(), true), true);
    if (this.format === 'json' && this.found.size > 0) this.#warnOfAbsent('key is given');
    return rows;
  }

  #read(piece: string, isLast: boolean): Row[] {
    if (this.#start === undefined) return this.#rowsOf(piece, isLast);
    const text = this.#start + piece;
    if (BINARY.test(text)) throw new BadCases('This is not text. Save the cases as CSV or JSON.');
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
    const texts = this.#preamble.concat(lines.texts);
    const all = { first: lines.first - this.#preamble.length, texts };
    this.#body = this.#bodyFor(all, isLast);
    const firstFilled = texts.findIndex((text) => !isBlank(text));
    this.#preamble = this.#body || firstFilled < 0 ? [] : texts.slice(firstFilled);
    return this.#body?.(all, isLast) ?? [];
  }

  #items(array: ArraySplitter, piece: string, isLast: boolean): Row[] {
    const rows = array.push(piece).map(({ line, text }) => this.#json.rowOf(line, text));
    if (array.rest !== undefined) {
      // Whatever follows the array is read as JSON Lines, so that nothing is passed over.
      this.#array = undefined;
      this.#lines = new LineSplitter(array.line);
      return rows.concat(this.#rowsOf(array.rest, isLast));
    }
    if (!isLast) return rows;
    const last = array.unfinished();
    const lastRow = last && this.#json.rowOf(last.line, last.text);
    if (lastRow && !lastRow.error) rows.push(lastRow);
    const error = new BadCases(
      'The JSON array is never closed, so cases may be lost from here on.',
    );
    return rows.concat({ line: lastRow?.error ? lastRow.line : array.line, error });
  }

  /** How to read a file that starts with these lines. Nothing, if it is too early to say. */
  #bodyFor({ first, texts }: Lines, isLast: boolean): Body | undefined {
    const filled = texts.flatMap((text, at) => (isBlank(text) ? [] : [at]));
    const looked = filled.slice(0, MAX_PREAMBLE);
    if (looked.length === 0) return undefined;
    const object = looked.find((at) => tidy(texts[at]!).startsWith('{'));
    const preamble = { first, texts: texts.slice(0, object ?? looked.at(-1)! + 1) };
    const isWhole = isLast || filled.length >= MAX_PREAMBLE;
    const header = bestHeader(preamble, this.#names, isWhole);
    if (header && isSettled(header, this.#names)) return this.#csv(header);
    if (object !== undefined) return this.#jsonLines();
    if (!isWhole) return undefined;
    if (header) return this.#csv(header);
    if (this.shape.hasExactKeys) return this.#jsonLines();
    const names = listOf(this.shape.columns.map(({ name }) => name));
    throw new BadCases(`This is neither JSON nor CSV with a header. No column is named ${names}.`);
  }

  #jsonLines(): Body {
    this.format = 'json';
    return ({ first, texts }) =>
      texts.flatMap((text, at) => (isBlank(text) ? [] : this.#json.rowOf(first + at, text)));
  }

  #csv({ line, cells, delimiter }: Header): Body {
    this.format = 'csv';
    const sheet = new Sheet(cells, delimiter, this.#names);
    this.#note(sheet.matching, 'columns');
    this.#warnOfAbsent('column is given');
    const records = new Records(delimiter, cells.length);
    return ({ first, texts }, isLast) => {
      const title = Math.max(0, line - first);
      const rows: Row[] = [];
      for (const record of records.push(
        { first: first + title, texts: texts.slice(title) },
        isLast,
      )) {
        const row = record.line > line ? sheet.rowOf(record) : undefined;
        if (row) rows.push(row);
      }
      return rows;
    };
  }

  #note({ columns, extras }: Matching, kind: 'columns' | 'keys'): void {
    for (const column of columns) if (column) this.found.add(column.name);
    const fresh = extras.filter((name) => !this.#extras.has(name));
    if (fresh.length === 0 || this.#extras.size >= MAX_EXTRAS) return;
    for (const name of fresh) this.#extras.add(name);
    this.warn(`These ${kind} are not read: ${listOf(fresh)}.`);
  }

  #warnOfAbsent(clause: string): void {
    const absent = this.shape.columns.filter(
      ({ name, isOptional }) => !isOptional && !this.found.has(name),
    );
    if (absent.length > 0) this.warn(`No ${clause} for ${listOf(absent.map(({ name }) => name))}.`);
  }
}
