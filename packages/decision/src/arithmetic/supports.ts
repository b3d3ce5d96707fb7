import type { Literal } from '@klm/sat';
import type { Clause, Definitions, Encoder } from '@klm/sat/internal';

/** What each gate rests on. A gate is numbered after its inputs, so one pass finds that. */
export class Supports implements Definitions {
  readonly #hasBoundAtom: boolean[] = [false];
  readonly #first: number[] = [0];

  constructor(
    private readonly gates: Encoder['gates'],
    private readonly isBoundAtom: (variable: Literal) => boolean,
  ) {}

  restsOnTheory(literal: Literal): boolean {
    this.#reach(literal);
    return this.#hasBoundAtom[Math.abs(literal)]!;
  }

  /** Every gate here is a conjunction. */
  clausesOf(literal: Literal): Clause[] {
    const inputs = this.gates.inputsOf(literal);
    if (inputs.length === 0) return [];
    return literal > 0 ? inputs.map((input) => [input]) : [inputs.map((input) => -input)];
  }

  /** The first variable under a gate that is no gate itself. */
  firstOf(literal: Literal): number {
    this.#reach(literal);
    return this.#first[Math.abs(literal)]!;
  }

  #reach(literal: Literal): void {
    for (let variable = this.#first.length; variable <= Math.abs(literal); variable++) {
      const inputs = this.gates.inputsOf(variable).map(Math.abs);
      this.#hasBoundAtom.push(
        this.isBoundAtom(variable) || inputs.some((input) => this.#hasBoundAtom[input]),
      );
      this.#first.push(inputs.reduce((least, one) => Math.min(least, this.#first[one]!), variable));
    }
  }
}
