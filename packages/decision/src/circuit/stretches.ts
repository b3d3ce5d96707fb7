// A strict line of a table rules out all values but one. Taken value by value, thousands of those would
// need gates by the million, so each stretch is attached to a few nodes of a tree over the values.
import type { Literal } from '@klm/sat';
import { FALSE } from './constants.js';
import type { Logic } from './logic.js';

/** A gate that is about the cells from one to before another. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly gate: Literal;
}

/** By cell: that the gate of some stretch over it holds. */
export function coveredBy(logic: Logic, stretches: readonly Stretch[], size: number): Literal[] {
  const covered: Literal[] = [];
  function visit(from: number, to: number, above: Literal, near: readonly Stretch[]): void {
    const spans = (stretch: Stretch): boolean => stretch.from <= from && to <= stretch.to;
    const gate = logic.or([above, ...near.filter(spans).map((stretch) => stretch.gate)]);
    const rest = near.filter((one) => !spans(one) && one.from < to && from < one.to);
    if (rest.length === 0) {
      for (let cell = from; cell < to; cell++) covered.push(gate);
      return;
    }
    const middle = (from + to) >> 1;
    visit(from, middle, gate, rest);
    visit(middle, to, gate, rest);
  }
  visit(0, size, FALSE, stretches);
  return covered;
}
