// Lines of CSV as records of cells. A quoted cell goes on until it is closed, whatever it holds. Only
// where the file ends first, or another quoted cell starts, was its quotation mark a stray one, and
// that costs one line.
import Papa from 'papaparse';
import type { Lines } from './lines.js';
import type { SheetRecord } from './record.js';
import { MAX_ROW, rowTooLong } from './row.js';

const hasOddQuotes = (text: string): boolean => text.split('"').length % 2 === 0;

type Parsed = Papa.ParseResult<string[]>;

const has = ({ errors }: Parsed, code: Papa.ParseError['code']): boolean =>
  errors.some((error) => error.code === code);

export class Records {
  readonly #spacedQuote: RegExp;
  readonly #startsQuotedCell: RegExp;
  /** The lines from one on which a quoted cell was left open. */
  #open: string[] = [];
  #openLine = 0;
  #openLength = 0;

  constructor(private readonly delimiter: string) {
    this.#spacedQuote = new RegExp(`(^|[${delimiter}\\n])[ \\xA0]*("[^"]*(?:""[^"]*)*"?)`, 'g');
    this.#startsQuotedCell = new RegExp(`^(?:[^"]*[${delimiter}])?[ \\xA0]*"(?!")`);
  }

  /** The line of the record that is not finished yet, if there is one. */
  get openLine(): number | undefined {
    return this.#open.length > 0 ? this.#openLine : undefined;
  }

  push({ first, texts }: Lines, isLast: boolean): SheetRecord[] {
    if (this.#open.length === 0) {
      const { data, errors } = this.#parse(texts.join('\n'));
      const isLineForLine = errors.length === 0 && data.length === texts.length;
      if (isLineForLine) return data.map((cells, at) => ({ line: first + at, cells }));
    }
    const records = texts.flatMap((text, at) =>
      this.#open.length > 0 ? this.#goOn(text) : this.#start(first + at, text),
    );
    return isLast ? records.concat(this.#giveUp()) : records;
  }

  #parse(lines: string): Parsed {
    // Files that were joined have a byte-order mark in the middle.
    const text = lines.includes('\uFEFF') ? lines.replace(/(?<=^|\n)\uFEFF+/g, '') : lines;
    const tight = /[ \xA0]"/.test(text) ? text.replace(this.#spacedQuote, '$1$2') : text;
    const result = Papa.parse<string[]>(`${tight}\n`, { delimiter: this.delimiter, newline: '\n' });
    result.data.pop();
    return result;
  }

  #cellsOf({ data, errors }: Parsed): string[] | undefined {
    return errors.length === 0 && data.length === 1 ? data[0] : undefined;
  }

  #start(line: number, text: string): SheetRecord[] {
    const parsed = this.#parse(text);
    const isOpen =
      has(parsed, 'MissingQuotes') && (!has(parsed, 'InvalidQuotes') || hasOddQuotes(text));
    if (!isOpen) return [{ line, cells: this.#cellsOf(parsed) }];
    this.#open = [text];
    this.#openLine = line;
    this.#openLength = text.length;
    return [];
  }

  #goOn(text: string): SheetRecord[] {
    const line = this.#openLine;
    const lastLine = line + this.#open.length;
    const parsed = text.includes('"') ? this.#parse(`"${text}`) : undefined;
    const startsAnother =
      parsed && has(parsed, 'InvalidQuotes') && this.#startsQuotedCell.test(text);
    if (startsAnother) {
      const records = this.#giveUp();
      const own = this.#start(lastLine, text).map((record) => ({ ...record, afterStray: line }));
      return records.concat(own);
    }
    this.#open.push(text);
    this.#openLength += text.length + 1;
    if (this.#openLength > MAX_ROW) throw rowTooLong(line, ' A quotation mark may be missing.');
    if (!parsed || has(parsed, 'MissingQuotes')) return [];
    const cells = this.#cellsOf(this.#parse(this.#open.join('\n')));
    this.#open = [];
    return [{ line, lastLine, cells }];
  }

  /** Each held line as a record of its own. One that opens a cell would come to the same end. */
  #giveUp(): SheetRecord[] {
    const stray = this.#openLine;
    const records = this.#open.map((text, at): SheetRecord => {
      if (at === 0) return { line: stray, cells: undefined };
      return { line: stray + at, cells: this.#cellsOf(this.#parse(text)), afterStray: stray };
    });
    this.#open = [];
    return records;
  }
}
