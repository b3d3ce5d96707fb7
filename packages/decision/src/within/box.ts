// A box asks each input to lie in some cells. It is one alternative of a condition on inputs alone.
import type { Literal } from '@klm/sat';
import { TRUE } from '@klm/sat/internal';
import { writeComparison } from '@klm/syntax/internal';
import type { Comparison } from '@klm/syntax/internal';
import type { Logic } from '../circuit/logic.js';
import { measured } from '../circuit/terms.js';
import type { Found, Term } from '../circuit/terms.js';
import { only, rangesOf } from '../domains/cells.js';
import type { Cell, Cells } from '../domains/cells.js';
import type { Cut } from '../domains/cut.js';
import type { Domain } from '../domains/domain.js';
import type { Scale } from '../domains/scale.js';
import type { Axis } from '../proofs/space.js';

/** One input, cut into cells. A summed one can be cut anywhere. */
export interface Ruler {
  readonly input: number;
  readonly domain: Domain;
  readonly term: Term;
}

export interface Side extends Ruler {
  readonly cells: Cells;
}

/** The boxes of one goal all have a side for the same inputs, in order. */
export type Box = readonly Side[];

export const wholeSide = (ruler: Ruler): Side => ({ ...ruler, cells: [0, ruler.domain.size] });

export const gateOfSide = ({ term, cells }: Side): Literal => term.within(cells);

export const gateOfBox = (logic: Logic, box: Box): Literal => logic.and(box.map(gateOfSide));

export const gateOfBoxes = (logic: Logic, boxes: readonly Box[]): Literal =>
  logic.or(boxes.map((box) => gateOfBox(logic, box)));

/** The cuts at the ends of a side of a summed input. */
export function endsOfSide({
  domain,
  cells,
}: Side): [lower: Cut | undefined, upper: Cut | undefined] {
  const { cuts } = domain as Scale;
  return [cuts[cells[0]! - 1], cuts[cells.at(-1)! - 1]];
}

/** The same side of a summed input, in finer cells. */
export function withCuts(
  logic: Logic,
  side: Side,
  cuts: readonly Cut[],
  [lower, upper] = endsOfSide(side),
): Side {
  const domain = (side.domain as Scale).withCuts(cuts);
  const term = measured(logic, domain, { quantity: side.term.quantity!(), hasValue: TRUE });
  return { input: side.input, domain, term, cells: domain.cellsBetween(lower, upper) };
}

export function cellOn({ input, domain }: Ruler, { cells, numbers }: Found): Cell {
  const number = numbers[input];
  return number ? (domain as Scale).cellOfNumber(number) : cells[input]!;
}

/** The smallest box that has a case. */
export function boxAround(found: Found, rulers: readonly Ruler[]): Box {
  return rulers.map((ruler) => ({ ...ruler, cells: only(cellOn(ruler, found)) }));
}

/** The ranges of an ordered side may have single values between them. */
function comparisonsOf({ domain, cells }: Side, name: string): Comparison[] {
  if (cells.length === 2 && cells[0] === 0 && cells[1] === domain.size) return [];
  if (!domain.isOrdered) return domain.describe(name, cells);
  const span = [cells[0]!, cells.at(-1)!];
  const holes = rangesOf(cells.slice(1, -1)).flatMap((hole) => domain.describe(name, hole));
  return [
    ...domain.describe(name, span),
    ...holes.map((hole): Comparison => ({ ...hole, operator: '!=' })),
  ];
}

export function textOfBoxes(boxes: readonly Box[], axes: readonly Axis[]): string {
  const textOfSide = (side: Side): string[] => {
    const { name, type } = axes[side.input]!;
    return comparisonsOf(side, name).map((one) => writeComparison(one, type));
  };
  return boxes.map((box) => box.flatMap(textOfSide).join(' && ') || 'true').join(' || ');
}
