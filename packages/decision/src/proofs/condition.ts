// A short condition under which every case is like an example.
import { firstWhere } from '@klm/common';
import type { Literal } from '@klm/sat';
import type { Model } from '@klm/sat/internal';
import type { Logic } from '../circuit/logic.js';
import { minimalRefutation } from '../circuit/minimal.js';
import { cellsOf, complement, intersection, membersOf, only } from '../domains/cells.js';
import type { Cell, Cells } from '../domains/cells.js';

/** Something true of the example that a condition can ask for: an input's cell, a sum's, or an exact number. */
export interface Facet {
  /** The variable whose cells these are. An exact number has none. */
  readonly variable: number | undefined;
  readonly cell: Cell;
  readonly size: number;
  readonly isOrdered: boolean;
  within(cells: Cells): Literal;
  /** Only a list or a text is asked. */
  cellUnder?(assignment: Model): Cell;
}

export interface SpokenFacet extends Facet {
  /** That it is in some cells, as a rule set would say it. */
  describe(cells: Cells): string;
}

export type Condition<Kind extends Facet = SpokenFacet> = ReadonlyMap<Kind, Cells>;

/** A longer list is not searched for further values that would do as well. */
const MAX_WIDENED = 64;

export const gatesOf = (condition: Iterable<readonly [Facet, Cells]>): Literal[] =>
  [...condition].map(([facet, cells]) => facet.within(cells));

export const asFound = <Kind extends Facet>(facets: readonly Kind[]): Map<Kind, Cells> =>
  new Map(facets.map((facet) => [facet, only(facet.cell)]));

function widest(logic: Logic, facet: Facet, goal: Literal, gates: readonly Literal[]): Cells {
  const { cell, size, isOrdered } = facet;
  const fails = (range: Cells): boolean => logic.mayHold([-goal, ...gates, facet.within(range)]);
  if (isOrdered) {
    const from = firstWhere(0, cell, (start) => !fails([start, cell + 1]));
    return [from, firstWhere(cell + 1, size, (end) => fails([cell, end + 1]))];
  }
  if (size <= 2 || size > MAX_WIDENED) return only(cell);
  let range: Cells = [0, size];
  for (;;) {
    const result = logic.refute([-goal, ...gates, facet.within(range)]);
    if (result.outcome === 'unsatisfiable') break;
    const failing = facet.cellUnder!(result.candidate);
    if (failing === cell) return only(cell);
    range = intersection(range, complement(only(failing), size));
  }
  // A value that no valid case has here would hold too, but mislead.
  const occurs = (value: number): boolean => logic.mayHold([...gates, facet.within(only(value))]);
  return cellsOf(membersOf(range).filter(occurs));
}

/**
 * Cells for as few facets as will do, each as wide as it can be, under which a goal holds. The last
 * facets are the first to go.
 */
export function conditionOf<Kind extends Facet>(
  logic: Logic,
  facets: readonly Kind[],
  goal: Literal,
  given: readonly Literal[],
): Condition<Kind> {
  const all = new Map(facets.map((facet) => [facet, facet.within(only(facet.cell))]));
  const condition = asFound(minimalRefutation(logic, [-goal, ...given], all));
  for (const facet of condition.keys()) {
    const others = gatesOf([...condition].filter(([other]) => other !== facet));
    condition.set(facet, widest(logic, facet, goal, [...given, ...others]));
  }
  return condition;
}
