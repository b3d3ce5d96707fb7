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
import { isCurved } from './search.js';
import type { Searched } from './search.js';
import { exampleOf, glanceAt, solved } from './solving.js';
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

/** What these cost in patience, against one assignment with linear rows. */
const COST_OF_CURVES = 3;
const COST_OF_DOUBT = 25;

const FIRST_CREDIT = 32;
const CREDIT_PER_LEMMA = 16;

export class Arithmetic implements Theory<Point, Doubt> {
  readonly coordinates = new Coordinates();
  readonly bounds: Bounds;
  readonly quantities: Quantities;
  /** How many more assignments it may look at. It is finite for work that only makes a result neater. */
  patience = Infinity;
  readonly #supports: Supports;
  /** The clauses that every model must keep, of those that rest on a bound atom. */
  readonly #required: (readonly Literal[])[] = [];
  /** By effort and key: what came of each problem with no conflict, and its example, once that has been sought. */
  readonly #unrefuted = new Map<string, Searched>();
  readonly #examples = new Map<string, Point | undefined>();

  /** How many more times it may hide the tables in vain. Each lemma that it gains so earns some. */
  #credit = FIRST_CREDIT;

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
    return this.patience > 0 ? this.#examine(holds, assumptions).lemmas : [];
  }

  check(holds: Holds, assumptions: readonly Literal[]): TheoryAnswer<Point, Doubt> {
    if (this.patience <= 0)
      return { outcome: 'unknown', doubt: { literals: assumptions, curve: undefined } };
    const { lemmas, problems } = this.#examine(holds, assumptions);
    return lemmas.length > 0 ? { outcome: 'unsatisfiable', lemmas } : this.#exampleFor(problems);
  }

  /** A lemma that holds whatever the tables give spares one for each of their rows, so that is sought first. */
  #examine(
    holds: Holds,
    assumptions: readonly Literal[],
  ): { lemmas: Clause[]; problems: Problem[] } {
    const { deadline } = this.logic;
    this.patience--;
    const clauses = [...assumptions.map((literal) => [literal]), ...this.#required];
    const rowsWith = (hidesTables: boolean): ModelRows =>
      new ModelRows(this.#supports, this.bounds, this.coordinates, holds, hidesTables);
    const first = rowsWith(this.#credit > 0);
    let problems = problemsOf(first.of(clauses));
    if (problems.some(({ coordinates }) => coordinates.some(isCurved)))
      this.patience -= COST_OF_CURVES;
    if (this.#credit > 0 && first.hasTable) {
      const lemmas = this.#lemmasFor(problems, 'plain', (problem) => glanceAt(problem, deadline));
      this.#credit += lemmas.length > 0 ? CREDIT_PER_LEMMA : -1;
      if (lemmas.length > 0) return { lemmas, problems };
      problems = problemsOf(rowsWith(false).of(clauses));
    }
    const lemmas = this.#lemmasFor(problems, this.#effort, (problem) => {
      const result = solved(problem, deadline, this.#isBrief);
      return result.kind === 'none'
        ? { ...result, conflict: weakened(result.conflict, deadline) }
        : result;
    });
    return { lemmas, problems };
  }

  get #isBrief(): boolean {
    return this.patience < Infinity;
  }

  get #effort(): string {
    return this.#isBrief ? 'brief' : 'full';
  }

  #lemmasFor(
    problems: readonly Problem[],
    effort: string,
    search: (problem: Problem) => Searched,
  ): Clause[] {
    return problems.flatMap((problem) => {
      const key = `${effort} ${problem.key}`;
      if (this.#unrefuted.has(key)) return [];
      const result = search(problem);
      if (result.kind === 'none') return [literalsOf(result.conflict).map((literal) => -literal)];
      this.#unrefuted.set(key, result);
      return [];
    });
  }

  #exampleFor(problems: readonly Problem[]): TheoryAnswer<Point, Doubt> {
    const witness = new Map<Coordinate, Rational>();
    for (const problem of problems) {
      const { coordinates, rows } = problem;
      const key = `${this.#effort} ${problem.key}`;
      if (!this.#examples.has(key))
        this.#examples.set(
          key,
          exampleOf(problem, this.#unrefuted.get(key)!, this.logic.deadline, this.#isBrief),
        );
      const point = this.#examples.get(key);
      if (!point) {
        this.patience -= COST_OF_DOUBT;
        const curve = coordinates.find(isCurved)?.curve;
        return { outcome: 'unknown', doubt: { literals: literalsOf(rows), curve } };
      }
      for (const [coordinate, value] of point) witness.set(coordinate, value);
    }
    return { outcome: 'satisfiable', witness };
  }
}
