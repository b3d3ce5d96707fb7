import type { Literal } from '../solver.js';
import type { Selectable } from './selectable.js';

/** Counts true literals in unary. Each output is encoded when it is first asked for. */
export class Totalizer {
  readonly size: number;
  readonly #outputs: Literal[] = [];
  readonly #halves: readonly [Totalizer, Totalizer] | undefined;

  constructor(
    private readonly formulas: Selectable,
    inputs: readonly Literal[],
  ) {
    this.size = inputs.length;
    if (inputs.length === 1) this.#outputs.push(inputs[0]!);
    else {
      const half = inputs.length >> 1;
      this.#halves = [
        new Totalizer(formulas, inputs.slice(0, half)),
        new Totalizer(formulas, inputs.slice(half)),
      ];
    }
  }

  /** A literal that is forced true when `count` or more inputs are, for 1 ≤ count ≤ size. */
  atLeast(count: number): Literal {
    while (this.#outputs.length < count) {
      const [left, right] = this.#halves!;
      const output = this.formulas.encoder.fresh();
      const total = this.#outputs.push(output);
      for (let i = Math.max(0, total - right.size); i <= Math.min(total, left.size); i++) {
        const clause = [output];
        if (i > 0) clause.push(-left.atLeast(i));
        if (i < total) clause.push(-right.atLeast(total - i));
        this.formulas.addClause(clause);
      }
    }
    return this.#outputs[count - 1]!;
  }
}
