// The hull of the affected cases in a box: the smallest box that has them all.
import { firstWhere } from '@klm/common';
import type { Literal } from '@klm/sat';
import { cellsOf, membersOf, soleCell } from '../domains/cells.js';
import type { Cell, Cells } from '../domains/cells.js';
import type { Affected } from './affected.js';
import { endsOfSide, gateOfBox, withCuts } from './box.js';
import type { Box, Side } from './box.js';
import { thresholdOn } from './threshold.js';

/** Past so many questions about one list, the values that are still open stay in. */
const MAX_QUESTIONS = 128;

function possibleValues(affected: Affected, side: Side, gates: readonly Literal[]): Cells {
  let questions = 0;
  function among(cells: readonly Cell[]): readonly Cell[] {
    questions++;
    if (questions > MAX_QUESTIONS) return cells;
    if (
      !affected.mayMeet(
        [side.term.within(cellsOf(cells)), ...gates],
        affected.moveTo(side, cells[0]!),
      )
    )
      return [];
    if (cells.length === 1) return cells;
    const middle = cells.length >> 1;
    return [...among(cells.slice(0, middle)), ...among(cells.slice(middle))];
  }
  return cellsOf(among(membersOf(side.cells)));
}

function possibleRange(affected: Affected, side: Side, gates: readonly Literal[]): Cells {
  const [from, to] = side.cells as [number, number];
  const mayLie = (cells: Cells, tried: number): boolean =>
    affected.mayMeet([side.term.within(cells), ...gates], affected.moveTo(side, tried));
  const mayBeUpTo = (cell: number): boolean => mayLie([from, cell + 1], cell);
  const first = mayBeUpTo(from) ? from : firstWhere(from + 1, to - 1, mayBeUpTo);
  const isPastAll = (cell: number): boolean => !mayLie([cell, to], cell);
  const end = first + 1 >= to || !isPastAll(to - 1) ? to : firstWhere(first + 1, to - 1, isPastAll);
  return [Math.min(first, to - 1), end];
}

/** In the cells that the box has. */
export function hullOf(affected: Affected, box: Box): Box {
  const gates = [gateOfBox(affected.logic, box)];
  return box.map((side) => {
    if (soleCell(side.cells) !== undefined) return side;
    const possible = side.domain.isOrdered ? possibleRange : possibleValues;
    return { ...side, cells: possible(affected, side, gates) };
  });
}

/** Cuts each summed input of a hull where the affected cases end. */
export function tightened(affected: Affected, hull: Box): Box {
  const { logic } = affected;
  const gates = [gateOfBox(logic, hull)];
  return hull.map((side) => {
    if (!side.term.quantity) return side;
    const [lower, upper] = endsOfSide(side);
    const low = thresholdOn(affected, side, gates, -1);
    const high = thresholdOn(affected, side, gates, 1);
    const cuts = [low, high].filter((cut) => cut !== undefined);
    return cuts.length === 0 ? side : withCuts(logic, side, cuts, [low ?? lower, high ?? upper]);
  });
}
