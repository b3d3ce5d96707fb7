// The domains of named values, which have no order: lists and texts.
import type { Value } from '@klm/syntax';
import { NUMBER, Spellings, type Comparison } from '@klm/syntax/internal';
import { cellAt, cellsOf, complement, has, membersOf, type Cell, type Cells } from './cells.js';
import type { Domain } from './domain.js';

/** Each cell has one value. For a text, the last cell has all those that the rule set does not name. */
export class Choices implements Domain {
  readonly isOrdered = false;
  readonly size: number;
  readonly plainCell: Cell;
  readonly values: readonly Value[];
  readonly #places: ReadonlyMap<unknown, number>;
  readonly #spellings: Spellings;

  constructor(
    named: readonly Value[],
    private readonly isOpen = false,
  ) {
    this.#places = new Map(named.map((value, place) => [value, place]));
    this.#spellings = new Spellings(named.map(String));
    let other = 'other';
    for (let count = 2; this.spellingsOf(other).length > 0; count++) other = `other ${count}`;
    this.values = isOpen ? [...named, other] : named;
    this.size = this.values.length;
    this.plainCell = cellAt(isOpen ? named.length : 0);
  }

  cellOf(value: unknown): Cell | undefined {
    const place = this.#places.get(value) ?? this.#placeOf(value);
    return place < 0 ? undefined : cellAt(place);
  }

  /** The values that differ from a text by letter case at most. */
  spellingsOf(text: string): readonly string[] {
    return this.#spellings.alike(text);
  }

  cellsWhere({ operator, constants }: Comparison): Cells {
    const named = cellsOf(constants.flatMap((constant) => this.cellOf(constant) ?? []));
    return operator === '!=' ? complement(named, this.size) : named;
  }

  valueIn(cell: Cell): Value {
    return this.values[cell]!;
  }

  describe(name: string, cells: Cells): Comparison[] {
    const valuesOf = (set: Cells): Value[] => membersOf(set).map((cell) => this.values[cell]!);
    const inside = valuesOf(cells);
    const outside = valuesOf(complement(cells, this.size));
    const isDenied = this.isOpen
      ? has(cells, this.size - 1)
      : outside.length === 1 && inside.length > 1;
    if (isDenied) return outside.map((value) => ({ name, operator: '!=', constants: [value] }));
    return [{ name, operator: inside.length === 1 ? '=' : 'in', constants: inside }];
  }

  #placeOf(value: unknown): number {
    if (typeof this.values[0] !== 'string') return this.values.indexOf(value as Value);
    if (typeof value === 'number' && !this.isOpen) return this.#placeOfNumber(value);
    if (typeof value !== 'string') return -1;
    const place = this.#spellings.placeOf(value);
    // A third spelling of two named texts is neither of them, and must not pass for any other text.
    const isOther = place < 0 && this.isOpen && this.spellingsOf(value).length === 0;
    return isOther ? this.plainCell : place;
  }

  #placeOfNumber(number: number): number {
    const place = this.#spellings.placeOf(String(number));
    if (place >= 0) return place;
    const isSame = (text: Value): boolean => NUMBER.test(String(text)) && Number(text) === number;
    const alike = this.values.filter(isSame);
    return alike.length === 1 ? this.values.indexOf(alike[0]!) : -1;
  }
}
