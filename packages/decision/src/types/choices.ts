// The domains that have no order: yes and no, lists, and texts.
import type { Value } from '@klm/syntax';
import { NUMBER, Spellings, type Comparison } from '@klm/syntax/internal';
import { cellsOf, complement, has, membersOf, type Cells } from './cells.js';
import type { Domain } from './domain.js';

/** Each cell has one value. For a text, the last cell has all those that the rule set does not name. */
export class Choices implements Domain {
  readonly isOrdered = false;
  readonly size: number;
  readonly plainCell: number;
  readonly values: readonly Value[];
  readonly #spellings: Spellings;

  constructor(
    named: readonly Value[],
    private readonly isOpen = false,
  ) {
    this.#spellings = new Spellings(named.map(String));
    let other = 'other';
    const taken = new Set(named.map((value) => String(value).toLowerCase()));
    for (let count = 2; taken.has(other); count++) other = `other ${count}`;
    this.values = isOpen ? [...named, other] : named;
    this.size = this.values.length;
    this.plainCell = isOpen ? named.length : 0;
  }

  cellOf(value: unknown): number {
    if (typeof value === 'boolean') return this.values.indexOf(value);
    if (typeof this.values[0] !== 'string') return this.values.indexOf(value as Value);
    if (typeof value === 'string') {
      const cell = this.#spellings.placeOf(value);
      return cell < 0 && this.isOpen ? this.size - 1 : cell;
    }
    if (typeof value !== 'number' || this.isOpen) return -1;
    const cell = this.#spellings.placeOf(String(value));
    const isSame = (text: Value): boolean => NUMBER.test(String(text)) && Number(text) === value;
    const alike = cell < 0 ? this.values.filter(isSame) : [];
    return alike.length === 1 ? this.values.indexOf(alike[0]!) : cell;
  }

  cellsWhere({ operator, constants }: Comparison): Cells {
    const named = cellsOf(constants.map((constant) => this.cellOf(constant)));
    return operator === '!=' ? complement(named, this.size) : named;
  }

  valueIn(cell: number): Value {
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
}
