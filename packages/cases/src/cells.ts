// The value of a cell. Each type has one rule, and what that leaves open is refused or is a doubt.
import { groupBy, quote } from '@klm/common';
import { exactOf, Rational, rationalOf } from '@klm/numbers';
import type { Exact } from '@klm/numbers';
import { NUMBER, Spellings } from '@klm/syntax/internal';
import type { Constant } from '@klm/syntax/internal';
import { orderShownBy, readDate } from './dates.js';
import { toSheetDigits, valuesOf, withAllDigits } from './numbers.js';
import type { Mark } from './numbers.js';
import { badCell } from './row.js';
import type { Column, Doubt, Shape } from './row.js';

export interface Habits extends Pick<Shape, 'dates' | 'decimal' | 'percent'> {
  /**
   * What `12.000` is, where no decimal mark is given. Among commas it is 12. Semicolons part the cells
   * where the comma is the decimal mark, and other files give no hint.
   */
  readonly groupingPoint?: 'clear' | 'ambiguous' | 'doubtful';
}

const YES = ['true', 'yes', 'y', 't', '1'];
const NO = ['false', 'no', 'n', 'f', '0'];
/** What databases and spreadsheets write where they have no value. */
const NO_VALUE = /^(?:null|\\N|#(?:N\/A|NULL!|VALUE!|REF!|DIV\/0!|NAME\?|NUM!|SPILL!|CALC!))$/i;
const DIGITS_OF_A_DOUBLE = 15;
const CHOOSE = 'Choose with --decimal point or --decimal comma.';

const CHOOSE_PERCENT = 'Choose with --percent fraction or --percent points.';
const PERCENT_SIGN = / ?%$/;
const HUNDRED = Rational.of(100);

const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** Reads the cells of one column, from the top. */
export class CellReader {
  /** The decimal mark that the column has shown so far. */
  #mark: Mark | undefined;
  /** The order of day and month that it has shown so far. */
  #order: Shape['dates'];
  #spellings: Spellings | undefined;
  #byNumber: ReadonlyMap<number, readonly string[]> | undefined;

  constructor(
    readonly column: Column,
    private readonly habits: Habits,
    private readonly onDoubt: (doubt: Doubt) => void = () => {},
  ) {}

  /** The value that some tidy text stands for. Throws if it has none, or two. */
  read(text: string): Constant {
    switch (this.column.type) {
      case 'boolean':
        return this.#yesOrNo(text);
      case 'integer':
      case 'number':
        return PERCENT_SIGN.test(text) ? this.#writtenPercentage(text) : this.#exact(text);
      case 'date':
        return this.#date(text);
      case 'list':
        return this.#listed(text);
      case 'text':
        if (NO_VALUE.test(text))
          this.#doubt('no value', text, 'is read as a text. Empty the cell if nothing is known.');
        return text;
    }
  }

  /** The value of a list that a number stands for, or else its text, which the rule set refuses. */
  listedAs(number: number, text: string): string {
    this.#byNumber ??= groupBy(this.#numbers(), Number);
    const meant = this.#byNumber.get(number) ?? [];
    return meant.length === 1 ? meant[0]! : text;
  }

  /** The number of a workbook's cell that holds a fraction, and shows it as a percentage. */
  percentage(fraction: number, shown: string): number {
    const { percent } = this.habits;
    const points = toSheetDigits(100 * fraction);
    if (!percent)
      this.#doubt(
        'percent',
        shown,
        `is read as ${fraction}, but may mean ${points}. ${CHOOSE_PERCENT}`,
      );
    return percent === 'points' ? points : fraction;
  }

  isListed(text: string): boolean {
    this.#spellings ??= new Spellings(this.column.values ?? []);
    return this.#spellings.placeOf(text) >= 0;
  }

  #doubt(cause: string, text: string, problem: string): void {
    const { name } = this.column;
    this.onDoubt({ cause: `${cause} ${name}`, message: `${name}: ${quote(text)} ${problem}` });
  }

  #yesOrNo(text: string): boolean {
    const word = text.toLowerCase();
    if (YES.includes(word)) return true;
    if (NO.includes(word)) return false;
    throw badCell(this.column, text, 'is not yes or no. Leave out what is not known.');
  }

  #date(text: string): string {
    const date = readDate(text, this.column, this.habits.dates);
    const order = this.habits.dates ? undefined : orderShownBy(text);
    this.#order ??= order;
    if (order && order !== this.#order) {
      const problem = `is read in the order ${order}, and an earlier cell in the order ${this.#order}.`;
      this.#doubt('orders', text, `${problem} Choose with --dates dmy or --dates mdy.`);
    }
    return date;
  }

  #writtenPercentage(text: string): Exact {
    const { percent } = this.habits;
    if (!percent) throw badCell(this.column, text, `is a percentage. ${CHOOSE_PERCENT}`);
    const points = this.#exact(text.replace(PERCENT_SIGN, ''));
    const isAsWritten = percent === 'points' || points === Infinity || points === -Infinity;
    return isAsWritten ? points : exactOf(rationalOf(points).over(HUNDRED));
  }

  #exact(text: string): Exact {
    const double = this.#number(text);
    if (text.length <= DIGITS_OF_A_DOUBLE && !/e/i.test(text)) return double;
    const number = withAllDigits(text, double);
    if (this.column.type !== 'integer' || typeof number === 'number') return number;
    if (!number.isWhole) throw badCell(this.column, text, 'is not a whole number.');
    return number;
  }

  #number(text: string): number {
    if (/^-?\d+$/.test(text)) return Number(text);
    const { decimal, groupingPoint = 'clear' } = this.habits;
    const values = valuesOf(text);
    const { point, comma } = values;
    const value = decimal ? values[decimal] : (point ?? comma);
    if (value === undefined) {
      const problem = decimal ? `is not a number with a decimal ${decimal}.` : 'is not a number.';
      throw badCell(this.column, text, problem);
    }
    if (decimal || point === comma) return value;
    const isDisputed = point !== undefined && comma !== undefined;
    if (isDisputed && (groupingPoint === 'ambiguous' || text.includes(',')))
      throw badCell(this.column, text, `is ambiguous: it may be ${point} or ${comma}. ${CHOOSE}`);
    if (isDisputed && groupingPoint === 'doubtful')
      this.#doubt('grouping', text, `is read as ${point}, but may be ${comma}. ${CHOOSE}`);
    else this.#keepTo(point === undefined ? 'comma' : 'point', text);
    return value;
  }

  #keepTo(mark: Mark, text: string): void {
    this.#mark ??= mark;
    if (mark === this.#mark) return;
    const problem = `is read with a decimal ${mark}, and an earlier cell with a ${this.#mark}.`;
    this.#doubt('marks', text, `${problem} ${CHOOSE}`);
  }

  #numbers(): string[] {
    const { values = [], texts = [] } = this.column;
    return values.filter((value) => NUMBER.test(value) && !texts.includes(value));
  }

  /** A spreadsheet writes the value 250000 of a list as it would any number: as `250,000.00`, say. */
  #listed(text: string): string {
    const isPercentage = this.habits.percent && /\d ?%$/.test(text) && !this.isListed(text);
    if (isPercentage) return this.listedAs(Number(String(this.#writtenPercentage(text))), text);
    if (!/^[+-]?\d.*[ .,'’]/.test(text) || this.isListed(text)) return text;
    const { decimal, groupingPoint = 'clear' } = this.habits;
    const values = valuesOf(text);
    const { point, comma } = values;
    const value = decimal ? values[decimal] : (point ?? comma);
    if (value === undefined) return text;
    const isDisputed = !decimal && comma !== undefined && comma !== value;
    const isClear = !isDisputed || (groupingPoint === 'clear' && !text.includes(','));
    if (isClear) return this.listedAs(value, text);
    // A disputed number stands only for a value that has all its digits: `10,000` is never 10.
    const meant = this.#numbers().filter(
      (one) => [point, comma].includes(Number(one)) && digitsOf(one) === digitsOf(text),
    );
    if (meant.length !== 1)
      throw badCell(this.column, text, `is ambiguous: it may be ${point} or ${comma}. ${CHOOSE}`);
    this.#doubt('grouping', text, `is read as ${meant[0]}, but may be another number. ${CHOOSE}`);
    return meant[0]!;
  }
}
