// The domains that have an order: integers, numbers, and dates, which are counted in days.
import { firstWhere } from '@klm/common';
import { dateOf, dayOf, exactOf, Rational, rationalOf } from '@klm/numbers';
import type { Value } from '@klm/syntax';
import type { Comparison, Constant, Operator } from '@klm/syntax/internal';
import { cellAt, complement, countUpTo, union, type Cell, type Cells } from './cells.js';
import { compareCuts, reaches, type Cut } from './cut.js';
import type { Domain } from './domain.js';
import { adjacent, firstDoubleOf, stepsPast } from './doubles.js';

export type OrderedType = 'integer' | 'number' | 'date';

type Compared = Pick<Comparison, 'operator' | 'constants'>;

/** The least and the greatest of some values. */
export type Extent = readonly [least: number, greatest: number];

/** What a case can give. */
const EXTENTS: Readonly<Record<OrderedType, Extent>> = {
  integer: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  number: [-Number.MAX_VALUE, Number.MAX_VALUE],
  // 0000-01-01 and 9999-12-31
  date: [-719_528, 2_932_896],
};
/** 2026-01-01, the day to show where nothing else is known. */
const PLAIN_DAY = 20_454;

function numberOf(constant: Constant): Rational {
  if (typeof constant === 'string') return Rational.of(dayOf(constant)!);
  return rationalOf(constant as number | Rational);
}

export class Scale implements Domain {
  readonly isOrdered = true;
  readonly size: number;
  readonly plainCell: Cell;
  /** The value to show where nothing else is known. */
  readonly plain: Rational;
  /** Where each cell but the first starts. */
  readonly cuts: readonly Cut[];
  /** The least double of each cell, or that of the next if it has none. Most cases are placed by these. */
  readonly #starts: readonly number[];
  readonly #constants: readonly Rational[];
  #keys: ReadonlySet<string> | undefined;

