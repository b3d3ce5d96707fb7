// Relevancy (de Moura and Bjørner 2007): the true literals that an assignment needs in order to meet what
// was asked. A solver gives all others some value too, but a theory need not look at those.
import type { Clause } from '../encoder.js';
import type { Literal } from '../solver.js';
import type { Holds } from './theory.js';

/** How literals rest on the atoms of a theory. */
export interface Definitions {
  /** Whether it is such an atom, or may rest on one. */
  restsOnTheory(literal: Literal): boolean;
  /** The clauses that must hold where it does. An atom has none. */
  clausesOf(literal: Literal): readonly Clause[];
}

/** The relevant literals of one assignment. */
export class Relevancy {
  readonly literals = new Set<Literal>();

  /** @param onRelevant - Is told of each literal as it becomes relevant. */
  constructor(
    private readonly definitions: Definitions,
    private readonly holds: Holds,
    private readonly onRelevant: (literal: Literal) => void,
  ) {}

  /** Makes some true literals relevant. All are marked first, so that each can serve the others. */
  requireAll(literals: readonly Literal[]): void {
    const marked = literals.filter((literal) => this.#mark(literal));
    for (const literal of marked) {
      for (const clause of this.definitions.clausesOf(literal)) this.requireOne(clause);
    }
  }

  /** Makes a true literal of a clause relevant, with all that it rests on, and gives it. */
  requireOne(clause: Clause): Literal {
    const chosen = this.#cheapest(clause);
    const waiting = [chosen];
    for (let literal = waiting.pop(); literal !== undefined; literal = waiting.pop()) {
      if (!this.#mark(literal)) continue;
      for (const part of this.definitions.clausesOf(literal)) waiting.push(this.#cheapest(part));
    }
    return chosen;
  }

  #mark(literal: Literal): boolean {
    if (this.#isFree(literal)) return false;
    this.literals.add(literal);
    this.onRelevant(literal);
    return true;
  }

  #isFree(literal: Literal): boolean {
    return this.literals.has(literal) || !this.definitions.restsOnTheory(literal);
  }

  #cheapest(clause: Clause): Literal {
    if (clause.length === 1) return clause[0]!;
    const free = clause.find((literal) => this.#isFree(literal) && this.holds(literal));
    const chosen = free ?? clause.find(this.holds);
    if (chosen === undefined) throw new Error('The solver gave a model that breaks a clause.');
    return chosen;
  }
}
