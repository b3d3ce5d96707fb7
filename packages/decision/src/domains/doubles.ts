// A double stands for its shortest decimal.
import { Rational } from '@klm/numbers';
import { reaches, type Cut } from './cut.js';

const MAX_DECIMALS = 20;

/** The next number up or down that a double can hold. */
export function adjacent(number: number, direction: 1 | -1): number {
  if (number === 0) return direction * Number.MIN_VALUE;
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, number);
  bits.setBigInt64(0, bits.getBigInt64(0) + BigInt(direction * Math.sign(number)));
  return bits.getFloat64(0);
}

/** The least double that reaches a cut. */
export function firstDoubleOf(cut: Cut): number {
  const exact = cut.number.exactDouble();
  if (exact !== undefined) return cut.isPast ? adjacent(exact, 1) : exact;
  let double = cut.number.toNumber();
  const isReaching = (): boolean => !Number.isFinite(double) || reaches(Rational.of(double), cut);
  while (Number.isFinite(double) && isReaching()) double = adjacent(double, -1);
  while (!isReaching()) double = adjacent(double, 1);
  return double;
}

/** Numbers ever closer to one, from a step in its last written place: past 99.5 are 99.6 and 99.51. */
export function* stepsPast(number: number, direction: 1 | -1): Generator<number> {
  const written = /\.(\d+)/.exec(String(number))?.[1]?.length ?? 0;
  for (let decimals = written; decimals <= MAX_DECIMALS; decimals++) {
    yield Number((number + direction * 10 ** -decimals).toFixed(decimals)) + 0;
  }
}
