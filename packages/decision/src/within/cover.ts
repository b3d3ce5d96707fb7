// Several boxes in place of one hull: an exact cover where there is a small one, or else the hull with
// its largest empty corners cut off.
import type { Literal } from '@klm/sat';
import { TRUE } from '@klm/sat/internal';
import { picker } from '../arithmetic/probe.js';
import {
  cellAt,
  complement,
  intersection,
  membersOf,
  overlap,
  rangesOf,
  union,
} from '../domains/cells.js';
import type { Cells } from '../domains/cells.js';
import { conditionOf } from '../proofs/condition.js';
import type { Facet } from '../proofs/condition.js';
import type { Affected } from './affected.js';
import { boxAround, gateOfBox, gateOfBoxes, gateOfSide, wholeSide } from './box.js';
import type { Box, Ruler } from './box.js';
import { hullOf } from './hull.js';

export const MAX_BOXES = 8;
/** Some of these may prove needless once all are known. */
const MAX_DRAFTS = 12;
const SAMPLES = 64;
/** Cutting ends after so many samples whose cells have both kinds of case. */
const MAX_MISSES = 6;

/** Widens the box around one case for as long as a gate holds in all of it. */
function widened({ space, logic }: Affected, box: Box, gate: Literal): Box {
  const facets = box.map(({ input, domain, term, cells }): Facet => ({
    variable: input,
    cell: cellAt(cells[0]!),
    size: domain.size,
    isOrdered: domain.isOrdered,
    within: (some) => term.within(some),
    cellUnder: (assignment) => space.terms[input]!.cellUnder(assignment),
  }));
  const condition = conditionOf(logic, facets, gate, []);
  return box.map((side, at) => ({
    ...side,
    cells: condition.get(facets[at]!) ?? wholeSide(side).cells,
  }));
}

function withoutNeedless(affected: Affected, boxes: readonly Box[]): Box[] {
  let kept = [...boxes];
  for (const box of boxes) {
    const others = kept.filter((other) => other !== box);
    const isAlone = [gateOfBox(affected.logic, box), -gateOfBoxes(affected.logic, others)];
    if (!affected.mayMeet(isAlone)) kept = others;
  }
  return kept;
}

/** Two boxes as one, if they differ in one side alone, and that can still be said by a conjunction. */
function joined(a: Box, b: Box): Box | undefined {
  const [place, ...more] = [...a.keys()].filter(
    (at) => a[at]!.cells.join() !== b[at]!.cells.join(),
  );
  if (place === undefined || more.length > 0) return undefined;
  const side = a[place]!;
  const cells = union([side.cells, b[place]!.cells]);
  const isOneValue = (hole: Cells): boolean => side.domain.describe('', hole)[0]!.operator === '=';
  const canBeSaid = !side.domain.isOrdered || rangesOf(cells.slice(1, -1)).every(isOneValue);
  return canBeSaid ? a.with(place, { ...side, cells }) : undefined;
}

function merged(boxes: readonly Box[]): Box[] {
  const result: Box[] = [];
  for (const box of boxes) {
    const place = result.findIndex((earlier) => joined(earlier, box));
    if (place < 0) result.push(box);
    else result[place] = joined(result[place]!, box)!;
  }
  return result;
}

export type Covering =
  | { readonly outcome: 'exact'; readonly boxes: readonly Box[] }
  /** These cells have cases that are affected, and perhaps some that are not. */
  | { readonly outcome: 'mixed'; readonly box: Box }
  | { readonly outcome: 'none' };

/** Boxes that have just the affected cases. */
export function exactCover(affected: Affected, rulers: readonly Ruler[]): Covering {
  const { logic, goal } = affected;
  const drafts: Box[] = [];
  for (let rest = TRUE; affected.mayMeet([rest]); rest = -gateOfBoxes(logic, drafts)) {
    const found = drafts.length < MAX_DRAFTS ? affected.find([rest]) : undefined;
    if (!found) return { outcome: 'none' };
    const box = boxAround(found, rulers);
    if (!affected.includesAll(box.map(gateOfSide))) return { outcome: 'mixed', box };
    drafts.push(widened(affected, box, goal));
  }
  const boxes = merged(withoutNeedless(affected, drafts));
  return boxes.length <= MAX_BOXES ? { outcome: 'exact', boxes } : { outcome: 'none' };
}

/** The parts of a box that lie outside another, each by one side. They may overlap. */
function outside(box: Box, corner: Box): Box[] {
  if (box.some(({ cells }, at) => !overlap(cells, corner[at]!.cells))) return [box];
  return box.flatMap((side, at) => {
    const rest = intersection(side.cells, complement(corner[at]!.cells, side.domain.size));
    const pieces = side.domain.isOrdered || rest.length === 0 ? rangesOf(rest) : [rest];
    return pieces.map((cells) => box.with(at, { ...side, cells }));
  });
}

/** Boxes that have all the affected cases of a hull, and fewer others. Sampling meets the largest corners first. */
export function carved(affected: Affected, hull: Box): Box[] {
  const { space, goal } = affected;
  const pick = picker();
  const [start] = affected.knownWith([]);
  let boxes = [hull];
  let misses = 0;
  for (let sample = 0; sample < SAMPLES && misses < MAX_MISSES; sample++) {
    const found = pick(boxes).reduce(
      (one, side) => affected.moveTo(side, pick(membersOf(side.cells)))(one),
      start!,
    );
    if (!space.simulate(found).meets([-goal])) continue;
    const around = boxAround(found, hull);
    if (affected.mayMeet(around.map(gateOfSide))) {
      misses++;
      continue;
    }
    const corner = widened(affected, around, -goal);
    const pieces = boxes.flatMap((box) => outside(box, corner));
    const needed = pieces.length > 2 * MAX_BOXES ? pieces : withoutNeedless(affected, pieces);
    if (needed.length > MAX_BOXES) misses++;
    else boxes = needed.map((box) => (boxes.includes(box) ? box : hullOf(affected, box)));
  }
  return boxes;
}
