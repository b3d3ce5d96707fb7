// Lines of CSV as records of cells. A bad quotation mark costs one line, not the rest of the file.
import Papa from 'papaparse';
import type { Lines } from './lines.js';
import { MAX_CELL } from './row.js';

export interface CsvRecord {
  readonly line: number;
  /** Nothing, if the quotation marks of the line do not pair up. */
  readonly cells: readonly string[] | undefined;
}

const hasOddQuotes = (text: string): boolean => text.split('"').length % 2 === 0;

export class Records {
  readonly #spacedQuote: RegExp;
  /** The lines from one on which a quoted cell was left open. */
  #open: string[] = [];
  #openLength = 0;

  /** @param width - How many cells a record has, where that is known. */
  constructor(
    private readonly delimiter: string,
    private readonly width?: number,
  ) {
    this.#spacedQuote = new RegExp(`(^|[${delimiter}\\n])[ \\xA0]*("[^"]*(?:""[^"]*)*"?)`, 'g');
  }

  push(lines: Lines, isLast: boolean): CsvRecord[] {
    const { first, texts } = lines;
    if (this.#open.length === 0) {
      const { data, errors } = this.#parse(texts.join('\n'));
      const isLineForLine = errors.length === 0 && data.length === texts.length;
      if (isLineForLine) return data.map((cells, at) => ({ line: first + at, cells }));
    }
    return this.#oneByOne(lines, isLast);
  }

  #parse(text: string): Papa.ParseResult<string[]> {
    const tight = /[ \xA0]"/.test(text) ? text.replace(this.#spacedQuote, '$1$2') : text;
    const result = Papa.parse<string[]>(`${tight}\n`, { delimiter: this.delimiter, newline: '\n' });
    result.data.pop();
    return result;
  }

  #oneByOne({ first, texts }: Lines, isLast: boolean): CsvRecord[] {
    const records: CsvRecord[] = [];
    const all = this.#open.concat(texts);
    const firstLine = first - this.#open.length;
    // The record in hand has the lines from `start` to before `end`.
    let start = 0;
    let end = this.#open.length;
    const finish = (cells: CsvRecord['cells']): void => {
      records.push({ line: firstLine + start, cells });
      start = cells ? end : start + 1;
      end = start;
      this.#openLength = 0;
    };
    while (end < all.length || (isLast && start < end)) {
      if (end === all.length || this.#openLength > MAX_CELL) {
        finish(undefined);
        continue;
      }
      const text = all[end]!;
      const isFirst = start === end;
      end++;
      this.#openLength += text.length + 1;
      if (!isFirst && !hasOddQuotes(text)) continue;
      const { data, errors } = this.#parse(all.slice(start, end).join('\n'));
      const isOpen = errors.length > 0 && errors.every(({ code }) => code === 'MissingQuotes');
      if (isOpen) continue;
      const [cells] = data;
      const fits =
        isFirst || (data.length === 1 && cells!.length === (this.width ?? cells!.length));
      finish(errors.length === 0 && fits ? cells : undefined);
    }
    this.#open = all.slice(start);
    return records;
  }
}
