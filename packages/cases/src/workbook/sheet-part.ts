// The rows of one sheet of a workbook, as records.
import type { RawCell, SheetRecord } from '../record.js';
import type { Archive } from './archive.js';
import { areaOf, columnAt, covers } from './area.js';
import type { Area } from './area.js';
import type { Book, SheetPart } from './book.js';
import { GENERAL, numberCell } from './formats.js';
import { isOn, RichText, unescaped, walk } from './xml.js';
import type { Attributes, Handlers } from './xml.js';

const MAX_COLUMNS = 16_384;

const MISPLACED = 'The workbook does not say where a cell of this row belongs. Save it again.';

class Rows implements Handlers {
  /** The rows that have been closed, and not yet taken. */
  readonly finished: SheetRecord[] = [];
  readonly #inline = new RichText();
  #line = 0;
  #cells: RawCell[] = [];
  #fault: string | undefined;
  /** The areas of array formulas. Only the first cell of each has the formula. */
  #arrays: Area[] = [];
  /** The columns of those areas in which this row has a cell. */
  readonly #written = new Set<number>();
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
    else if (name === 'f') this.#openFormula(attributes);
    else if (name === 'v') {
      this.#value = '';
      this.#isInValue = true;
    } else if (name === 'row') {
      this.#line = Number(attributes.r ?? this.#line + 1);
      this.#cells = [];
      this.#column = -1;
      this.#fault = undefined;
      this.#written.clear();
      if (this.#arrays.length > 0)
        this.#arrays = this.#arrays.filter(({ bottom }) => bottom >= this.#line);
    }
  }

  text(text: string): void {
    if (this.#isInValue) this.#value += text;
    else this.#inline.add(text);
  }

  close(name: string): void {
    this.#inline.close(name);
    this.#isInValue = false;
    if (name === 'c') this.#put(this.#column, this.#cell());
    else if (name === 'row') this.#closeRow();
  }

  #put(column: number, cell: RawCell): void {
    if (cell === '') return;
    const isFree = column >= 0 && column < MAX_COLUMNS && (this.#cells[column] ?? '') === '';
    if (!isFree) {
      this.#fault = MISPLACED;
      return;
    }
    while (this.#cells.length < column) this.#cells.push('');
    this.#cells[column] = cell;
  }

  #closeRow(): void {
    if (this.#cells.length === 0 && !this.#fault) return;
    for (const { left, right } of this.#arrays) {
      for (let column = left; column <= Math.min(right, MAX_COLUMNS - 1); column++) {
        if (!this.#written.has(column)) this.#put(column, { kind: 'no result', text: '' });
      }
    }
    this.finished.push({ line: this.#line, cells: this.#cells, fault: this.#fault });
  }

  #openFormula({ t: type, ref }: Attributes): void {
    this.#hasFormula = true;
    const area = type === 'array' || type === 'dataTable' ? areaOf(ref) : undefined;
    if (!area) return;
    this.#arrays.push(area);
    this.#written.add(this.#column);
  }

  #openCell(attributes: Attributes): void {
    const letters = attributes.r?.replace(/\d+$/, '');
    const column = letters === undefined ? this.#column + 1 : columnAt(letters);

    this.#column = column;
    this.#attributes = attributes;
    this.#value = undefined;
    this.#hasFormula = this.#arrays.some((area) => covers(area, this.#line, column));
    if (this.#hasFormula) this.#written.add(column);
  }

  #cell(): RawCell {
    const { t: type = 'n', s: style = '0' } = this.#attributes;
    const { texts, formats, isFrom1904, awaitsCalculation } = this.book;
    const value = this.#value;
    if (type === 'inlineStr') return this.#inline.take();
    if (type === 'str' && value !== undefined) return unescaped(value);
    if (!value?.trim()) return this.#hasFormula ? { kind: 'no result', text: '' } : '';
    if (type === 'e') return { kind: 'error', text: value };
    if (type === 'b') return { kind: 'boolean', text: String(isOn(value)) };
    if (type === 'd') return { kind: 'date', text: value.replace(/T00:00:00(?:\.0+)?Z?$/, '') };
    const number = Number(value);
    const text = type === 's' ? texts[number] : undefined;
    if (text !== undefined) return text;
    if (type !== 'n' || !Number.isFinite(number)) return { kind: 'damaged', text: value };
    if (number === 0 && this.#hasFormula && awaitsCalculation)
      return { kind: 'uncalculated', text: '' };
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
