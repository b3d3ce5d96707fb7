// Rows that share no coordinate are solved apart. Most sets of rows are then tiny, and many come again.
import { groupBy } from '@klm/common';
import { keyOfLinear } from '@klm/numbers';
import type { Coordinate, Form, Row } from './coordinates.js';

export interface Problem {
  /** In the order of their ids, so each comes after those that it is a function of. */
  readonly coordinates: readonly Coordinate[];
  readonly rows: readonly Row[];
  readonly key: string;
}

function coordinatesIn(forms: readonly Form[]): Coordinate[] {
  const coordinates: Coordinate[] = [];
  for (const { terms } of forms) for (const [coordinate] of terms) coordinates.push(coordinate);
  return coordinates;
}

const under = ({ rows, curve }: Coordinate): Coordinate[] =>
  coordinatesIn([...rows.map(({ form }) => form), ...(curve?.operands ?? [])]);

/** A row with no coordinate is a problem of its own. */
export function problemsOf(rows: readonly Row[]): Problem[] {
  const all = new Set(coordinatesIn(rows.map(({ form }) => form)));
  for (const coordinate of all) for (const other of under(coordinate)) all.add(other);
  const groupOf = new Map([...all].map((coordinate) => [coordinate, [coordinate]]));
  function join(coordinates: readonly Coordinate[]): void {
    const groups = new Set(coordinates.map((coordinate) => groupOf.get(coordinate)!));
    const joined = groups.size > 1 ? [...groups].flat() : [];
    for (const coordinate of joined) groupOf.set(coordinate, joined);
  }
  for (const { form } of rows) join(coordinatesIn([form]));
  for (const coordinate of all) join([coordinate, ...under(coordinate)]);
  const groups = groupBy(
    rows,
    ({ form }): Coordinate[] => groupOf.get(form.terms[0]?.[0] as Coordinate) ?? [],
  );
  return [...groups].map(([coordinates, own]) => {
    const keys = own.map(({ form, isStrict }) => `${keyOfLinear(form)}${isStrict ? '>' : ''}`);
    return {
      coordinates: coordinates.toSorted((a, b) => a.id - b.id),
      rows: [...own, ...coordinates.flatMap((coordinate) => coordinate.rows)],
      key: keys.sort().join(),
    };
  });
}
