import type { Deadline } from '@klm/common';
import type { Literal } from '../solver.js';
import { Excursion } from './excursion.js';
import { PartSolver } from './part-solver.js';
import type { Repair } from './repair.js';
import type { Repaired } from './search.js';

/** Each probe gets this many steps. More spares solver calls, and wastes more where repair fails. */
const STEPS_PER_PROBE = 1000;
/** What it costs to load a solver, however few the clauses. */
const STEPS_TO_LOAD_SOLVER = 1000;
/** A round ends once this many more probes have failed than have been decided. */
const MAX_FAILURES = 8;
/** A model that took more steps than this, as along a chain, becomes the reference. */
const WORTH_KEEPING = 100;
/** A reference that has moved is given up once costly refutations add up to so many passes. */
const PASSES_AWAY = 4;

/**
 * Tries many literals in turn by local repair, for as long as that pays. A costly model is carried
 * over as the reference of later probes, so a chain that each of them needs is walked once. Groups may
 * become inactive between probes, but not active.
 */
export class Prober<Group extends number> {
  readonly #excursion: Excursion;
  readonly #size: number;
  /** The move to where probing started, which only `finish` takes back. */
  readonly #start: Excursion;
  /** Steps that a probe can take on top of its own, from one pass for each round. */
  #spare = 0;
  /** The size of what a solver had to go through in this round: all, unless a part was enough. */
  #solverSteps: number;
  readonly #partSolver: PartSolver;
  #failures = 0;
  #costOfBeingAway = 0;

  constructor(
    private readonly repair: Repair,
    private readonly isActive: (group: Group) => boolean,
    private readonly deadline: Deadline,
  ) {
    this.#excursion = new Excursion(repair.reference);
    this.#size = repair.clauses.literals.length;
    this.#solverSteps = this.#size;
    this.#partSolver = new PartSolver(repair);
    this.#start = new Excursion(repair.reference);
    this.startRound();
  }

  /** Renews the ration, which is in step with what a solver is expected to need for the round. */
  startRound(): void {
    this.#spare = this.#solverSteps + STEPS_TO_LOAD_SOLVER;
    this.#solverSteps = this.#size;
    this.#failures = 0;
  }

  probe(literal: Literal): Repaired<Group> {
    const { repair } = this;
    if (this.#failures >= MAX_FAILURES) return { outcome: 'undecided' };
    const before = repair.work;
    const allowance = STEPS_PER_PROBE + this.#spare;
    const isActive = this.isActive as (group: number) => boolean;
    const result = repair.solve([literal], isActive, allowance, this.deadline);
    const steps = repair.work - before;
    if (result.outcome === 'undecided') {
      this.#spare = 0;
      this.#failures++;
    } else {
      this.#spare = Math.max(0, this.#spare - Math.max(0, steps - STEPS_PER_PROBE));
      this.#failures--;
    }

    if (steps > WORTH_KEEPING) {
      if (result.outcome === 'satisfiable') this.carry(result.changes);
      else if (this.#excursion.hasMoved) this.#costOfBeingAway += steps;
      if (this.#costOfBeingAway > PASSES_AWAY * this.#size) this.#goBack();
    }
    return result as Repaired<Group>;
  }

  /** Those of some literals that are each true in some model, if a {@link PartSolver} can tell. */
  possibleAmong(literals: readonly Literal[]): ReadonlySet<Literal> | undefined {
    const isActive = this.isActive as (group: number) => boolean;
    const possible = this.#partSolver.possibleAmong(literals, isActive, this.deadline);
    if (possible) this.#solverSteps = this.#partSolver.lastSize;
    return possible;
  }

  /** Assumes a literal that is true in the reference in all later probes. */
  pin(literal: Literal): void {
    this.repair.pin(literal);
  }

  /** Like `carry`, before any probe, for a model that is never given up. */
  startFrom(changes: readonly Literal[]): void {
    this.#start.move(changes);
  }

  /** Moves the reference to a model of the active groups, given by where it differs. */
  carry(changes: readonly Literal[]): void {
    this.#excursion.move(changes);
  }

  /** Puts the reference back where it was, and forgets what was pinned. */
  finish(): void {
    this.#goBack();
    this.repair.unpin();
    this.#start.return();
  }

  #goBack(): void {
    this.#excursion.return();
    this.#costOfBeingAway = 0;
  }
}
