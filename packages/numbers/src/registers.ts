// Small fractions in numbered places, which a calculation overwrites, so that it makes no objects. A step
// whose result could have been rounded gives NaN, and so does every step on that. The caller then starts
// again with rationals.
import { yearsBetween } from './dates.js';
import { POWERS, shortDecimal } from './decimals.js';
import type { FunctionName } from './functions.js';
import { Rational } from './rational.js';
import { commonBottom, isSafe, roundedUnits, scaleOf } from './safe.js';

export class Registers {
  #tops: Float64Array = new Float64Array(16);
  #bottoms: Float64Array = new Float64Array(16);
  #size = 0;

  /** A new place, with a number in it. */
  add({ top, bottom }: Rational = Rational.ZERO): number {
    const place = this.#size;
    if (place === this.#tops.length) {
      this.#tops = doubled(this.#tops);
      this.#bottoms = doubled(this.#bottoms);
    }
    this.#size++;
    this.set(place, top, bottom);
    return place;
  }

  set(place: number, top: number, bottom: number): void {
    this.#tops[place] = isSafe(top) && isSafe(bottom) ? top : NaN;
    this.#bottoms[place] = bottom;
  }

  /** Puts in the shortest decimal of a double. */
  setDouble(place: number, number: number): void {
    const bottom = scaleOf(number);
    this.set(place, Math.round(number * bottom), bottom);
  }

  copy(place: number, from: number): void {
    this.#tops[place] = this.#tops[from]!;
    this.#bottoms[place] = this.#bottoms[from]!;
  }

  isKnown(place: number): boolean {
    return !Number.isNaN(this.#tops[place]);
  }

  toNumber(place: number): number {
    return this.#tops[place]! / this.#bottoms[place]!;
  }

  /** Adds the product of two places to a third. */
  addProduct(place: number, a: number, b: number): void {
    const tops = this.#tops;
    const bottoms = this.#bottoms;
    const below = bottoms[a]! * bottoms[b]!;
    const product = tops[a]! * tops[b]!;
    if (tops[place] === 0) return this.set(place, product, below);
    const bottom = commonBottom(bottoms[place]!, below);
    const own = tops[place]! * (bottom / bottoms[place]!);
    const added = product * (bottom / below);
    this.set(place, isSafe(below) && isSafe(own) && isSafe(added) ? own + added : NaN, bottom);
  }

  multiply(place: number, by: number): void {
    this.set(
      place,
      this.#tops[place]! * this.#tops[by]!,
      this.#bottoms[place]! * this.#bottoms[by]!,
    );
  }

  divide(place: number, by: number): void {
    const divisor = this.#tops[by]!;
    const top = divisor === 0 ? NaN : this.#tops[place]! * this.#bottoms[by]! * Math.sign(divisor);
    this.set(place, top, this.#bottoms[place]! * Math.abs(divisor));
  }

  /** -1, 0 or 1, as one is less than the other, equal to it, or more. Or else NaN. */
  compare(a: number, b: number): number {
    const own = this.#tops[a]! * this.#bottoms[b]!;
    const theirs = this.#tops[b]! * this.#bottoms[a]!;
    return isSafe(own) && isSafe(theirs) ? Math.sign(own - theirs) : NaN;
  }

  /** Replaces a number with a function of it, and of another where the function takes two. */
  apply(name: FunctionName, place: number, other: number): void {
    switch (name) {
      case 'min':
      case 'max': {
        const order = this.compare(other, place);
        if (Number.isNaN(order)) return this.set(place, NaN, 1);
        if (order === (name === 'min' ? -1 : 1)) this.copy(place, other);
        return;
      }
      case 'floor':
        return this.set(place, Math.floor(this.toNumber(place)), 1);
      case 'ceil':
        return this.set(place, Math.ceil(this.toNumber(place)), 1);
      case 'round': {
        const unit = POWERS[this.toNumber(other)] ?? NaN;
        return this.set(place, roundedUnits(this.#tops[place]!, this.#bottoms[place]!, unit), unit);
      }
      case 'days':
        return this.set(place, this.toNumber(other) - this.toNumber(place), 1);
      case 'years':
        return this.set(place, yearsBetween(this.toNumber(place), this.toNumber(other)), 1);
    }
  }

  /** As {@link Rational.shown} gives it. The place must be known. */
  shown(place: number): string {
    const top = this.#tops[place]!;
    const bottom = this.#bottoms[place]!;
    return shortDecimal(top, bottom) ?? Rational.of(top).over(Rational.of(bottom)).shown();
  }
}

function doubled(numbers: Float64Array): Float64Array {
  const larger = new Float64Array(2 * numbers.length);
  larger.set(numbers);
  return larger;
}
