// Chooses the assignment that local repair starts from. Any choice is sound; a good one, in which
// no antecedent holds, is a model of the whole base and lies close to a model of each antecedent.
import type { Literal } from '@klm/sat';
import type { Encoder } from '@klm/sat/internal';

/** Votes on atoms, by variable: positive for true. */
export class Votes {
  readonly #votes: number[] = [];
  readonly #seen = new Set<Literal>();

  constructor(private readonly encoder: Encoder) {}

  /** Votes for the values of the atoms that help to make a node true. */
  cast(node: Literal, weight: number): void {
    for (const open = [node]; open.length > 0;) {
      const literal = open.pop()!;
      const gate = this.encoder.gateOf(literal);
      if (!gate) {
        const variable = Math.abs(literal);
        while (this.#votes.length <= variable) this.#votes.push(0);
        this.#votes[variable]! += Math.sign(literal) * weight;
      } else if (gate.kind === 'and' && !this.#seen.has(literal)) {
        this.#seen.add(literal);
        for (const input of gate.inputs) open.push(Math.sign(literal) * input);
      }
    }
  }

  winner(variable: number): Literal {
    return (this.#votes[variable] ?? 0) > 0 ? variable : -variable;
  }
}

/** The value of a gate that satisfies its definition, given the home of all earlier variables. */
export function gateHome(
  encoder: Encoder,
  isTrue: (literal: Literal) => boolean,
  variable: number,
): Literal | undefined {
  const gate = encoder.gateOf(variable);
  if (!gate) return undefined;
  if (!encoder.isDefined(-variable)) return -variable;
  if (!encoder.isDefined(variable)) return variable;
  const count = gate.inputs.filter(isTrue).length;
  return count === (gate.kind === 'and' ? gate.inputs.length : 1) ? variable : -variable;
}
