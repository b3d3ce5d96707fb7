import type { Literal } from '@klm/sat';
import type { Logic } from '../circuit/logic.js';
import type { Simulation } from '../circuit/simulation.js';
import type { Found } from '../circuit/terms.js';
import { settledOr } from '../circuit/unsettled.js';
import { cellAt } from '../domains/cells.js';
import type { Scale } from '../domains/scale.js';
import type { Space } from '../proofs/space.js';
import type { Ruler } from './box.js';

/** A change to one input that may bring a known case to meet some gates. */
export type Move = (found: Found) => Found;

/** A move is tried on so many of the latest cases. */
const MOVED = 6;

/**
 * The valid cases in which a goal holds. Most questions about them are answered by a case that is known
 * already, or by one that differs from it in one input.
 */
export class Affected {
  readonly logic: Logic;

  readonly #known: (readonly [Found, Simulation])[] = [];

  constructor(
    readonly space: Space,
    readonly goal: Literal,
    first: Found,
  ) {
    this.logic = space.logic;
    this.#known.push([first, space.simulate(first)]);
  }

  /** The cases that have been met in which some gates hold. */
  knownWith(gates: readonly Literal[]): Found[] {
    return this.#known.filter(([, simulation]) => simulation.meets(gates)).map(([found]) => found);
  }

  /** Whether one of them may meet some gates. "No" is a proof. */
  mayMeet(gates: readonly Literal[], move?: Move): boolean {
    return this.#search(gates, move) !== 'none';
  }

  /** One that does, if one is found. */
  find(gates: readonly Literal[]): Found | undefined {
    const found = this.#search(gates);
    return typeof found === 'string' ? undefined : found;
  }

  /** Whether it is proved that every valid case that meets some gates is one of them. */
  includesAll(gates: readonly Literal[]): boolean {
    return !this.space.mayHold([-this.goal, ...gates]);
  }

  moveTo({ input, domain, term }: Ruler, cell: number): Move {
    if (term.quantity)
      return (found) => this.space.moved(found, input, (domain as Scale).numberIn(cellAt(cell)));
    return ({ cells, numbers }) => ({ cells: cells.with(input, cellAt(cell)), numbers });
  }

  #search(gates: readonly Literal[], move?: Move): Found | 'none' | 'unknown' {
    const { space, goal } = this;
    const known = this.#known.find(([, simulation]) => simulation.meets(gates));
    if (known) return known[0];
    for (const [earlier] of move ? this.#known.slice(-MOVED).reverse() : []) {
      const moved = move!(earlier);
      const simulation = space.simulate(moved);
      if (!simulation.meets([...gates, goal])) continue;
      this.#known.push([moved, simulation]);
      return moved;
    }

    const found = settledOr<Found | 'none' | 'unknown'>(
      () => space.find([goal, ...gates], 1) ?? 'none',
      () => 'unknown',
    );
    if (typeof found !== 'string') this.#known.push([found, space.simulate(found)]);
    return found;
  }
}
