// The rows of one sheet of a workbook, as records.
import type { RawCell, SheetRecord } from '../record.js';
import { damaged, type Archive } from './archive.js';
import type { Book, SheetPart } from './book.js';
import { GENERAL, numberCell } from './formats.js';
import { RichText, unescaped, walk, type Attributes, type Handlers } from './xml.js';

const MAX_COLUMNS = 16_384;

/** The place of a column such as `AB`, from 0. */
export function columnAt(letters: string): number {
  let column = 0;
  for (const letter of letters.toUpperCase()) column = 26 * column + letter.charCodeAt(0) - 64;
  return column - 1;
}

class Rows implements Handlers {
  /** The rows that have been closed, and not yet taken. */
  readonly finished: SheetRecord[] = [];
  readonly #inline = new RichText();
  #line = 0;
  #cells: RawCell[] = [];
  // Of the cell in hand.
  #column = -1;
  #attributes: Attributes = {};
  #value: string | undefined;
  #hasFormula = false;
  #isInValue = false;

  constructor(private readonly book: Book) {}

  open(name: string, attributes: Attributes): void {
    this.#inline.open(name);
    if (name === 'c') this.#openCell(attributes);
    else if (name === 'f') this.#hasFormula = true;
    else if (name === 'v') {
      this.#value = '';
      this.#isInValue = true;
    } else if (name === 'row') {
      this.#line = Number(attributes.r ?? this.#line + 1);
      this.#cells = [];
      this.#column = -1;
    }
  }

  text(text: string): void {
    if (this.#isInValue) this.#value += text;
    else this.#inline.add(text);
  }

  close(name: string): void {
    this.#inline.close(name);
    this.#isInValue = false;
    if (name === 'row' && this.#cells.length > 0)
      this.finished.push({ line: this.#line, cells: this.#cells });
    const cell = name === 'c' ? this.#cell() : '';
    if (cell === '') return;
    while (this.#cells.length < this.#column) this.#cells.push('');
    this.#cells.push(cell);
  }

  #openCell(attributes: Attributes): void {
    const letters = attributes.r?.replace(/\d+$/, '');
    const column = letters === undefined ? this.#column + 1 : columnAt(letters);
    if (!(column > this.#column && column < MAX_COLUMNS)) throw damaged();
    this.#column = column;
    this.#attributes = attributes;
    this.#value = undefined;
    this.#hasFormula = false;
  }

  #cell(): RawCell {
    const { t: type = 'n', s: style = '0' } = this.#attributes;
    const { texts, formats, isFrom1904 } = this.book;
    const value = this.#value;
    if (type === 'inlineStr') return this.#inline.take();
    if (type === 'str' && value !== undefined) return unescaped(value);
    if (!value?.trim()) return this.#hasFormula ? { kind: 'no result', text: '' } : '';
    if (type === 'e') return { kind: 'error', text: value };
    if (type === 'b') return { kind: 'boolean', text: String(value === '1' || value === 'true') };
    if (type === 'd') return { kind: 'date', text: value.replace(/T00:00:00(?:\.0+)?Z?$/, '') };
    const number = Number(value);
    const text = type === 's' ? texts[number] : undefined;
    if (text !== undefined) return text;
    if (type !== 'n' || !Number.isFinite(number)) throw damaged();
    return numberCell(number, formats[Number(style)] ?? GENERAL, isFrom1904);
  }
}

/** The rows that have something in them, in batches. */
export async function* recordsOf(
  archive: Archive,
  book: Book,
  { path }: SheetPart,
): AsyncGenerator<SheetRecord[]> {
  const rows = new Rows(book);
  const pieces = walk(archive, path, rows);
  try {
    while (!(await pieces.next()).done) yield rows.finished.splice(0);
  } finally {
    await pieces.return(undefined);
  }
}
