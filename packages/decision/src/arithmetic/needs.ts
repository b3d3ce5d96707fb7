// The rungs that a model needs in order to meet what was asked. A solver gives all others some value
// too, but real numbers may overrule those, so the theory does not look at them.
import type { Literal } from '@klm/sat';
import type { Encoder } from '@klm/sat/internal';
import type { Rung } from './bounds.js';

/** What each gate rests on. A gate is numbered after its inputs, so one pass finds that. */
export class Supports {
  readonly #hasRung: boolean[] = [false];
  readonly #first: number[] = [0];

  constructor(
    readonly gates: Encoder['gates'],
    private readonly isRung: (variable: Literal) => boolean,
  ) {}

  hasRung(literal: Literal): boolean {
    this.#reach(literal);
    return this.#hasRung[Math.abs(literal)]!;
  }

  /** The first variable under a gate that is no gate itself. */
  firstOf(literal: Literal): number {
    this.#reach(literal);
    return this.#first[Math.abs(literal)]!;
  }

  #reach(literal: Literal): void {
    for (let variable = this.#first.length; variable <= Math.abs(literal); variable++) {
      const inputs = this.gates.inputsOf(variable).map(Math.abs);
      this.#hasRung.push(this.isRung(variable) || inputs.some((input) => this.#hasRung[input]));
      this.#first.push(inputs.reduce((least, one) => Math.min(least, this.#first[one]!), variable));
    }
  }
}

/** The needs of one model. */
export class Needs {
  readonly #seen = new Set<Literal>();

  /** @param onRung - Is told of each rung that is needed, and whether the model reaches it. */
  constructor(
    private readonly supports: Supports,
    private readonly rungs: ReadonlyMap<Literal, Rung>,
    readonly holds: (literal: Literal) => boolean,
    private readonly onRung: (rung: Rung, isReached: boolean) => void,
  ) {}

  /** Needs one of some literals, which is true in the model. */
  oneOf(literals: readonly Literal[]): Literal {
    const chosen = this.#cheapest(literals);
    const waiting = [chosen];
    for (let literal = waiting.pop(); literal !== undefined; literal = waiting.pop()) {
      if (this.#isFree(literal)) continue;
      this.#seen.add(literal);
      const rung = this.rungs.get(Math.abs(literal));
      const inputs = this.supports.gates.inputsOf(literal);
      if (rung) this.onRung(rung, literal > 0);
      else if (literal > 0) for (const input of inputs) waiting.push(input);
      else waiting.push(this.#cheapest(inputs.map((input) => -input)));
    }
    return chosen;
  }

  #isFree(literal: Literal): boolean {
    return this.#seen.has(literal) || !this.supports.hasRung(literal);
  }

  #cheapest(literals: readonly Literal[]): Literal {
    const free = literals.find((literal) => this.#isFree(literal) && this.holds(literal));
    return free ?? literals.find(this.holds)!;
  }
}
