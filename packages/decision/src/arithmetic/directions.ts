// What to branch on. Branching on coordinates never ends on `x = 2 * a && x = 2 * b + 1`, which is long
// and thin. So the whole coordinates are changed for as many sums of them, which are all whole just when
// the coordinates are, and of which the first run across the thin directions (Hermite's normal form).
import { groupBy } from '@klm/common';
import {
  added,
  call,
  difference,
  keyOfLinear,
  linearOf,
  primitive,
  Rational,
  scaled,
} from '@klm/numbers';
import type { Coordinate, Form, Row } from './coordinates.js';
import type { Problem } from './problems.js';
import type { Grid } from './relaxation.js';

const MAX_GAPS = 16;

export const withoutConstant = ({ terms }: Form): Form => ({ terms, constant: Rational.ZERO });

/** The sums that some rows bound on both sides, the most tightly bound first. */
export function thinForms(rows: readonly Row[]): Form[] {
  const bounds = rows.map(({ form: whole }) => {
    const [factor, form] = primitive(withoutConstant(whole));
    return { form, isLower: factor.sign > 0, bound: whole.constant.negated().over(factor) };
  });
  const thin = [...groupBy(bounds, ({ form }) => keyOfLinear(form)).values()].flatMap((own) => {
    const lows = own.filter(({ isLower }) => isLower).map(({ bound }) => bound);
    const highs = own.filter(({ isLower }) => !isLower).map(({ bound }) => bound);
    if (lows.length === 0 || highs.length === 0) return [];
    const { form } = own[0]!;
    const steepest = call(
      'max',
      form.terms.map(([, factor]) => factor.abs()),
    );
    return { form, width: call('min', highs).minus(call('max', lows)).over(steepest) };
  });
  return thin.sort((a, b) => a.width.compare(b.width)).map(({ form }) => form);
}

/** @param thin - Sums that are bounded, the thinnest first. */
export function directionsOf({ coordinates }: Problem, thin: readonly Form[], grid: Grid): Form[] {
  const unitOf = (coordinate: Coordinate): Rational => grid(coordinate) ?? Rational.ONE;
  const basis = coordinates.map((one) => scaled(linearOf(one), Rational.ONE.over(unitOf(one))));
  const matrix = thin.map(({ terms }) => {
    const factors = new Map(terms);
    return coordinates.map((one) => factors.get(one)?.times(unitOf(one)) ?? Rational.ZERO);
  });
  const columns = [...coordinates.keys()];
  const fractional = columns.filter((column) => !grid(coordinates[column]!));
  const free = new Set(columns.filter((column) => grid(coordinates[column]!)));
  const placed: number[] = [];
  for (const [at, row] of matrix.entries()) {
    const pivot = fractional.find((column) => row[column]!.sign !== 0);
    if (pivot !== undefined) {
      for (const later of matrix.slice(at + 1)) {
        const times = later[pivot]!.over(row[pivot]!);
        for (const column of columns)
          later[column] = later[column]!.minus(row[column]!.times(times));
      }
      continue;
    }
    // Euclid's algorithm on the columns leaves the row one entry among those that are still free.
    const entries = (): number[] => [...free].filter((column) => row[column]!.sign !== 0);
    for (let left = entries(); left.length > 1; left = entries()) {
      const [least, ...others] = left.sort((a, b) => row[a]!.abs().compare(row[b]!.abs())) as [
        number,
        number,
      ];
      for (const column of others) {
        const times = row[column]!.over(row[least]!).rounded(0);
        for (const one of matrix.slice(at))
          one[column] = one[column]!.minus(one[least]!.times(times));
        basis[least] = added(basis[least]!, scaled(basis[column]!, times));
      }
    }
    const [column] = entries();
    if (column === undefined) continue;
    free.delete(column);
    placed.push(column);
  }
  return [...placed, ...free].map((column) => basis[column]!);
}

/**
 * The differences of floors that look like two versions of one. Rounding keeps the order of two numbers,
 * and only branching on the difference of their floors shows that.
 */
export function floorGapsOf({ coordinates }: Problem): Form[] {
  const floors = coordinates.filter(({ floorOf }) => floorOf);
  const areAlike = ({ terms: own }: Form, { terms: theirs }: Form): boolean =>
    own.some(([coordinate, factor]) =>
      theirs.some(([other, second]) =>
        other === coordinate ? factor.sign === second.sign : factor.equals(second),
      ),
    );
  const gaps = floors.flatMap((one, at) =>
    floors
      .slice(0, at)
      .filter((other) => areAlike(one.floorOf!, other.floorOf!))
      .map((other) => difference(linearOf(one), linearOf(other))),
  );
  return gaps.slice(0, MAX_GAPS);
}
