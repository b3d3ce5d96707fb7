// The theory of sums. It refutes an assignment whose bound atoms no numbers can meet. It accepts one only
// with an example, and where it finds neither it says that it does not know.
import type { Rational } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { Clause, Holds, Theory, TheoryAnswer } from '@klm/sat/internal';
import { Bounds } from './bounds.js';
import { Coordinates, literalsOf } from './coordinates.js';
import type { Coordinate, Curve } from './coordinates.js';
import { ModelRows } from './model-rows.js';
import { problemsOf } from './problems.js';
import type { Problem } from './problems.js';
import { Quantities } from './quantities.js';
import type { Point } from './relaxation.js';
import { conflictIn, exampleOf } from './search.js';
import { Supports } from './supports.js';
import { weakened } from './weakening.js';
import type { Wiring } from './wiring.js';

/** Why an assignment has no example. */
export interface Doubt {
  /** The literals that bring the trouble about. */
  readonly literals: readonly Literal[];
  /** A product, a quotient or `years` that takes part, if one does. */
  readonly curve: Curve | undefined;
}

export class Arithmetic implements Theory<Point, Doubt> {
  readonly coordinates = new Coordinates();
  readonly bounds: Bounds;
  readonly quantities: Quantities;
  readonly #supports: Supports;
  /** The clauses that every model must keep, of those that rest on a bound atom. */
  readonly #required: (readonly Literal[])[] = [];
  /** By their keys: the problems with no conflict, and the example of each, once that has been sought. */
  readonly #accepted = new Set<string>();
  readonly #examples = new Map<string, Point | undefined>();

  constructor(private readonly logic: Wiring) {
    this.bounds = new Bounds(logic, (gate) => this.#supports.firstOf(gate));
    this.#supports = new Supports(logic.encoder.gates, (variable) =>
      this.bounds.atoms.has(variable),
    );
    this.quantities = new Quantities(logic, this.bounds);
  }

  require(clause: readonly Literal[]): void {
    if (clause.some((literal) => this.#supports.restsOnTheory(literal)))
      this.#required.push(clause);
  }

  lemmas(holds: Holds, assumptions: readonly Literal[]): Clause[] {
    return this.#lemmasFor(this.#problemsOf(holds, assumptions));
  }

  check(holds: Holds, assumptions: readonly Literal[]): TheoryAnswer<Point, Doubt> {
    const problems = this.#problemsOf(holds, assumptions);
    const lemmas = this.#lemmasFor(problems);
    return lemmas.length > 0 ? { outcome: 'unsatisfiable', lemmas } : this.#exampleFor(problems);
  }

  #problemsOf(holds: Holds, assumptions: readonly Literal[]): Problem[] {
    const model = new ModelRows(this.#supports, this.bounds, this.coordinates, holds);
    const asked = assumptions.map((literal) => [literal]);
    return problemsOf(model.of([...asked, ...this.#required]));
  }

  #lemmasFor(problems: readonly Problem[]): Clause[] {
    return problems.flatMap((problem) => {
      if (this.#accepted.has(problem.key)) return [];
      const conflict = conflictIn(problem, this.logic.deadline);
      if (conflict)
        return [literalsOf(weakened(conflict, this.logic.deadline)).map((literal) => -literal)];
      this.#accepted.add(problem.key);
      return [];
    });
  }

  #exampleFor(problems: readonly Problem[]): TheoryAnswer<Point, Doubt> {
    const witness = new Map<Coordinate, Rational>();
    for (const problem of problems) {
      const { key, coordinates, rows } = problem;
      if (!this.#examples.has(key))
        this.#examples.set(key, exampleOf(problem, this.logic.deadline));
      const point = this.#examples.get(key);
      if (!point) {
        const curve = coordinates.find((one) => one.curve)?.curve;
        return { outcome: 'unknown', doubt: { literals: literalsOf(rows), curve } };
      }
      for (const [coordinate, value] of point) witness.set(coordinate, value);
    }
    return { outcome: 'satisfiable', witness };
  }
}
