import type { Deadline } from '@klm/syntax/internal';
import type { Literal } from '../solver.js';
import { Excursion } from './excursion.js';
import type { Repair } from './repair.js';
import type { Repaired } from './search.js';

/** Each probe gets this many steps, and each round a few passes over the clauses on top. */
const STEPS_PER_PROBE = 1000;
const PASSES_PER_ROUND = 10;
/** A model that took more steps than this, as along a chain, becomes the home. */
const WORTH_KEEPING = 100;
/** A home that has moved is given up once costly refutations add up to so many passes. */
const PASSES_AWAY = 4;

/**
 * Tries many literals in turn by local repair, for as long as that pays. A costly model is carried
 * over as the home of later probes, so a chain that each of them needs is walked once. Groups may
 * become inactive between probes, but not active.
 */
export class Prober<Group extends number> {
  readonly #excursion: Excursion;
  readonly #size: number;
  #allowance = 0;
  #useful = 0;
  #wasted = 0;
  #costOfBeingAway = 0;

  constructor(
    private readonly repair: Repair,
    private readonly isActive: (group: Group) => boolean,
    private readonly deadline: Deadline,
  ) {
    this.#excursion = new Excursion(repair.home);
    this.#size = repair.clauses.literals.length;
    this.startRound();
  }

  /** Renews the ration. */
  startRound(): void {
    this.#allowance = PASSES_PER_ROUND * this.#size;
    this.#useful = 0;
    this.#wasted = 0;
  }

  probe(literal: Literal): Repaired<Group> {
    const { repair } = this;
    if (this.#wasted > this.#useful + this.#size) return { outcome: 'undecided' };
    const before = repair.work;
    this.#allowance += STEPS_PER_PROBE;
    const isActive = this.isActive as (group: number) => boolean;
    const result = repair.solve([literal], isActive, this.#allowance, this.deadline);
    const steps = repair.work - before;
    this.#allowance -= steps;
    if (result.outcome === 'undecided') this.#wasted += steps;
    else this.#useful += steps;

    if (steps > WORTH_KEEPING) {
      if (result.outcome === 'satisfiable') this.carry(result.changes);
      else if (this.#excursion.hasMoved) this.#costOfBeingAway += steps;
      if (this.#costOfBeingAway > PASSES_AWAY * this.#size) this.finish();
    }
    return result as Repaired<Group>;
  }

  /** Moves the home to a model of the active groups, given by where it differs. */
  carry(changes: readonly Literal[]): void {
    this.#excursion.move(changes);
  }

  /** Puts the home back where it was. */
  finish(): void {
    this.#excursion.return();
    this.#costOfBeingAway = 0;
  }
}
