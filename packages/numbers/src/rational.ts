// Exact fractions. Most have a top and a bottom that a double holds exactly, and are worked out as
// doubles, unreduced. A step whose result could have been rounded is done again in bigints.
import { LimitError } from '@klm/common';
import { POWERS, shortDecimal } from './decimals.js';
import { commonBottom, divides, isSafe, roundedUnits, scaleOf } from './safe.js';

/** The most digits that the top or the bottom of a number may have, in lowest terms. */
export const MAX_DIGITS = 1000;
/** A decimal that does not end is shown to so many places. */
const PLACES_SHOWN = 12;

/** In lowest terms, with a positive bottom. */
type Fraction = readonly [top: bigint, bottom: bigint];
const BIG_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const TOO_LARGE = 10n ** BigInt(MAX_DIGITS);
const DECIMAL = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;
const magnitude = (number: bigint): bigint => (number < 0n ? -number : number);

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return magnitude(a);
}

function tooManyDigits(): LimitError {
  return new LimitError(`A number is past the limit of ${MAX_DIGITS.toLocaleString('en')} digits.`);
}

export class Rational {
  static readonly ZERO = new Rational(0, 1, undefined);
  static readonly ONE = new Rational(1, 1, undefined);
  static readonly HALF = new Rational(1, 2, undefined);

  /** A big number has a `top` and a `bottom` of NaN, which no test for safety passes. */
  private constructor(
    readonly top: number,
    readonly bottom: number,
    private readonly big: Fraction | undefined,
  ) {}

  /** The shortest decimal of a finite double. */
  static of(number: number): Rational {
    const bottom = scaleOf(number);
    if (Number.isNaN(bottom)) return Rational.parse(String(number));
    return new Rational(Math.round(number * bottom) + 0, bottom, undefined);
  }

  /** @param text - Digits, with any sign, point and exponent. */
  static parse(text: string): Rational {
    const [, sign, whole, decimals, exponent = '0'] = DECIMAL.exec(text)!;
    const digits = (whole! + decimals!).replace(/^0+/, '');
    if (digits === '') return Rational.ZERO;
    const power = Number(exponent) - decimals!.length;
    if (Math.max(digits.length, Math.abs(power)) > 2 * MAX_DIGITS) throw tooManyDigits();
    const top = BigInt(sign + digits);
    const scale = 10n ** BigInt(Math.abs(power));
    return power < 0 ? Rational.ratio(top, scale) : Rational.ratio(top * scale, 1n);
  }

  /** Ten to a whole power. */
  static power(exponent: number): Rational {
    const small = POWERS[exponent];
    return small ? new Rational(small, 1, undefined) : Rational.parse(`1e${exponent}`);
  }

  /** @param below - Not 0. */
  static ratio(above: bigint, below: bigint): Rational {
    const common = greatestCommonDivisor(above, below) * (below < 0n ? -1n : 1n);
    const top = above / common;
    const bottom = below / common;
    const size = magnitude(top) > bottom ? magnitude(top) : bottom;
    if (size <= BIG_SAFE) return new Rational(Number(top), Number(bottom), undefined);
    if (size >= TOO_LARGE) throw tooManyDigits();
    return new Rational(NaN, NaN, [top, bottom]);
  }

  get sign(): number {
    if (this.big) return this.big[0] < 0n ? -1 : 1;
    return Math.sign(this.top) + 0;
  }

  get isWhole(): boolean {
    return this.big ? this.big[1] === 1n : divides(this.bottom, this.top);
  }

  /** A text that equal numbers share. */
  get key(): string {
    if (this.big) return this.big.join('/');
    if (this.bottom === 1) return String(this.top);
    let common = Math.abs(this.top);
    for (let rest = this.bottom; rest !== 0;) [common, rest] = [rest, common % rest];
    const top = this.top / common;
    return common === this.bottom ? String(top) : `${top}/${this.bottom / common}`;
  }

  fraction(): Fraction {
    if (this.big) return this.big;
    const [top, bottom] = [BigInt(this.top), BigInt(this.bottom)];
    const common = greatestCommonDivisor(top, bottom);
    return [top / common, bottom / common];
  }

  plus(other: Rational): Rational {
    return this.plusSafely(other.top, other.bottom) ?? this.plusBig(other);
  }

  /** This plus a product, with no number made in between. */
  plusTimes(factor: Rational, other: Rational): Rational {
    const top = factor.top * other.top;
    const bottom = factor.bottom * other.bottom;
    const sum = isSafe(top) && isSafe(bottom) ? this.plusSafely(top, bottom) : undefined;
    return sum ?? this.plus(factor.times(other));
  }

  private plusSafely(top: number, below: number): Rational | undefined {
    const bottom = commonBottom(this.bottom, below);
    const own = this.top * (bottom / this.bottom);
    const added = top * (bottom / below);
    const fits = isSafe(bottom) && isSafe(own) && isSafe(added) && isSafe(own + added);
    return fits ? new Rational(own + added, bottom, undefined) : undefined;
  }

