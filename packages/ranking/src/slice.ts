import type { Literal } from '@klm/sat';
import { Selectable, type Members } from '@klm/sat/internal';
import { not, type Formula, type Statement } from '@klm/syntax';
import { antecedentOf, consequentOf, materialOf, type Deadline } from '@klm/syntax/internal';
import type { Reach } from './encoded-base.js';
import type { RankedBase } from './ranked-base.js';

/**
 * The statements that have a bearing on one query, in a solver of their own for subset search.
 * No other statement lies in a conflict or a justification, and every closure's bases can hold it.
 */
export class Slice {
  readonly antecedent: Formula;
  readonly consequent: Formula;
  /** By member: the index of its statement in the base. Ascending. */
  readonly indices: readonly number[];
  readonly formulas: Selectable;
  /** The assumption that the antecedent holds. */
  readonly supposing: readonly Literal[];
  /** The assumptions that the antecedent holds and the consequent does not. */
  readonly refuting: readonly Literal[];
  readonly #movable: Reach['movable'];

  /** @param rank - The rank of the query. */
  constructor(
    readonly base: RankedBase,
    query: Statement,
    readonly rank: number,
    deadline: Deadline,
  ) {
    this.antecedent = antecedentOf(query);
    this.consequent = consequentOf(query);
    const seeds = [this.antecedent, not(this.consequent)];
    const { statements, movable } = base.reach(seeds, false, deadline);
    this.indices = statements;
    this.#movable = movable;
    const material = statements.map((index) => materialOf(base.statements[index]!));
    this.formulas = new Selectable(base.engine.backend, material, deadline);
    try {
      this.refuting = seeds.map((seed) => this.formulas.encoder.literal(seed));
    } catch (error) {
      this.dispose();
      throw error;
    }
    this.supposing = this.refuting.slice(0, 1);
  }

  levelOf(member: number): number {
    return this.base.levels[this.indices[member]!]!;
  }

  /** The members whose rank passes a test. */
  where(test: (level: number, index: number) => boolean): number[] {
    return [...this.indices.keys()].filter((m) => test(this.levelOf(m), this.indices[m]!));
  }

  /** The members that rational closure keeps. Every stronger closure keeps them too. */
  remaining(): number[] {
    return this.where((level) => level >= this.rank);
  }

  /** The other members, rank by rank from the highest down. */
  contested(): Members[] {
    const ranks: (number[] | undefined)[] = [];
    for (const member of this.where((level) => level < this.rank)) {
      (ranks[this.levelOf(member)] ??= []).push(member);
    }
    return ranks.filter((members) => members !== undefined).reverse();
  }

  /** An atom's value in the latest model, extended so that statements outside the slice hold. */
  valueOf(atom: string): boolean {
    const variable = this.formulas.encoder.atoms.get(atom);
    const moved = variable !== undefined && (this.#movable?.has(atom) ?? true);
    return moved ? this.formulas.holds(variable) : this.base.homeValue(atom);
  }

  dispose(): void {
    this.formulas.dispose();
  }
}
