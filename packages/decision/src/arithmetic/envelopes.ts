// Rows that a product, a quotient or a floor keeps, given constant bounds on its operands.
import { combined, linearOf, Rational, scaled, shifted } from '@klm/numbers';
import { literalsOf } from './coordinates.js';
import type { Coordinate, Curve, Form, Row } from './coordinates.js';
import { Intervals, rowsOf } from './intervals.js';
import type { Bound, Interval } from './intervals.js';

function following(form: Form, premises: readonly Row[]): Row {
  return { form, isStrict: false, because: { literals: literalsOf(premises), others: [] } };
}

/** Each bound of an interval, with the sign of a number's distance from it. */
function endsOf({ low, high }: Interval): (readonly [bound: Bound, sign: number])[] {
  return [...(low ? [[low, 1] as const] : []), ...(high ? [[high, -1] as const] : [])];
}

/** McCormick's envelope of `product = x * y`: the distances of x and y from their bounds have a product of known sign. */
function envelopeOf(product: Form, x: Form, y: Form, intervals: Intervals): Row[] {
  const others = endsOf(intervals.of(y));
  return endsOf(intervals.of(x)).flatMap(([a, xSign]) =>
    others.map(([b, ySign]) => {
      const distances = combined(
        [
          [product, Rational.ONE],
          [y, a.number.negated()],
          [x, b.number.negated()],
        ],
        a.number.times(b.number),
      );
      return following(scaled(distances, Rational.of(xSign * ySign)), rowsOf([a, b]));
    }),
  );
}

/** A quotient is a factor of its dividend, wherever its divisor cannot be 0. */
function ofQuotient(
  quotient: Form,
  [dividend, divisor]: Curve['operands'],
  intervals: Intervals,
): Row[] {
  const awayFromZero = endsOf(intervals.of(divisor)).find(
    ([{ number }, sign]) => number.sign === sign,
  );
  if (!awayFromZero) return [];
  const rows = envelopeOf(dividend, quotient, divisor, intervals);
  return rows.map((row) => following(row.form, [row, ...awayFromZero[0].rows]));
}

export function envelopesOf(coordinates: readonly Coordinate[], rows: readonly Row[]): Row[] {
  const curved = coordinates.filter(({ curve }) => curve && curve.kind !== 'years');
  if (curved.length === 0) return [];
  const intervals = new Intervals(coordinates, rows);
  return curved.flatMap((coordinate) => {
    const { kind, operands } = coordinate.curve!;
    const own = linearOf(coordinate);
    return kind === 'product'
      ? envelopeOf(own, ...operands, intervals)
      : ofQuotient(own, operands, intervals);
  });
}

/** Branching alone is slow to find out how little room a chain of roundings has. */
export function floorBoundsOf(coordinates: readonly Coordinate[], rows: readonly Row[]): Row[] {
  const intervals = new Intervals(coordinates, rows);
  const floors = coordinates.filter(({ floorOf }) => floorOf).map(linearOf);
  return floors.flatMap((floor) =>
    endsOf(intervals.of(floor)).map(([bound, sign]) =>
      following(scaled(shifted(floor, bound.number.negated()), Rational.of(sign)), bound.rows),
    ),
  );
}