  private plusBig(other: Rational): Rational {
    const [[a, b], [c, d]] = [this.fraction(), other.fraction()];
    return Rational.ratio(a * d + c * b, b * d);
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  negated(): Rational {
    return new Rational(0 - this.top, this.bottom, this.big && [-this.big[0], this.big[1]]);
  }

  abs(): Rational {
    return this.sign < 0 ? this.negated() : this;
  }

  times(other: Rational): Rational {
    const top = this.top * other.top;
    const bottom = this.bottom * other.bottom;
    if (isSafe(top) && isSafe(bottom)) return new Rational(top + 0, bottom, undefined);
    const [[a, b], [c, d]] = [this.fraction(), other.fraction()];
    return Rational.ratio(a * c, b * d);
  }

  /** @param other - Not 0. */
  over(other: Rational): Rational {
    const top = this.top * other.bottom * other.sign;
    const bottom = this.bottom * Math.abs(other.top);
    if (isSafe(top) && isSafe(bottom)) return new Rational(top + 0, bottom, undefined);
    const [[a, b], [c, d]] = [this.fraction(), other.fraction()];
    return Rational.ratio(a * d, b * c);
  }

  /** -1, 0 or 1, as this is less than the other, equal to it, or more. */
  compare(other: Rational): number {
    const own = this.top * other.bottom;
    const theirs = other.top * this.bottom;
    if (isSafe(own) && isSafe(theirs)) return Math.sign(own - theirs);
    const [[a, b], [c, d]] = [this.fraction(), other.fraction()];
    const difference = a * d - c * b;
    if (difference === 0n) return 0;
    return difference < 0n ? -1 : 1;
  }

  equals(other: Rational): boolean {
    return this.compare(other) === 0;
  }

  floor(): Rational {
    if (this.big) {
      const [top, bottom] = this.big;
      return Rational.ratio(top / bottom - (top % bottom < 0n ? 1n : 0n), 1n);
    }
    return new Rational(Math.floor(this.top / this.bottom), 1, undefined);
  }

  ceil(): Rational {
    return this.negated().floor().negated();
  }

  /** To some places, with halves away from zero. */
  rounded(places: number): Rational {
    const unit = POWERS[places] ?? NaN;
    if (divides(this.bottom, unit)) return this;
    const units = roundedUnits(this.top, this.bottom, unit);
    if (!Number.isNaN(units)) return new Rational(units, unit, undefined);
    const scale = Rational.power(places);
    const size = this.abs().times(scale).plus(Rational.HALF).floor().over(scale);
    return this.sign < 0 ? size.negated() : size;
  }

  /** The double whose shortest decimal this is, if there is one. */
  exactDouble(): number | undefined {
    const number = this.toNumber();
    return Number.isFinite(number) && Rational.of(number).equals(this) ? number : undefined;
  }

  /** The nearest double, or for a big number perhaps the next. */
  toNumber(): number {
    if (!this.big) return this.top / this.bottom;
    const [top, bottom] = this.big;
    const places = 25 + String(bottom).length;
    return Number(`${(top * 10n ** BigInt(places)) / bottom}e-${places}`);
  }

  /** Its digits, with no trailing zeros and no exponent, if they end. */
  decimal(): string | undefined {
    if (this.bottom === 1) return String(this.top);
    const short = this.big ? undefined : shortDecimal(this.top, this.bottom);
    if (short !== undefined) return short;
    const [top, bottom] = this.fraction();
    // A bottom of only twos and fives has fewer of either than it has bits.
    const places = bottom.toString(2).length;
    const scaled = magnitude(top) * 10n ** BigInt(places);
    if (scaled % bottom !== 0n) return undefined;
    const digits = String(scaled / bottom).padStart(places + 1, '0');
    const decimals = digits.slice(-places).replace(/0+$/, '');
    return `${top < 0n ? '-' : ''}${digits.slice(0, -places)}${decimals && `.${decimals}`}`;
  }

  /** As a result gives it. */
  shown(): string {
    return this.decimal() ?? this.rounded(PLACES_SHOWN).decimal()!;
  }

  /** As a rule set would write it. */
  toString(): string {
    return this.decimal() ?? this.fraction().join(' / ');
  }

  toJSON(): number {
    return this.toNumber();
  }
}

/** A number as a double wherever that loses nothing. */
export type Exact = number | Rational;

export const exactOf = (number: Rational): Exact => number.exactDouble() ?? number;

export const rationalOf = (number: Exact): Rational =>
  typeof number === 'number' ? Rational.of(number) : number;

/** The number that some digits stand for. Past the range of doubles or the limit on digits, its double. */
export function readExact(text: string): Exact {
  const number = Number(text);
  const isShort = text.length <= 15 && !/e/i.test(text);
  if (isShort || !Number.isFinite(number)) return number;
  try {
    return exactOf(Rational.parse(text));
  } catch (error) {
    if (error instanceof LimitError) return number;
    throw error;
  }
}
