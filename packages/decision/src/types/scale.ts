// The domains that have an order: integers, numbers, and dates, which are counted in days.
import type { Value } from '@klm/syntax';
import { dateOf, dayOf, type Comparison, type Operator } from '@klm/syntax/internal/rules';
import { cellAt, cellsOf, complement, countUpTo, type Cell, type Cells } from './cells.js';
import type { Domain } from './domain.js';

export type OrderedType = 'integer' | 'number' | 'date';

/** The least value of each type, the greatest, and one to show where nothing else is known. */
const EXTENTS: Readonly<Record<OrderedType, readonly [number, number, number]>> = {
  integer: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, 0],
  number: [-Number.MAX_VALUE, Number.MAX_VALUE, 0],
  // 0000-01-01, 9999-12-31 and 2026-01-01
  date: [-719_528, 2_932_896, 20_454],
};
const MAX_DECIMALS = 20;

/** The next number up or down that a double can hold. */
function adjacent(number: number, direction: 1 | -1): number {
  if (number === 0) return direction * Number.MIN_VALUE;
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, number);
  bits.setBigInt64(0, bits.getBigInt64(0) + BigInt(direction * Math.sign(number)));
  return bits.getFloat64(0);
}

/** Numbers ever closer to one, from a step in its last written place: past 99.5 are 99.6 and 99.51. */
function* stepsPast(number: number, direction: 1 | -1): Generator<number> {
  const written = /\.(\d+)/.exec(String(number))?.[1]?.length ?? 0;
  for (let decimals = written; decimals <= MAX_DECIMALS; decimals++) {
    yield Number((number + direction * 10 ** -decimals).toFixed(decimals)) + 0;
  }
}

export class Scale implements Domain {
  readonly isOrdered = true;
  readonly size: number;
  readonly plainCell: Cell;
  /** The least value of each cell. */
  readonly #starts: readonly number[];
  readonly #constants: ReadonlySet<number>;

  constructor(
    readonly type: OrderedType,
    comparisons: readonly Comparison[],
  ) {
    const [least, greatest, plain] = EXTENTS[type];
    const starts = new Set([least]);
    const numbers = new Set<number>();
    for (const { operator, constants } of comparisons) {
      for (const number of constants.map(numberOf)) {
        numbers.add(number);
        if (operator !== '>' && operator !== '<=') starts.add(this.#atLeast(number));
        if (operator !== '<' && operator !== '>=') starts.add(this.#above(number));
      }
    }
    this.#constants = numbers;
    this.#starts = [...starts]
      .filter((start) => start >= least && start <= greatest)
      .sort((a, b) => a - b);
    this.size = this.#starts.length;
    this.plainCell = this.#cellAt(plain);
  }

  cellOf(value: unknown): Cell | undefined {
    if (this.type === 'date') {
      const day = typeof value === 'string' ? dayOf(value) : undefined;
      return day === undefined ? undefined : this.#cellAt(day);
    }
    const fits = this.type === 'integer' ? Number.isSafeInteger(value) : Number.isFinite(value);
    return fits ? this.#cellAt(value as number) : undefined;
  }

  cellsWhere({ operator, constants }: Comparison): Cells {
    const numbers = constants.map(numberOf);
    if (operator === '=' || operator === 'in' || operator === '!=') {
      const named = cellsOf(numbers.map((number) => this.#cellAt(number)));
      return operator === '!=' ? complement(named, this.size) : named;
    }
    const start =
      operator === '>' || operator === '<=' ? this.#above(numbers[0]!) : this.#atLeast(numbers[0]!);
    const upper =
      start > EXTENTS[this.type][1] ? [] : [Math.max(0, this.#cellAt(start)), this.size];
    return operator.startsWith('>') ? upper : complement(upper, this.size);
  }

  valueIn(cell: Cell, end?: 'low' | 'high'): Value {
    const isUnbounded = end === 'high' ? cell === this.size - 1 : cell === 0;
    if (this.size === 1 || (!end && cell === this.plainCell))
      return this.#valueOf(EXTENTS[this.type][2]);
    const isHigh = (end === 'high') !== isUnbounded;
    const edge = isHigh ? this.#last(cell) : this.#starts[cell]!;
    if (this.type !== 'number' || this.#constants.has(edge)) return this.#valueOf(edge);
    const direction = isHigh ? -1 : 1;
    const steps = [...stepsPast(adjacent(edge, isHigh ? 1 : -1), direction)];
    return steps.find((step) => this.#cellAt(step) === cell) ?? edge;
  }

  /** The cells must be one range. */
  describe(name: string, [from = 0, to = 0]: Cells): Comparison[] {
    const first = this.#starts[from]!;
    const last = this.#last(to - 1);
    const comparison = (operator: Operator, number: number): Comparison => {
      return { name, operator, constants: [this.#valueOf(number)] };
    };
    if (first === last) return [comparison('=', first)];
    // Each end is given by the constant that the author wrote.
    const before = this.#step(first, -1);
    const after = this.#step(last, 1);
    const isWritten = (number: number): boolean => this.#constants.has(number);
    const lower = isWritten(before) && !isWritten(first) ? comparison('>', before) : undefined;
    const upper = isWritten(after) && !isWritten(last) ? comparison('<', after) : undefined;
    return [
      ...(from > 0 ? [lower ?? comparison('>=', first)] : []),
      ...(to < this.size ? [upper ?? comparison('<=', last)] : []),
    ];
  }

  #cellAt(number: number): Cell {
    return cellAt(countUpTo(this.#starts, number) - 1);
  }

  #last(cell: number): number {
    const next = this.#starts[cell + 1];
    return next === undefined ? EXTENTS[this.type][1] : this.#step(next, -1);
  }

  #step(number: number, direction: 1 | -1): number {
    return this.type === 'number' ? adjacent(number, direction) : number + direction;
  }

  #atLeast(number: number): number {
    return this.type === 'number' ? number : Math.ceil(number);
  }

  #above(number: number): number {
    return this.#step(this.type === 'number' ? number : Math.floor(number), 1);
  }

  #valueOf(number: number): Value {
    // Adding 0 turns -0 into 0.
    return this.type === 'date' ? dateOf(number) : number + 0;
  }
}

function numberOf(constant: Value): number {
  return typeof constant === 'string' ? dayOf(constant)! : Number(constant);
}
