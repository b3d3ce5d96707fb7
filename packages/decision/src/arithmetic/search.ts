// Looks for numbers that meet some rows, by branching from the simplex's point until it is on the grid
// and on the curves. It gives up past a number of steps, and never takes that for "none".
import type { Deadline } from '@klm/common';
import { constantOf, Rational, ZERO } from '@klm/numbers';
import { above, atLeast, type Coordinate, type Form, type Row } from './coordinates.js';
import { allBranches, isOnCurve, someBranches, type Curved } from './curves.js';
import { directionsOf, thinForms, withoutConstant } from './directions.js';
import { probe } from './probe.js';
import type { Problem } from './problems.js';
import { Relaxation, valueAt, type Grid, type Point } from './relaxation.js';

type Result =
  | { readonly kind: 'found'; readonly point: Point }
  | { readonly kind: 'none'; readonly conflict: readonly Row[] }
  | { readonly kind: 'gave up' };

interface Effort {
  readonly steps: number;
  readonly depth: number;
  /** Whether it also finds the thin directions that no two rows show. */
  readonly isThorough: boolean;
}

const GLANCE: Effort = { steps: 16, depth: 16, isThorough: false };
const AMONG_CURVES: Effort = { steps: 120, depth: 60, isThorough: false };
const QUICK: Effort = { steps: 300, depth: 60, isThorough: false };
const THOROUGH: Effort = { steps: 4000, depth: 300, isThorough: true };
/** The places to which an example is sought, in turn. */
const PLACES = [0, 1, 2, 3, 4, 6, 9, 12, 15];
const PLACES_WITH_CURVES = [0, 2, 6];

const GAVE_UP: Result = { kind: 'gave up' };
const wholeNumbers: Grid = ({ isWhole }) => (isWhole ? Rational.ONE : undefined);
const isCurved = (coordinate: Coordinate): coordinate is Curved => coordinate.curve !== undefined;

class Search {
  #steps = 0;
  #directions: readonly Form[] | undefined;

  /** @param isForExample - Whether the point must be on every curve, and not just on those that are easy. */
  constructor(
    private readonly problem: Problem,
    private readonly grid: Grid,
    private readonly effort: Effort,
    private readonly isForExample: boolean,
    private readonly deadline: Deadline,
  ) {}

  run(): Result {
    const { coordinates, rows } = this.problem;
    return this.#explore(Relaxation.over(coordinates, this.grid, this.deadline), rows, 0);
  }

  #explore(before: Relaxation, rows: readonly Row[], depth: number): Result {
    this.deadline.tick(16);
    this.#steps++;
    if (this.#steps > this.effort.steps || depth > this.effort.depth) return GAVE_UP;
    const relaxation = before.with(rows);
    if (Array.isArray(relaxation)) return { kind: 'none', conflict: relaxation };
    const point = relaxation.point();
    const { branches, missNothing } = this.#branchesAt(point, relaxation) ?? {};
    if (!branches) return { kind: 'found', point };
    let isRefuted = missNothing;
    const conflict = new Set<Row>();
    for (const branch of branches) {
      const result = this.#explore(relaxation, branch, depth + 1);
      if (result.kind === 'found') return result;
      if (this.#steps > this.effort.steps) return GAVE_UP;
      if (result.kind === 'gave up') isRefuted = false;
      else if (!branch.some((row) => result.conflict.includes(row))) return result;
      else for (const row of result.conflict) if (!branch.includes(row)) conflict.add(row);
    }
    return isRefuted ? { kind: 'none', conflict: [...conflict] } : GAVE_UP;
  }

  #branchesAt(
    point: Point,
    relaxation: Relaxation,
  ): { branches: Row[][]; missNothing: boolean } | undefined {
    const { problem, grid } = this;
    const passed = problem.coordinates
      .flatMap(({ limits }) => limits)
      .find(({ form }) => valueAt(form, point).sign < 0);
    if (passed) return { branches: [[passed]], missNothing: true };
    const isOffGrid = (one: Coordinate): boolean => {
      const step = grid(one);
      return step !== undefined && !point.get(one)!.over(step).isWhole;
    };
    if (problem.coordinates.some(isOffGrid))
      return { branches: this.#towardsGrid(point), missNothing: true };
    const curves = problem.coordinates.filter(isCurved);
    for (const curved of curves) {
      if (isOnCurve(curved, point)) continue;
      if (this.isForExample)
        return { branches: someBranches(curved, point, grid), missNothing: false };
      const branches = allBranches(curved, relaxation, point, grid);
      if (branches) return { branches, missNothing: true };
      // Its operands may have few values once the curves before it are pinned down too.
      for (const earlier of curves.slice(0, curves.indexOf(curved))) {
        const pinning =
          earlier.curve.kind !== 'years' && allBranches(earlier, relaxation, point, grid);
        if (pinning && !pinning[0]!.every((row) => relaxation.implies(row)))
          return { branches: pinning, missNothing: true };
      }
    }
    return undefined;
  }

  #towardsGrid(point: Point): Row[][] {
    this.#directions ??= directionsOf(this.problem, this.#thinForms(), this.grid);
    const direction = this.#directions.find((form) => !valueAt(form, point).isWhole)!;
    const value = valueAt(direction, point);
    const down = [atLeast(constantOf(value.floor()), direction)];
    const up = [atLeast(direction, constantOf(value.ceil()))];
    return value.rounded(0).equals(value.floor()) ? [down, up] : [up, down];
  }

