// The searches that a problem gets, the cheapest first.
import type { Deadline } from '@klm/common';
import { Rational } from '@klm/numbers';
import { isOnCurve } from './curves.js';
import { envelopesOf, floorBoundsOf } from './envelopes.js';
import { atCorner, probe } from './probe.js';
import type { Problem } from './problems.js';
import { Relaxation } from './relaxation.js';
import type { Grid, Point } from './relaxation.js';
import { isCurved, Search } from './search.js';
import type { Effort, Searched } from './search.js';

const GLANCE: Effort = { steps: 16, depth: 16, isThorough: false };
const BRIEF: Effort = { steps: 60, depth: 30, isThorough: false };
const AMONG_CURVES: Effort = { steps: 120, depth: 60, isThorough: false };
const QUICK: Effort = { steps: 300, depth: 60, isThorough: false };
const THOROUGH: Effort = { steps: 4000, depth: 300, isThorough: true };
/** The places to which an example is sought, in turn. */
const PLACES = [0, 1, 2, 3, 4, 6, 9, 12, 15];
const FEW_PLACES = [0, 2, 6];

const wholeNumbers: Grid = ({ isWhole }) => (isWhole ? Rational.ONE : undefined);

function withRows(problem: Problem, implied: typeof envelopesOf): Problem {
  const { coordinates, rows } = problem;
  return { ...problem, rows: [...rows, ...implied(coordinates, rows)] };
}

function probed(problem: Problem, deadline: Deadline): Point | undefined {
  const relaxation = Relaxation.over(problem.coordinates, wholeNumbers, deadline).with(
    problem.rows,
  );
  return Array.isArray(relaxation) ? undefined : probe(problem, relaxation.point());
}

/** A few steps of {@link solved}. */
export function glanceAt(problem: Problem, deadline: Deadline): Searched {
  return new Search(withRows(problem, envelopesOf), wholeNumbers, GLANCE, false, deadline).run();
}

/**
 * Looks for rows that cannot hold together. A point that it finds instead may be off the curves.
 *
 * @param isBrief - Whether it gives up early, since little depends on the answer.
 */
export function solved(problem: Problem, deadline: Deadline, isBrief = false): Searched {
  let result = glanceAt(problem, deadline);
  if (result.kind !== 'gave up') return result;
  const point = probed(problem, deadline);
  if (point) return { kind: 'found', point };
  const bounded = withRows(withRows(problem, floorBoundsOf), envelopesOf);
  const efforts = problem.coordinates.some(isCurved) ? [QUICK] : [QUICK, THOROUGH];
  for (const effort of isBrief ? [BRIEF] : efforts) {
    result = new Search(bounded, wholeNumbers, effort, false, deadline).run();
    if (result.kind !== 'gave up') break;
  }
  return result;
}

/**
 * A point whose inputs a person can type, with as few decimals as will do, if one is found.
 *
 * @param searched - What {@link solved} gave.
 */
export function exampleOf(
  problem: Problem,
  searched: Searched,
  deadline: Deadline,
  isBrief: boolean,
): Point | undefined {
  const inputs = problem.coordinates.filter(({ accepts }) => accepts);
  const curves = problem.coordinates.filter(isCurved);
  const canBeTyped = (point: Point): boolean =>
    inputs.every((input) => input.accepts!(point.get(input)!));
  function toPlaces(places: number, efforts: readonly Effort[]): Point | undefined {
    const step = Rational.power(-places);
    const grid: Grid = (one) => wholeNumbers(one) ?? (one.accepts && step);
    for (const effort of efforts) {
      const result = new Search(problem, grid, effort, true, deadline).run();
      if (result.kind === 'none') return undefined;
      if (result.kind === 'found') return canBeTyped(result.point) ? result.point : undefined;
    }
    return undefined;
  }
  function knownWith(places: number): Point | undefined {
    if (searched.kind !== 'found') return undefined;
    const { point } = searched;
    const isShort = inputs.every((input) =>
      point.get(input)!.rounded(places).equals(point.get(input)!),
    );
    return isShort && canBeTyped(point) && curves.every((curve) => isOnCurve(curve, point))
      ? point
      : undefined;
  }
  const hasCurves = curves.length > 0;
  let point = hasCurves
    ? (atCorner(problem) ?? toPlaces(0, [GLANCE]) ?? probed(problem, deadline))
    : undefined;
  const allPlaces = hasCurves || isBrief ? FEW_PLACES : PLACES;
  const efforts = hasCurves ? [AMONG_CURVES] : [QUICK, THOROUGH];
  for (const places of inputs.every(({ isWhole }) => isWhole) ? [0] : allPlaces)
    point ??= knownWith(places) ?? toPlaces(places, isBrief ? [BRIEF] : efforts);
  return point;
}
