// The theory of sums. It refuses a model whose rungs no numbers can meet, so whatever is proved with it
// is proved. It may accept one that is impossible, so only a model with an example shows anything.
import type { Rational } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { Theory } from '@klm/sat/internal';
import { Bounds } from './bounds.js';
import { Coordinates, literalsOf, type Coordinate, type Curve } from './coordinates.js';
import { ModelRows } from './model-rows.js';
import { Supports } from './needs.js';
import { problemsOf, type Problem } from './problems.js';
import { Quantities } from './quantities.js';
import type { Point } from './relaxation.js';
import { conflictIn, exampleOf } from './search.js';
import { weakened } from './weakening.js';
import type { Wiring } from './wiring.js';

/** Why a model has no example. */
export interface Doubt {
  /** The literals that bring the trouble about. */
  readonly literals: readonly Literal[];
  /** A product, a quotient or `years` that takes part, if one does. */
  readonly curve: Curve | undefined;
}

export class Arithmetic implements Theory {
  readonly coordinates = new Coordinates();
  readonly bounds: Bounds;
  readonly quantities: Quantities;
  readonly #supports: Supports;
  /** The clauses that every model must keep, of those that rest on a rung. */
  readonly #required: (readonly Literal[])[] = [];
  /** By their keys: the problems with no conflict, and the example of each, once that has been sought. */
  readonly #accepted = new Set<string>();
  readonly #examples = new Map<string, Point | undefined>();
  /** Those of the latest model, and its example. */
  #problems: readonly Problem[] = [];
  #example = new Map<Coordinate, Rational>();

  constructor(private readonly logic: Wiring) {
    this.bounds = new Bounds(logic, (gate) => this.#supports.firstOf(gate));
    this.#supports = new Supports(logic.encoder.gates, (variable) =>
      this.bounds.rungs.has(variable),
    );
    this.quantities = new Quantities(logic, this.bounds);
  }

  require(clause: readonly Literal[]): void {
    if (clause.some((literal) => this.#supports.hasRung(literal))) this.#required.push(clause);
  }

  objections(holds: (literal: Literal) => boolean, assumptions: readonly Literal[]): Literal[][] {
    const model = new ModelRows(this.#supports, this.bounds, this.coordinates, holds);
    const asked = assumptions.map((literal) => [literal]);
    this.#problems = problemsOf(model.of([...asked, ...this.#required]));
    return this.#problems.flatMap((problem) => {
      if (this.#accepted.has(problem.key)) return [];
      const conflict = conflictIn(problem, this.logic.deadline);
      if (conflict)
        return [literalsOf(weakened(conflict, this.logic.deadline)).map((literal) => -literal)];
      this.#accepted.add(problem.key);
      return [];
    });
  }

  /** Looks for an example of the latest model, and says why if there is none. */
  realise(): Doubt | undefined {
    this.#example = new Map();
    for (const problem of this.#problems) {
      const { key, coordinates, rows } = problem;
      if (!this.#examples.has(key))
        this.#examples.set(key, exampleOf(problem, this.logic.deadline));
      const point = this.#examples.get(key);
      if (!point)
        return {
          literals: literalsOf(rows),
          curve: coordinates.find((one) => one.curve)?.curve,
        };
      for (const [coordinate, value] of point) this.#example.set(coordinate, value);
    }
    return undefined;
  }

  /** The value of an input in the latest example. */
  valueOf(input: Coordinate): Rational {
    return this.#example.get(input) ?? input.anchor;
  }
}
