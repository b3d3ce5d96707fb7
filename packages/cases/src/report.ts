// What is said about a file of cases besides its rows: its columns, and the doubts about its cells.
import type { HeaderSearch } from './header.js';
import { listOf, type Matching, type Names } from './names.js';
import { BadCases, type Row } from './row.js';
import { Sheet } from './sheet.js';

const MAX_EXTRAS = 100;
const MAX_DOUBTS = 100;

export class Report {
  /** The names of the wanted columns that the file has had so far. */
  readonly found = new Set<string>();
  /** Its other columns or keys. */
  readonly extras = new Set<string>();
  readonly #causes = new Set<string>();

  constructor(
    readonly names: Names,
    readonly warn: (message: string) => void,
  ) {}

  /** The sheet under the header that a search found. */
  open(search: HeaderSearch): Sheet {
    const { line, cells, delimiter } = search.header!;
    const sheet = new Sheet(cells, delimiter, this.names);
    const { doubtfulTitle } = search;
    if (doubtfulTitle !== undefined) {
      const message = `Line ${doubtfulTitle}: This is taken for a title, since line ${line} is the header. Move any cases below that, or take the title out.`;
      if (this.names.shape.isStrict) throw new BadCases(message);
      this.warn(message);
    }
    this.note(sheet.matching, 'columns');
    this.warnOfAbsent('column');
    return sheet;
  }

  note({ columns, extras }: Matching, kind: 'columns' | 'keys'): void {
    for (const column of columns) if (column) this.found.add(column.name);
    const fresh = extras.filter((name) => !this.extras.has(name));
    if (fresh.length === 0 || this.extras.size >= MAX_EXTRAS) return;
    for (const name of fresh) this.extras.add(name);
    this.warn(`These ${kind} are not read: ${listOf(fresh)}.`);
  }

  warnOfAbsent(kind: 'column' | 'key'): void {
    const absent = this.names.shape.columns
      .filter(({ name, isOptional }) => !isOptional && !this.found.has(name))
      .map(({ name }) => name);
    if (absent.length > 0) this.warn(`No ${kind} is given for ${listOf(absent)}.`);
  }

  /** A row whose doubts have had their warnings, or have made it an error. */
  judged(row: Row): Row {
    if (row.error || !row.doubts) return row;
    const { line, id, doubts } = row;
    if (this.names.shape.isStrict) return { line, id, error: new BadCases(doubts[0]!.message) };
    for (const { cause, message } of doubts) {
      if (this.#causes.has(cause) || this.#causes.size >= MAX_DOUBTS) continue;
      this.#causes.add(cause);
      this.warn(`Line ${line}: ${message}`);
    }
    return row;
  }
}