  #thinForms(): Form[] {
    const { coordinates, rows } = this.problem;
    const plain = thinForms(rows);
    if (!this.effort.isThorough) return plain;
    // A row is bounded on its other side too if no ray that keeps all the rows moves away from it.
    const forms = rows.map(({ form }) => withoutConstant(form));
    const rays = Relaxation.over(coordinates, () => undefined, this.deadline).with(
      forms.map((form) => atLeast(form, ZERO)),
    ) as Relaxation;
    return [...plain, ...forms.filter((form) => !rays.admits([above(form, ZERO)]))];
  }
}

function probed(problem: Problem, deadline: Deadline): Point | undefined {
  const relaxation = Relaxation.over(problem.coordinates, wholeNumbers, deadline).with(
    problem.rows,
  );
  return Array.isArray(relaxation) ? undefined : probe(problem, relaxation.point());
}

/** Rows that cannot hold together, if some are found. */
export function conflictIn(problem: Problem, deadline: Deadline): readonly Row[] | undefined {
  const hasCurves = problem.coordinates.some(isCurved);
  for (const effort of hasCurves ? [GLANCE, QUICK] : [QUICK, THOROUGH]) {
    const result = new Search(problem, wholeNumbers, effort, false, deadline).run();
    if (result.kind !== 'gave up') return result.kind === 'none' ? result.conflict : undefined;
    if (effort === GLANCE && probed(problem, deadline)) return undefined;
  }
  return undefined;
}

/** A point whose inputs a person can type, with as few decimals as will do, if one is found. */
export function exampleOf(problem: Problem, deadline: Deadline): Point | undefined {
  const inputs = problem.coordinates.filter(({ accepts }) => accepts);
  const hasCurves = problem.coordinates.some(isCurved);
  function toPlaces(places: number, efforts: readonly Effort[]): Point | undefined {
    const step = Rational.power(-places);
    const grid: Grid = (one) => wholeNumbers(one) ?? (one.accepts && step);
    for (const effort of efforts) {
      const result = new Search(problem, grid, effort, true, deadline).run();
      if (result.kind === 'none') return undefined;
      if (result.kind === 'gave up') continue;
      return inputs.every((input) => input.accepts!(result.point.get(input)!))
        ? result.point
        : undefined;
    }
    return undefined;
  }
  let point = hasCurves ? (toPlaces(0, [GLANCE]) ?? probed(problem, deadline)) : undefined;
  const allPlaces = hasCurves ? PLACES_WITH_CURVES : PLACES;
  for (const places of inputs.every(({ isWhole }) => isWhole) ? [0] : allPlaces)
    point ??= toPlaces(places, hasCurves ? [AMONG_CURVES] : [QUICK, THOROUGH]);
  return point;
}
