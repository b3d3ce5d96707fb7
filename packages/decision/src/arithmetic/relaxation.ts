// Some rows over all fractions, on the simplex of @klm/numbers, which has only variables that are never
// negative, and no strict rows. So a coordinate is `anchor + (up - down) / scale`, with a scale of at
// least 1. Any room that a strict row has is then enough, since the scale can grow.
import type { Deadline } from '@klm/common';
import { commonStep, negated, Rational, Simplex, type Inequality } from '@klm/numbers';
import type { Coordinate, Form, Row } from './coordinates.js';

export type Point = ReadonlyMap<Coordinate, Rational>;

/** The step of which a coordinate must be a multiple, if it must. */
export type Grid = (coordinate: Coordinate) => Rational | undefined;

interface Scaled extends Inequality<number> {
  readonly weighted: readonly (readonly [variable: number, weight: bigint])[];
  readonly row: Row;
}

/** The variable for the scale, less 1. */
const SCALE = -1;
/** Any coordinate but an input moves in long strides, so the least point is the one with the nearest inputs. */
const STRIDE = Rational.power(6);

const strideOf = ({ accepts }: Coordinate): Rational => (accepts ? Rational.ONE : STRIDE);

export function valueAt({ terms, constant }: Form, point: Point): Rational {
  return terms.reduce((sum, [one, factor]) => sum.plus(point.get(one)!.times(factor)), constant);
}

/** The step in which a form moves, if all its coordinates have one. */
export function stepOf({ terms }: Form, grid: Grid): Rational | undefined {
  const steps = terms.map(([coordinate, factor]) => grid(coordinate)?.times(factor));
  return terms.length === 0 || steps.includes(undefined)
    ? undefined
    : commonStep(steps as Rational[]);
}

/** `2 * x + 4 * y >= 101` in whole numbers is `2 * x + 4 * y >= 102`. */
function tightened(row: Row, grid: Grid): Row {
  const step = stepOf(row.form, grid);
  if (!step) return row;
  const steps = row.form.constant.over(step);
  const whole = row.isStrict ? steps.ceil().minus(Rational.ONE) : steps.floor();
  return { form: { terms: row.form.terms, constant: whole.times(step) }, isStrict: false };
}

function scaledOf(row: Row, grid: Grid): Scaled {
  const { form, isStrict } = tightened(row, grid);
  const { terms } = form;
  const atAnchor = valueAt(form, new Map(terms.map(([one]) => [one, one.anchor])));
  const factors = terms.map(([coordinate, factor]) => factor.times(strideOf(coordinate)));
  const unit = terms.length > 0 ? commonStep([...factors, atAnchor]) : Rational.ONE;
  const whole = (number: Rational): bigint => number.over(unit).fraction()[0];
  const weighted = terms.flatMap(([{ id }], at): Scaled['weighted'] => [
    [2 * id, whole(factors[at]!)],
    [2 * id + 1, -whole(factors[at]!)],
  ]);
  const gap = (isStrict ? 1n : 0n) - whole(atAnchor);
  return { more: [], less: [], weighted: [...weighted, [SCALE, whole(atAnchor)]], gap, row };
}

export class Relaxation {
  private constructor(
    private readonly coordinates: readonly Coordinate[],
    private readonly grid: Grid,
    private readonly simplex: Simplex<number, Scaled>,
    private readonly rows: readonly Scaled[],
  ) {}

  static over(coordinates: readonly Coordinate[], grid: Grid, deadline: Deadline): Relaxation {
    const variables = [...coordinates.flatMap(({ id }) => [2 * id, 2 * id + 1]), SCALE];
    const simplex = new Simplex<number, Scaled>(deadline).with(variables);
    return new Relaxation(coordinates, grid, simplex, []);
  }

  /** This with some more rows, or else rows that cannot hold together. */
  with(added: readonly Row[]): Relaxation | Row[] {
    const rows = [...added.map((row) => scaledOf(row, this.grid)), ...this.rows];
    const simplex = this.simplex.copy();
    for (;;) {
      const broken = rows.find((row) => !simplex.meets(row));
      if (!broken) return new Relaxation(this.coordinates, this.grid, simplex, rows);
      const conflict = simplex.enforce(broken);
      if (conflict) return conflict.map(({ row }) => row);
    }
  }

  admits(added: readonly Row[]): boolean {
    return this.with(added) instanceof Relaxation;
  }

  implies({ form, isStrict }: Row): boolean {
    return !this.admits([{ form: negated(form), isStrict: !isStrict }]);
  }

  point(): Point {
    const values = this.simplex.values();
    const scale = this.simplex.denominator + values.get(SCALE)!;
    return new Map(
      this.coordinates.map((coordinate) => {
        const { id, anchor } = coordinate;
        const moved = Rational.ratio(values.get(2 * id)! - values.get(2 * id + 1)!, scale);
        return [coordinate, anchor.plus(moved.times(strideOf(coordinate)))];
      }),
    );
  }
}
