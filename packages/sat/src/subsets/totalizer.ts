import type { Literal } from '../solver.js';
import type { Selectable } from './selectable.js';

/** Counts true literals in unary. Each output is encoded when it is first asked for. */
export class Totalizer {
  readonly size: number;
  readonly #outputs: Literal[] = [];
  readonly #halves: readonly [Totalizer, Totalizer] | undefined;

  constructor(
    private readonly selectable: Pick<Selectable<unknown>, 'encoder' | 'addClause'>,
    inputs: readonly Literal[],
  ) {
    this.size = inputs.length;
    if (inputs.length === 1) this.#outputs.push(inputs[0]!);
    else {
      const half = inputs.length >> 1;
      this.#halves = [
        new Totalizer(selectable, inputs.slice(0, half)),
        new Totalizer(selectable, inputs.slice(half)),
      ];
    }
  }

  /** A literal that is forced true when `count` or more inputs are, for 1 ≤ count ≤ size. */
  atLeast(count: number): Literal {
    while (this.#outputs.length < count) {
      const [left, right] = this.#halves!;
      const output = this.selectable.encoder.fresh();
      this.#outputs.push(output);
      const total = this.#outputs.length;
      const mostOnLeft = Math.min(total, left.size);
      for (let onLeft = Math.max(0, total - right.size); onLeft <= mostOnLeft; onLeft++) {
        const clause = [output];
        if (onLeft > 0) clause.push(-left.atLeast(onLeft));
        if (onLeft < total) clause.push(-right.atLeast(total - onLeft));
        this.selectable.addClause(clause);
      }
    }
    return this.#outputs[count - 1]!;
  }
}
