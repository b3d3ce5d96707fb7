// Looks for numbers that meet some rows, by branching from the simplex's point until it is on the grid
// and on the curves. It gives up past a number of steps, and never takes that for "none".
import type { Deadline } from '@klm/common';
import { constantOf, isConstant, ZERO } from '@klm/numbers';
import { above, atLeast } from './coordinates.js';
import type { Coordinate, Form, Row } from './coordinates.js';
import { allBranches, isOnCurve, someBranches } from './curves.js';
import type { Curved } from './curves.js';
import { directionsOf, floorGapsOf, thinForms, withoutConstant } from './directions.js';
import type { Problem } from './problems.js';
import { Relaxation, valueAt } from './relaxation.js';
import type { Grid, Point } from './relaxation.js';

export type Searched =
  | { readonly kind: 'found'; readonly point: Point }
  | { readonly kind: 'none'; readonly conflict: readonly Row[] }
  | { readonly kind: 'gave up' };

export interface Effort {
  readonly steps: number;
  readonly depth: number;
  /** Whether it also finds the thin directions that no two rows show. */
  readonly isThorough: boolean;
}

const GAVE_UP: Searched = { kind: 'gave up' };
export const isCurved = (coordinate: Coordinate): coordinate is Curved =>
  coordinate.curve !== undefined;

/** The whole numbers on either side of a form's value, the nearer first. */
function branchesOn(form: Form, point: Point): Row[][] {
  const value = valueAt(form, point);
  const down = [atLeast(constantOf(value.floor()), form)];
  const up = [atLeast(form, constantOf(value.ceil()))];
  return value.rounded(0).equals(value.floor()) ? [down, up] : [up, down];
}

export class Search {
  #steps = 0;
  #directions: readonly Form[] | undefined;
  #floorGaps: readonly Form[] | undefined;

  /** @param isForExample - Whether the point must be on every curve, and not just on those that are easy. */
  constructor(
    private readonly problem: Problem,
    private readonly grid: Grid,
    private readonly effort: Effort,
    private readonly isForExample: boolean,
    private readonly deadline: Deadline,
  ) {}

  run(): Searched {
    const { coordinates, rows } = this.problem;
    return this.#explore(Relaxation.over(coordinates, this.grid, this.deadline), rows, 0);
  }

  #explore(before: Relaxation, rows: readonly Row[], depth: number): Searched {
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
      return { branches: this.#towardsGrid(point, relaxation), missNothing: true };
    const curves = problem.coordinates.filter(isCurved);
    for (const curved of curves) {
      if (isOnCurve(curved, point)) continue;
      // Years from or to a constant need no guess.
      if (this.isForExample && !curved.curve.operands.some(isConstant))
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

  #towardsGrid(point: Point, relaxation: Relaxation): Row[][] {
    const isOff = (form: Form): boolean => !valueAt(form, point).isWhole;
    this.#floorGaps ??= floorGapsOf(this.problem);
    for (const gap of this.#floorGaps.filter(isOff)) {
      const branches = branchesOn(gap, point);
      // With one branch closed at once, this is a cut, and costs the search nothing.
      if (branches.some((branch) => !relaxation.admits(branch))) return branches;
    }
    this.#directions ??= directionsOf(this.problem, this.#thinForms(), this.grid);
    return branchesOn(this.#directions.find(isOff)!, point);
  }

  #thinForms(): Form[] {
    const { coordinates } = this.problem;
    // The rows that keep years near their days are thin too, but in a direction that no search should follow.
    const ofYears = new Set(coordinates.filter(isCurved).flatMap(({ rows }) => rows));
    const rows = this.problem.rows.filter((row) => !ofYears.has(row));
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
