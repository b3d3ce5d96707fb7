// A product, a quotient or a number of years can be stated in rows once one of its operands is fixed.
import { firstWhere } from '@klm/common';
import { call, constantOf, linearOf, Rational, scaled, shifted, yearsBetween } from '@klm/numbers';
import { above, atLeast, equal } from './coordinates.js';
import type { Coordinate, Curve, Row } from './coordinates.js';
import { stepOf, valueAt } from './relaxation.js';
import type { Grid, Point, Relaxation } from './relaxation.js';

export type Curved = Coordinate & { readonly curve: Curve };
type Side = 0 | 1;

/** An operand with no more values than this on either side of the present one is tried with each. */
const FEW = Rational.of(64);
const PLAIN_GUESSES = [1, 2, 10, 100, 1000, -1].map((number) => Rational.of(number));
/** Far outside the dates that a case can give, and well inside those that `Date` can hold. */
const MAX_DAY = 10_000_000;

const sidesOf = ({ kind }: Curve): Side[] => (kind === 'quotient' ? [1] : [0, 1]);

function operandsAt({ operands }: Curve, point: Point): [Rational, Rational] {
  return [valueAt(operands[0], point), valueAt(operands[1], point)];
}

/** A quotient by 0 is 0. */
export function applied(kind: Curve['kind'], a: Rational, b: Rational): Rational {
  if (kind === 'product') return a.times(b);
  if (kind === 'quotient') return b.sign === 0 ? b : a.over(b);
  return call('years', [a, b]);
}

/** The value of a curve, given its operands at a point. */
export function valueOnCurve(curve: Curve, point: Point): Rational {
  return applied(curve.kind, ...operandsAt(curve, point));
}

export function isOnCurve(coordinate: Curved, point: Point): boolean {
  return (
    isInCalendar(coordinate, point) &&
    point.get(coordinate)!.equals(valueOnCurve(coordinate.curve, point))
  );
}

/** The years between a fixed day and another. Going back from a later date is going forwards with the sign turned. */
function yearsAway(fixed: number, way: 1 | -1, day: number): number {
  return way > 0 ? yearsBetween(fixed, day) : yearsBetween(-day, fixed);
}

/** The first day, counted one way from a fixed one, that is so many years from it. */
export function firstDayWith(years: number, fixed: number, way: 1 | -1): number {
  return (
    firstWhere(0, 4 * MAX_DAY, (at) => yearsAway(fixed, way, at - 2 * MAX_DAY) >= years) -
    2 * MAX_DAY
  );
}

/** Years pass a count on just one day of the other date. The present point lies on the wrong side of it. */
function aroundAnniversary(coordinate: Curved, side: Side, fixed: number, point: Point): Row[][] {
  const own = linearOf(coordinate);
  const other = coordinate.curve.operands[1 - side]!;
  const way = side === 0 ? 1 : -1;
  const present = way * valueAt(other, point).toNumber();
  const count = Math.max(point.get(coordinate)!.toNumber(), yearsAway(fixed, way, present));
  const first = firstDayWith(count, fixed, way);
  const years = constantOf(Rational.of(count));
  const day = constantOf(Rational.of(first));
  const moving = scaled(other, Rational.of(way));
  return [
    [atLeast(own, years), atLeast(moving, day)],
    [above(years, own), above(day, moving)],
  ];
}

/** Branches that between them have all the points on a curve at which one operand has a value. */
function fixing(coordinate: Curved, side: Side, value: Rational, point: Point): Row[][] {
  const { kind, operands } = coordinate.curve;
  const own = linearOf(coordinate);
  const other = operands[1 - side]!;
  const isFixed = equal(operands[side], constantOf(value));
  if (kind === 'years')
    return aroundAnniversary(coordinate, side, value.toNumber(), point).map((rows) => [
      ...isFixed,
      ...rows,
    ]);
  if (kind === 'product' || value.sign === 0)
    return [[...isFixed, ...equal(own, scaled(other, value))]];
  return [[...isFixed, ...equal(scaled(own, value), other)]];
}

function isInCalendar({ curve }: Curved, point: Point): boolean {
  const isNear = (day: Rational): boolean => Math.abs(day.toNumber()) < MAX_DAY;
  return curve.kind !== 'years' || operandsAt(curve, point).every(isNear);
}

/** Branches that leave out no point on the curve, if some operand has only a few values left. */
export function allBranches(
  coordinate: Curved,
  relaxation: Relaxation,
  point: Point,
  grid: Grid,
): Row[][] | undefined {
  if (!isInCalendar(coordinate, point)) return undefined;
  for (const side of sidesOf(coordinate.curve)) {
    const operand = coordinate.curve.operands[side];
    const value = valueAt(operand, point);
    const present = constantOf(value);
    const room = stepOf(operand, grid)?.times(FEW) ?? Rational.ZERO;
    const beyond = [above(operand, shifted(present, room)), above(present, shifted(operand, room))];
    if (beyond.some((row) => relaxation.admits([row]))) continue;
    const others = [[above(operand, present)], [above(present, operand)]];
    return [...fixing(coordinate, side, value, point), ...others];
  }
  return undefined;
}

/** Values for an operand that would keep the curve near the point, and then some plain ones. */
function guessesFor(coordinate: Curved, side: Side, point: Point): Rational[] {
  const { curve } = coordinate;
  const own = point.get(coordinate)!;
  const other = operandsAt(curve, point)[1 - side]!;
  if (curve.kind === 'years') return [];
  const [above, below] = curve.kind === 'product' ? [own, other] : [other, own];
  const root = Math.sqrt(Math.abs(own.toNumber()));
  const roots = curve.kind === 'product' && Number.isFinite(root) ? [root, -root] : [];
  return [
    ...(below.sign === 0 ? [] : [above.over(below)]),
    ...roots.map((number) => Rational.of(number).rounded(6)),
    ...PLAIN_GUESSES,
  ];
}

/** Branches in which an operand is fixed at a guess. They may miss every point on the curve. */
export function someBranches(coordinate: Curved, point: Point, grid: Grid): Row[][] {
  if (!isInCalendar(coordinate, point)) return [];
  const { curve } = coordinate;
  const present = operandsAt(curve, point);
  const tries = sidesOf(curve).map((side): [Side, Rational] => [side, present[side]]);
  for (const side of sidesOf(curve)) {
    const step = stepOf(curve.operands[side], grid);
    for (const guess of guessesFor(coordinate, side, point)) {
      const steps = step && guess.minus(present[side]).over(step);
      const near =
        steps &&
        [steps.ceil(), steps.floor()].map((count) => present[side].plus(count.times(step)));
      for (const value of near ?? [guess]) tries.push([side, value]);
    }
  }
  const distinct = new Map(tries.map((one) => [`${one[0]} ${one[1].key}`, one]));
  return [...distinct.values()].flatMap(([side, value]) => fixing(coordinate, side, value, point));
}
