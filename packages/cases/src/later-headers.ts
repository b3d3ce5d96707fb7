// Two exports pasted into one file have two headers. The rows under the second must not be read by the
// names of the first, unless those are the same.
import type { CellReader } from './cells.js';
import { isBlank } from './lines.js';
import { tidy, type Names } from './names.js';
import { namesIn, textOf, type RawCell } from './record.js';
import { BadCases, type Doubt } from './row.js';

const CURE = 'Give each table a file of its own.';
const LIKE_A_VALUE = /^(?:[-+.]?\d|(?:true|false|yes|no|[tfyn])$)/i;

const keyOf = (names: readonly string[]): string =>
  names
    .map((name) => tidy(name).toLowerCase())
    .join('\n')
    .trimEnd();

export class LaterHeaders {
  /** Whether every column takes any word here, so that a header can pass for a case. */
  readonly #takesWords: boolean;
  /** The header with other columns that the rows now stand under, and whether it is surely one. */
  #other: { readonly line: number; readonly isSure: boolean } | undefined;

  constructor(
    private readonly header: readonly string[],
    private readonly read: readonly { readonly at: number; readonly reader: CellReader }[],
    private readonly names: Names,
  ) {
    this.#takesWords = read.every(({ reader }) => ['text', 'list'].includes(reader.column.type));
  }

  /** Takes a row whose cells could be read. Throws if it is no case for all that. */
  checkCase(line: number, cells: readonly RawCell[], onDoubt: (doubt: Doubt) => void): void {
    if (this.#takesWords && this.#looksLikeHeader(cells)) {
      const isSure = this.read.some(
        ({ at, reader }) => reader.column.type === 'list' && !isBlank(textOf(cells[at] ?? '')),
      );
      const message = this.#take(line, cells, isSure);
      if (isSure) throw new BadCases(message);
      onDoubt({ cause: 'header', message: `${message} It is read as a case.` });
    } else if (this.#other?.isSure) throw new BadCases(this.#underOther());
    else if (this.#other) onDoubt({ cause: 'header', message: this.#underOther() });
  }

  /** Takes a row that is no case, and gives the cause if that lies in a second header. */
  whyBad(line: number, cells: readonly RawCell[] | undefined): string | undefined {
    if (cells && this.#looksLikeHeader(cells)) return this.#take(line, cells, true);
    return this.#other?.isSure ? this.#underOther() : undefined;
  }

  /** It repeats the header or has two names, and none of its cells is a value of its column. */
  #looksLikeHeader(cells: readonly RawCell[]): boolean {
    const hasValue = this.read.some(({ at, reader }) => {
      const text = tidy(textOf(cells[at] ?? ''));
      const { type } = reader.column;
      return type === 'list' ? reader.isListed(text) : type !== 'text' && LIKE_A_VALUE.test(text);
    });
    if (hasValue) return false;
    const known = namesIn(cells).filter((name) => this.names.knows(name));
    return (
      known.length >= 2 || (known.length === 1 && keyOf(namesIn(cells)) === keyOf(this.header))
    );
  }

  #take(line: number, cells: readonly RawCell[], isSure: boolean): string {
    const isSame = keyOf(namesIn(cells)) === keyOf(this.header);
    this.#other = isSame ? undefined : { line, isSure };
    return isSame
      ? 'This row repeats the header. Take it out.'
      : `This row is a second header, with other columns. ${CURE}`;
  }

  #underOther(): string {
    return `This row stands under a second header, on line ${this.#other!.line}. ${CURE}`;
  }
}
