// Sums in one form: `k1 * p1 + k2 * p2 + … + c`, over parts of any kind.
import { greatestCommonDivisor, Rational } from './rational.js';

export interface Numbered {
  readonly id: number;
  /** Whether it is a whole number by its form. */
  readonly isWhole: boolean;
  /** Whether it may have no value. Such a part stays in a sum even with a coefficient of 0. */
  readonly canFail?: boolean;
}

export type Term<Part> = readonly [part: Part, coefficient: Rational];

export interface Linear<Part extends Numbered> {
  /** At most one for each part, in the order of their ids. */
  readonly terms: readonly Term<Part>[];
  readonly constant: Rational;
}

const MINUS_ONE = Rational.ONE.negated();

export const constantOf = (constant: Rational): Linear<never> => ({ terms: [], constant });

export const ZERO = constantOf(Rational.ZERO);

export const isConstant = ({ terms }: Linear<Numbered>): boolean => terms.length === 0;

export function linearOf<Part extends Numbered>(part: Part): Linear<Part> {
  return { terms: [[part, Rational.ONE]], constant: Rational.ZERO };
}

const counts = ([part, coefficient]: Term<Numbered>): boolean =>
  coefficient.sign !== 0 || part.canFail === true;

/** The total of some sums, each with a factor. */
export function combined<Part extends Numbered>(
  sums: readonly Term<Linear<Part>>[],
  constant = Rational.ZERO,
): Linear<Part> {
  const coefficients = new Map<Part, Rational>();
  for (const [sum, factor] of sums) {
    constant = constant.plus(sum.constant.times(factor));
    for (const [part, coefficient] of sum.terms) {
      const added = coefficient.times(factor);
      coefficients.set(part, coefficients.get(part)?.plus(added) ?? added);
    }
  }
  return { terms: [...coefficients].filter(counts).sort(([a], [b]) => a.id - b.id), constant };
}

export function scaled<Part extends Numbered>(sum: Linear<Part>, factor: Rational): Linear<Part> {
  const terms = sum.terms.map(([part, own]): Term<Part> => [part, own.times(factor)]);
  return { terms: terms.filter(counts), constant: sum.constant.times(factor) };
}

export const negated = <Part extends Numbered>(sum: Linear<Part>): Linear<Part> =>
  scaled(sum, MINUS_ONE);

export function shifted<Part extends Numbered>(sum: Linear<Part>, by: Rational): Linear<Part> {
  return { terms: sum.terms, constant: sum.constant.plus(by) };
}

export function added<Part extends Numbered>(a: Linear<Part>, b: Linear<Part>): Linear<Part> {
  return combined([
    [a, Rational.ONE],
    [b, Rational.ONE],
  ]);
}

export function difference<Part extends Numbered>(a: Linear<Part>, b: Linear<Part>): Linear<Part> {
  return added(a, negated(b));
}

/** A text that equal sums share. */
export function keyOfLinear({ terms, constant }: Linear<Numbered>): string {
  let key = constant.key;
  for (const [{ id }, coefficient] of terms) key += ` ${coefficient.key}*${id}`;
  return key;
}

export function isWholeByForm({ terms, constant }: Linear<Numbered>): boolean {
  return constant.isWhole && terms.every(([part, own]) => part.isWhole && own.isWhole);
}

/** The largest number of which each of some is a whole multiple. It is 0 if they all are. */
export function commonStep(numbers: readonly Rational[]): Rational {
  if (numbers.length === 1) return numbers[0]!.abs();
  let [top, bottom] = [0n, 1n];
  for (const [above, below] of numbers.map((number) => number.fraction())) {
    top = greatestCommonDivisor(top, above);
    bottom *= below / greatestCommonDivisor(bottom, below);
  }
  return Rational.ratio(top, bottom);
}

/** A sum as a factor times the one form that all its multiples have: coprime whole numbers, the first positive. */
export function primitive<Part extends Numbered>(
  sum: Linear<Part>,
): readonly [factor: Rational, form: Linear<Part>] {
  const numbers = [...sum.terms.map(([, own]) => own), sum.constant].filter(({ sign }) => sign);
  if (numbers.length === 0) return [Rational.ONE, sum];
  const step = commonStep(numbers);
  const factor = numbers[0]!.sign < 0 ? step.negated() : step;
  return [factor, scaled(sum, Rational.ONE.over(factor))];
}

/** A sum as the terms that are whole by their form, and the rest. The floor of the rest is all that is open. */
export function wholeAndRest<Part extends Numbered>({
  terms,
  constant,
}: Linear<Part>): readonly [whole: Linear<Part>, rest: Linear<Part>] {
  const isWhole = ([part, factor]: (typeof terms)[number]): boolean =>
    part.isWhole && factor.isWhole;
  return [
    { terms: terms.filter(isWhole), constant: constant.floor() },
    { terms: terms.filter((term) => !isWhole(term)), constant: constant.minus(constant.floor()) },
  ];
}
