// Whom a change, a gap or a conflict affects: a condition on inputs alone that all its cases meet.
import { keyOfLinear } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { BoundAtom } from '../arithmetic/bounds.js';
import type { Logic } from '../circuit/logic.js';
import { partsOf } from '../circuit/simulation.js';
import type { Step } from '../circuit/simulation.js';
import { settledOr } from '../circuit/unsettled.js';
import type { Cells } from '../domains/cells.js';
import type { Cut } from '../domains/cut.js';
import type { Space, Witness } from '../proofs/space.js';
import { Affected } from './affected.js';
import {
  endsOfSide,
  gateOfBox,
  gateOfBoxes,
  gateOfSide,
  textOfBoxes,
  wholeSide,
  withCuts,
} from './box.js';
import type { Box, Ruler } from './box.js';
import { carved, exactCover } from './cover.js';
import { hullOf, tightened } from './hull.js';

export interface Whom {
  /** A condition on inputs alone, with up to eight alternatives, that every affected case meets. */
  readonly within: string;
  /** Whether it is proved that every valid case that meets it is affected. */
  readonly withinExact: boolean;
}

/** A lone number is cut anew so many times, in search of an exact cover. */
const MAX_REFINEMENTS = 3;

/** The assignments that the theory of sums looks at for one description. Any bound that it has not proved by then is left out. */
export const PATIENCE = 400;

/** The cut that a bound atom makes, if it is about one input alone. */
function cutOn({ term }: Ruler, atom: BoundAtom): Cut[] {
  const isOwn = keyOfLinear(atom.slack.form) === keyOfLinear(term.quantity!());
  return isOwn ? [{ number: atom.number, isPast: atom.isPast }] : [];
}

/** All that a goal rests on. */
function coneOf(goal: Literal, logic: Logic): Set<Step> {
  const cone = new Set<Step>([Math.abs(goal)]);
  for (const step of cone) for (const part of partsOf(step, logic)) cone.add(part);
  return cone;
}

/** All cases, as a box over the inputs in a cone. Each number is cut wherever the cone compares it. */
function boxOfAll({ logic, axes, terms }: Space, cone: ReadonlySet<Step>): Box {
  const atoms = [...cone].flatMap(
    (step) => (typeof step === 'number' && logic.boundAtomOf(step)) || [],
  );
  return terms.flatMap((term, input) => {
    if (!term.isAmong(cone)) return [];
    const side = wholeSide({ input, domain: axes[input]!.domain, term });
    return term.quantity
      ? withCuts(
          logic,
          side,
          atoms.flatMap((atom) => cutOn(side, atom)),
        )
      : side;
  });
}

/** The rulers with further cuts, where the affected cases of a box end, and where the others do. */
function refined(affected: Affected, rulers: Box, mixed: Box): Box {
  const { space, logic, goal } = affected;
  const other = settledOr(
    () => space.find([-goal, gateOfBox(logic, mixed)], 1),
    () => undefined,
  );
  const kinds = other ? [affected, new Affected(space, -goal, other)] : [affected];
  const hulls = kinds.map((kind) => tightened(kind, mixed));
  return rulers.map((side, at) => {
    if (!side.term.quantity) return side;
    const cuts = hulls.flatMap((hull) => endsOfSide(hull[at]!));
    return withCuts(
      logic,
      side,
      cuts.filter((cut) => cut !== undefined),
    );
  });
}

function exactBoxes(
  affected: Affected,
  hull: Box,
  cone: ReadonlySet<Step>,
): readonly Box[] | undefined {
  if (affected.includesAll(hull.map(gateOfSide))) return [hull];
  // With several numbers a border within a cell is mostly a slope, and with rounding it is ragged.
  const isRounded = [...cone].some((step) => typeof step !== 'number' && step.kind === 'floor');
  const canFollow = !isRounded && hull.filter(({ term }) => term.quantity).length === 1;
  let rulers = hull;
  for (let round = 0; ; round++) {
    const covering = exactCover(affected, rulers);
    if (covering.outcome === 'exact') return covering.boxes;
    if (covering.outcome === 'none' || !canFollow || round === MAX_REFINEMENTS) return undefined;
    rulers = refined(affected, rulers, covering.box);
  }
}

/** A box without the bounds that follow from its others and the constraints. */
function plainly({ logic }: Space, box: Box): Box {
  let kept = box;
  for (const at of [...box.keys()].reverse()) {
    const { size, isOrdered } = box[at]!.domain;
    const loosenings = isOrdered
      ? [(cells: Cells): Cells => cells.with(0, 0), (cells: Cells): Cells => cells.with(-1, size)]
      : [(): Cells => [0, size]];
    for (const loosened of loosenings) {
      const side = kept[at]!;
      const looser = kept.with(at, { ...side, cells: loosened(side.cells) });
      if (!logic.mayHold([gateOfBox(logic, looser), -gateOfSide(side)])) kept = looser;
    }
  }
  return kept;
}

function inOrderOfCells(a: Box, b: Box): number {
  const place = a.findIndex((side, at) => side.cells[0] !== b[at]!.cells[0]);
  return place < 0 ? 0 : a[place]!.cells[0]! - b[place]!.cells[0]!;
}

function described(affected: Affected): Whom {
  const { space, goal } = affected;
  const cone = coneOf(goal, space.logic);
  const hull = tightened(affected, hullOf(affected, boxOfAll(space, cone)));
  const exact = exactBoxes(affected, hull, cone);

  const rough = (exact ?? carved(affected, hull)).toSorted(inOrderOfCells);
  const boxes = exact || rough.length === 1 ? rough : rough.map((box) => tightened(affected, box));
  const withinExact =
    exact !== undefined || affected.includesAll([gateOfBoxes(space.logic, boxes)]);
  return {
    within: textOfBoxes(
      boxes.map((box) => plainly(space, box)),
      space.axes,
    ),
    withinExact,
  };
}

/** @param witness - That of the goal, or of a part of it. */
export function whomOf(space: Space, goal: Literal, witness: Witness): Whom {
  if (witness.hasOthers === false && witness.isOnInputs)
    return { within: witness.condition, withinExact: true };
  return space.logic.briefly(PATIENCE, () => described(new Affected(space, goal, witness.found)));
}
