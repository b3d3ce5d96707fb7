// Where products are about, the quickest way to an example is often to try inputs and work all else out
// from them. This walks from the simplex's point, and keeps each step that breaks no more rows.
import { call, linearOf, Rational } from '@klm/numbers';
import type { Coordinate } from './coordinates.js';
import { valueOnCurve } from './curves.js';
import { Intervals } from './intervals.js';
import type { Problem } from './problems.js';
import { valueAt } from './relaxation.js';
import type { Point } from './relaxation.js';

const MAX_STEPS = 400;
const MAX_CORNERS = 64;
const MOVES = [1, -1, 2, 1, -1, 5, -2, 10, -10, 100, 1000, -100].map((move) => Rational.of(move));

/** Picks items as if by chance, but the same ones each time, so that results can be repeated. */
export function picker(): <Item>(items: readonly Item[]) => Item {
  let seed = 1;
  return (items) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return items[seed % items.length]!;
  };
}

/** The point that some inputs give, and how many rows it breaks. */
function outcomeOf({ coordinates, rows }: Problem, inputs: Point): [point: Point, broken: number] {
  const point = new Map(inputs);
  for (const coordinate of coordinates) {
    const { floorOf, curve } = coordinate;
    if (floorOf) point.set(coordinate, call('floor', [valueAt(floorOf, point)]));
    if (curve) point.set(coordinate, valueOnCurve(curve, point));
  }
  const broken = rows.filter(({ form, isStrict }) => valueAt(form, point).sign < Number(isStrict));
  return [point, broken.length];
}

/** A point that meets every row and lies on every curve, with inputs that a person can type, if one is met. */
export function probe(problem: Problem, start: Point): Point | undefined {
  const inputs = problem.coordinates.filter(({ accepts }) => accepts);
  const typed = (input: Coordinate, number: Rational): Rational =>
    input.accepts!(number) ? number : input.anchor;
  let present = new Map(inputs.map((one) => [one, typed(one, start.get(one)!.rounded(0))]));
  let [point, broken] = outcomeOf(problem, present);
  const pick = picker();
  for (let step = 0; broken > 0 && step < MAX_STEPS; step++) {
    const next = new Map(present);
    for (const input of step % 3 === 2 ? [pick(inputs), pick(inputs)] : [pick(inputs)]) {
      const unit =
        input.isWhole || 2 * step < MAX_STEPS ? Rational.ONE : Rational.power(pick([-1, -2]));
      next.set(input, typed(input, present.get(input)!.plus(pick(MOVES).times(unit))));
    }
    const [tried, count] = outcomeOf(problem, next);
    if (count <= broken) [present, point, broken] = [next, tried, count];
  }
  return broken === 0 ? point : undefined;
}

/** A product is greatest and least where its factors are at their bounds, so those points are tried first. */
export function atCorner(problem: Problem): Point | undefined {
  const intervals = new Intervals(problem.coordinates, problem.rows);
  let corners: Point[] = [new Map()];
  for (const input of problem.coordinates.filter(({ accepts }) => accepts)) {
    const { low, high } = intervals.of(linearOf(input));
    // A bound may be strict, and then a step inside it is tried.
    const ends = [
      low?.number,
      high?.number,
      low?.number.plus(Rational.ONE),
      high?.number.minus(Rational.ONE),
    ].filter((end) => end !== undefined);
    const typed = ends.filter((end) => (end.isWhole || !input.isWhole) && input.accepts!(end));
    const numbers = typed.length > 0 ? typed : [input.anchor];
    corners = corners
      .flatMap((corner) => numbers.map((number) => new Map(corner).set(input, number)))
      .slice(0, MAX_CORNERS);
  }
  return corners
    .map((corner) => outcomeOf(problem, corner))
    .find(([, broken]) => broken === 0)?.[0];
}
