// Chooses the assignment that local repair starts from. Any choice is sound; a good one, in which
// no antecedent holds, is a model of the whole base and lies close to a model of each antecedent.
import type { Literal } from '@klm/sat';
import { IntList, type Encoder } from '@klm/sat/internal';

/** Votes on atoms, by variable: positive for true. */
export class Votes {
  readonly #votes: number[] = [];
  /** By gate: which of its two literals have been voted for, as two bits. */
  readonly #seen = new IntList();

  constructor(private readonly encoder: Encoder) {}

  /** Votes for the values of the atoms that help to make a node true. */
  cast(node: Literal, weight: number): void {
    const { gates } = this.encoder;
    while (this.#votes.length <= gates.variables) {
      this.#votes.push(0);
      this.#seen.push(0);
    }
    const open = [node];
    while (open.length > 0) {
      const literal = open.pop()!;
      const variable = Math.abs(literal);
      const kind = gates.kindOf(literal);
      const bit = literal > 0 ? 1 : 2;
      if (!kind) this.#votes[variable]! += Math.sign(literal) * weight;
      if (kind !== 'and' || (this.#seen.items[variable]! & bit) !== 0) continue;
      this.#seen.items[variable]! |= bit;
      for (const input of gates.inputsOf(literal)) open.push(Math.sign(literal) * input);
    }
  }

  winner(variable: number): Literal {
    return (this.#votes[variable] ?? 0) > 0 ? variable : -variable;
  }
}

/** The value of a gate in which it implies nothing, or nothing for another variable. */
export function gateReference(encoder: Encoder, variable: number): Literal | undefined {
  if (!encoder.gates.kindOf(variable)) return undefined;
  return encoder.isDefined(-variable) ? variable : -variable;
}
