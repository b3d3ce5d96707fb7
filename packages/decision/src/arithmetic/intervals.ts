// Constant bounds on coordinates, by interval propagation over some rows.
import { call, difference, isConstant, negated, scaled } from '@klm/numbers';
import type { Rational } from '@klm/numbers';
import type { Coordinate, Form, Row } from './coordinates.js';
import { applied } from './curves.js';

/** A bound, with the rows from which it follows. A strict one is taken with its end. */
export interface Bound {
  readonly number: Rational;
  readonly rows: readonly Row[];
}

export interface Interval {
  readonly low: Bound | undefined;
  readonly high: Bound | undefined;
}

/** A bound travels through so many rows that stand in an unlucky order. */
const PASSES = 3;

const EVERYTHING: Interval = { low: undefined, high: undefined };

export const rowsOf = (bounds: readonly Bound[]): Row[] => [
  ...new Set(bounds.flatMap(({ rows }) => rows)),
];

function narrowed(a: Interval, b: Interval): Interval {
  const pick = (
    own: Bound | undefined,
    other: Bound | undefined,
    way: number,
  ): Bound | undefined =>
    !own || (other && other.number.compare(own.number) === way) ? other : own;
  return { low: pick(a.low, b.low, 1), high: pick(a.high, b.high, -1) };
}

/** The interval of a product or a quotient, from the corners of those of its operands. */
function atCorners(kind: 'product' | 'quotient', a: Interval, b: Interval): Interval {
  if (!a.low || !a.high || !b.low || !b.high) return EVERYTHING;
  if (kind === 'quotient' && b.low.number.sign * b.high.number.sign <= 0) return EVERYTHING;
  const corners = [a.low, a.high].flatMap((x) =>
    [b.low!, b.high!].map((y) => applied(kind, x.number, y.number)),
  );
  const rows = rowsOf([a.low, a.high, b.low, b.high]);
  return {
    low: { number: call('min', corners), rows },
    high: { number: call('max', corners), rows },
  };
}

function floored({ low, high }: Interval): Interval {
  const down = (bound: Bound | undefined): Bound | undefined =>
    bound && { ...bound, number: bound.number.floor() };
  return { low: down(low), high: down(high) };
}

/** What a row says of a form, where the row is `factor * form + rest >= 0` and the rest is at most a bound. */
function boundBy(row: Row, factor: Rational, rest: Bound): Interval {
  const bound = {
    number: rest.number.negated().over(factor),
    rows: [...new Set([row, ...rest.rows])],
  };
  return factor.sign > 0 ? { low: bound, high: undefined } : { low: undefined, high: bound };
}

export class Intervals {
  readonly #known = new Map<Coordinate, Interval>();

  constructor(
    coordinates: readonly Coordinate[],
    private readonly rows: readonly Row[],
  ) {
    for (let pass = 0; pass < PASSES; pass++) {
      for (const row of rows) this.#propagate(row);
      for (const coordinate of coordinates) {
        const { curve, floorOf } = coordinate;
        if (floorOf) this.#narrow(coordinate, floored(this.of(floorOf)));
        if (!curve || curve.kind === 'years') continue;
        this.#narrow(
          coordinate,
          atCorners(curve.kind, this.of(curve.operands[0]), this.of(curve.operands[1])),
        );
      }
    }
  }

  /** By its terms, and by the rows that are about the form as a whole. */
  of(form: Form): Interval {
    let interval = this.#byTerms(form);
    if (form.terms.length < 2) return interval;
    for (const row of this.rows) {
      const factor = row.form.terms[0]?.[1].over(form.terms[0]![1]);
      const rest = factor && difference(row.form, scaled(form, factor));
      if (rest && isConstant(rest))
        interval = narrowed(interval, boundBy(row, factor, { number: rest.constant, rows: [] }));
    }
    return interval;
  }

  #byTerms(form: Form): Interval {
    const low = this.#greatest(negated(form));
    return { low: low && { ...low, number: low.number.negated() }, high: this.#greatest(form) };
  }

  #greatest({ terms, constant }: Form): Bound | undefined {
    const bounds: Bound[] = [];
    let number = constant;
    for (const [coordinate, factor] of terms) {
      const bound = this.#known.get(coordinate)?.[factor.sign > 0 ? 'high' : 'low'];
      if (!bound) return undefined;
      bounds.push(bound);
      number = number.plus(bound.number.times(factor));
    }
    return { number, rows: rowsOf(bounds) };
  }

  #propagate(row: Row): void {
    const { terms, constant } = row.form;
    for (const term of terms) {
      const rest = this.#greatest({ terms: terms.filter((other) => other !== term), constant });
      if (rest) this.#narrow(term[0], boundBy(row, term[1], rest));
    }
  }

  #narrow(coordinate: Coordinate, interval: Interval): void {
    this.#known.set(coordinate, narrowed(this.#known.get(coordinate) ?? EVERYTHING, interval));
  }
}