  /**
   * @param extent - For what is not an input.
   * @param further - Cuts that no comparison makes.
   */
  constructor(
    readonly type: OrderedType,
    private readonly comparisons: readonly Comparison[],
    readonly extent = EXTENTS[type],
    further: readonly Cut[] = [],
  ) {
    const cuts = new Map<string, Cut>();
    const written = comparisons.flatMap((comparison) => this.#cutsFor(comparison));
    for (const cut of [...written, ...further.map((one) => this.#fitted(one))])
      cuts.set(`${cut.number.key} ${cut.isPast}`, cut);
    this.#constants = comparisons.flatMap(({ constants }) => constants.map(numberOf));
    this.cuts = [...cuts.values()].filter((cut) => this.#sideOf(cut) === 0).sort(compareCuts);
    this.#starts = [extent[0], ...this.cuts.map(firstDoubleOf)];
    this.size = this.#starts.length;
    this.plain = type === 'date' ? Rational.of(PLAIN_DAY) : Rational.ZERO;
    this.plainCell = this.cellOfNumber(this.plain);
  }

  /** Whether {@link valueIn} has a good value for each cell. A third, for one, has no decimal. */
  get hasValues(): boolean {
    const isEmpty = (start: number, cell: number): boolean => start === this.#starts[cell + 1];
    const isLong = ({ number }: Cut): boolean => number.exactDouble() === undefined;
    return !this.#starts.some(isEmpty) && !this.cuts.some(isLong);
  }

  withCuts(cuts: readonly Cut[]): Scale {
    return new Scale(this.type, this.comparisons, this.extent, [...this.cuts, ...cuts]);
  }

  /** The cells from one of its cuts up to another. */
  cellsBetween(lower: Cut | undefined, upper: Cut | undefined): Cells {
    return [
      lower ? this.#firstOf(this.#fitted(lower)) : 0,
      upper ? this.#firstOf(this.#fitted(upper)) : this.size,
    ];
  }

  cellOf(value: unknown): Cell | undefined {
    const double = this.doubleOf(value);
    if (double !== undefined) return this.cellOfDouble(double);
    const number = this.numberOf(value);
    return number && this.cellOfNumber(number);
  }

  cellOfNumber(number: Rational): Cell {
    const { cuts } = this;

    let low = 0;
    for (let high = cuts.length; low < high;) {
      const middle = (low + high) >> 1;
      if (reaches(number, cuts[middle]!)) low = middle + 1;
      else high = middle;
    }
    return cellAt(low);
  }

  /** The number of a value, unless the type has no such value. */
  numberOf(value: unknown): Rational | undefined {
    if (value instanceof Rational) return this.type === 'number' ? value : undefined;
    const double = this.doubleOf(value);
    return double === undefined ? undefined : Rational.of(double);
  }

  /** What a case gives for a number, if it can give it in the usual way. */
  valueOf(number: Rational): Value | undefined {
    const double = number.exactDouble();
    const isInside = double !== undefined && double >= this.extent[0] && double <= this.extent[1];
    return isInside ? this.#valueOf(double) : undefined;
  }

  /** Some number of a cell. */
  numberIn(cell: Cell): Rational {
    const [lower, upper] = [this.cuts[cell - 1], this.cuts[cell]];
    if (!lower) return upper?.number.minus(Rational.ONE) ?? this.plain;
    if (!lower.isPast) return lower.number;
    return upper?.number.plus(lower.number).times(Rational.HALF) ?? lower.number.plus(Rational.ONE);
  }

  /** Whether a comparison is the same throughout each cell, as those of the rule set are. */
  isCutFor(comparison: Compared): boolean {
    return this.#cutsFor(comparison).every((cut) => {
      const nearest = this.cuts[this.#firstOf(cut) - 1];
      return nearest !== undefined && compareCuts(nearest, cut) === 0;
    });
  }

  cellsWhere({ operator, constants }: Compared): Cells {
    const between = (from: number, to: number): Cells => (from < to ? [from, to] : []);
    const numbers = constants.map(numberOf);
    if (operator === '=' || operator === 'in' || operator === '!=') {
      const named = union(
        numbers.map((one) =>
          between(this.#firstOf(this.#from(one)), this.#firstOf(this.#past(one))),
        ),
      );
      return operator === '!=' ? complement(named, this.size) : named;
    }
    const cut =
      operator === '>' || operator === '<=' ? this.#past(numbers[0]!) : this.#from(numbers[0]!);
    const first = this.#firstOf(cut);
    return operator.startsWith('>') ? between(first, this.size) : between(0, first);
  }

  valueIn(cell: Cell, end?: 'low' | 'high'): Value {
    const isUnbounded = end === 'high' ? cell === this.size - 1 : cell === 0;
    if (this.size === 1 || (!end && cell === this.plainCell))
      return this.#valueOf(this.plain.toNumber());
    const isHigh = (end === 'high') !== isUnbounded;
    const edge = isHigh ? this.#last(cell) : this.#starts[cell]!;
    if (this.type !== 'number' || this.#isWritten(Rational.of(edge))) return this.#valueOf(edge);
    const direction = isHigh ? -1 : 1;
    const steps = [...stepsPast(adjacent(edge, isHigh ? 1 : -1), direction)];
    return steps.find((step) => this.cellOfDouble(step) === cell) ?? edge;
  }

  /** The cells must be one range. Each end is given by the constant that the author wrote. */
  describe(name: string, [from = 0, to = 0]: Cells): Comparison[] {
    const comparison = (operator: Operator, number: Rational): Comparison => {
      const constant = this.type === 'date' ? dateOf(number.toNumber()) : exactOf(number);
      return { name, operator, constants: [constant] };
    };
    const [lower, upper] = [this.cuts[from - 1], this.cuts[to - 1]];
    if (lower && upper && !lower.isPast && compareCuts(this.#past(lower.number), upper) === 0)
      return [comparison('=', lower.number)];
    const ends: Comparison[] = [];
    if (lower) {
      const before = this.#spelling(lower, '>');
      ends.push(before ? comparison('>', before) : comparison('>=', lower.number));
    }
    if (upper) {
      const last = this.#spelling(upper, '<=');
      ends.push(last ? comparison('<=', last) : comparison('<', upper.number));
    }
    return ends;
  }

  /** The last number before a cut, if the cut is better said by that and this sign. */
  #spelling({ number, isPast }: Cut, sign: '>' | '<='): Rational | undefined {
    if (this.type === 'number') return isPast ? number : undefined;
    const before = number.minus(Rational.ONE);
    const [isFirstWritten, isLastWritten] = [this.#isWritten(number), this.#isWritten(before)];
    const isBetter =
      sign === '>' ? isLastWritten && !isFirstWritten : isLastWritten || !isFirstWritten;
    return isBetter ? before : undefined;
  }

  #isWritten({ key }: Rational): boolean {
    this.#keys ??= new Set(this.#constants.map((constant) => constant.key));
    return this.#keys.has(key);
  }

  /** -1 if every value reaches a cut, 1 if none does, and else 0. */
  #sideOf(cut: Cut): number {
    const [least, greatest] = this.extent;
    // Only a cut that is near an end needs the exact test.
    const near = cut.number.toNumber();
    if (near <= least / 2 && least > -Infinity && reaches(Rational.of(least), cut)) return -1;
    return near >= greatest / 2 && greatest < Infinity && !reaches(Rational.of(greatest), cut)
      ? 1
      : 0;
  }

  /** The first cell that reaches a cut. */
  #firstOf(cut: Cut): number {
    const { cuts } = this;
    if (this.#sideOf(cut) > 0) return this.size;
    return firstWhere(0, cuts.length, (at) => compareCuts(cuts[at]!, cut) > 0);
  }

  doubleOf(value: unknown): number | undefined {
    if (this.type === 'date') return typeof value === 'string' ? dayOf(value) : undefined;
    const fits = this.type === 'integer' ? Number.isSafeInteger(value) : Number.isFinite(value);
    return fits ? (value as number) : undefined;
  }

  #cutsFor({ operator, constants }: Compared): Cut[] {
    const numbers = constants.map(numberOf);
    return [
      ...(operator === '>' || operator === '<=' ? [] : numbers.map((number) => this.#from(number))),
      ...(operator === '<' || operator === '>=' ? [] : numbers.map((number) => this.#past(number))),
    ];
  }

  #fitted({ number, isPast }: Cut): Cut {
    return isPast ? this.#past(number) : this.#from(number);
  }

  #from(number: Rational): Cut {
    return { number: this.type === 'number' ? number : number.ceil(), isPast: false };
  }

  #past(number: Rational): Cut {
    if (this.type === 'number') return { number, isPast: true };
    return { number: number.floor().plus(Rational.ONE), isPast: false };
  }

  cellOfDouble(number: number): Cell {
    return cellAt(countUpTo(this.#starts, number) - 1);
  }

  #last(cell: number): number {
    const next = this.#starts[cell + 1];
    if (next === undefined) return this.extent[1];
    return this.type === 'number' ? adjacent(next, -1) : next - 1;
  }

  #valueOf(number: number): Value {
    // Adding 0 turns -0 into 0.
    return this.type === 'date' ? dateOf(number) : number + 0;
  }
}
