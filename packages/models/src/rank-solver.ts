import type { Deadline } from '@klm/common';
import type { Backend, Literal, Solver } from '@klm/sat';
import { Encoder, satisfiable, TRUE } from '@klm/sat/internal';
import type { Formula } from '@klm/syntax';

/** Queries may add this many more variables than the model has before the solver is stale. */
const SLACK = 2000;

/** The formulas of a model in one solver. Each is built on its neighbour, so the size is linear. */
export class RankSolver {
  readonly #solver: Solver;
  readonly #encoder: Encoder;
  /** By rank: the node of that rank's formula. */
  readonly #ranks: Literal[];
  readonly #modelVariables: number;

  /** @param layers - The material forms of each rank of the base, with the infinite rank last. */
  constructor(
    backend: Backend,
    layers: readonly Formula[][],
    cumulative: boolean,
    deadline: Deadline,
  ) {
    this.#solver = backend.create();
    const encoder = new Encoder((clause) => this.#solver.addClause(clause), deadline);
    this.#encoder = encoder;
    const upTo: Literal[] = [];
    for (const layer of layers.toReversed()) {
      const above = upTo.at(-1) ?? TRUE;
      upTo.push(encoder.and([above, ...layer.map((formula) => encoder.node(formula))]));
    }
    upTo.reverse();
    // The lower ranks' formulas together say the same as the cumulative formula below this one.
    this.#ranks = cumulative
      ? upTo
      : upTo.map((node, i) => encoder.and([node, -(upTo[i - 1] ?? -TRUE)]));
    this.#modelVariables = encoder.variables;
  }

  get stale(): boolean {
    return this.#encoder.variables > 2 * this.#modelVariables + SLACK;
  }

  /** A test of whether a rank's formula has a model in common with `formula`. */
  meets(formula: Formula, deadline: Deadline): (rank: number) => boolean {
    const encoder = this.#encoder;
    encoder.deadline = deadline;
    const literal = encoder.literal(formula);
    return (rank) =>
      satisfiable(this.#solver, [encoder.define(this.#ranks[rank]!), literal], deadline);
  }

  dispose(): void {
    this.#solver.dispose();
  }
}
