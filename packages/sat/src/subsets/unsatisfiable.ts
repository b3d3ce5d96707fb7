import { ALWAYS } from '../clause-list.js';
import type { Model } from '../model.js';
import type { Literal } from '../solver.js';
import { without, type Members, type Monotone, type Tested } from './members.js';
import { Occurrences } from './occurrences.js';
import { Rotation } from './rotation.js';
import type { Selectable } from './selectable.js';

/** The property of being unsatisfiable with some literals of the encoder, and the members `kept`. */
export class Unsatisfiable<Id> implements Monotone<Id> {
  #occurrences: Occurrences<Id> | undefined;
  /**
   * How many definitions it rests on. Later ones would stop rotation. No member or assumption needs
   * them, so they can be made to hold in any world, and are left out.
   */
  readonly #definitions: number;

  constructor(
    private readonly selectable: Selectable<Id>,
    private readonly assumptions: readonly Literal[],
    private readonly kept: Members<Id> = [],
  ) {
    this.#definitions = selectable.definitions.length;
  }

  test(members: Members<Id>): Tested<Id> {
    const { selectable, kept, assumptions } = this;
    const check = selectable.check(kept.concat(members), assumptions);
    if (!check.model) return { outcome: 'has', witness: without(check.core, kept) };
    if (!selectable.isPropositional) return { outcome: 'lacks' };
    const { model } = check;
    return { outcome: 'lacks', alsoNeeded: (missing) => this.#rotate(model, members, missing) };
  }

  /**
   * A minimal unsatisfiable set has no pure literal. So for each literal of a member that is one
   * clause, the set also holds a member with the opposite literal, unless a hard clause has it.
   */
  companions(pool: Members<Id>): (member: Id) => Members<Id>[] {
    if (!this.selectable.isPropositional) return () => [];
    const inPool = new Set(pool);
    const known = new Map<Literal, Members<Id> | undefined>();
    const membersWith = (literal: Literal): Members<Id> | undefined => {
      if (!known.has(literal)) {
        const groups = this.#index().groupsWith(literal);
        const owners = groups.map((place) => this.selectable.members[place]!);
        const pooled = owners.filter((owner) => inPool.has(owner));
        known.set(literal, groups.includes(ALWAYS) ? undefined : pooled);
      }
      return known.get(literal);
    };
    return (member) => {
      const [clause, ...others] = this.selectable.clauses.get(member)!;
      if (!clause || others.length > 0) return [];
      return clause.map((literal) => membersWith(-literal)).filter((set) => set !== undefined);
    };
  }

  /** The model satisfies `members`, which are unsatisfiable with `missing`. */
  #rotate(model: Model, members: Members<Id>, missing: Id): Members<Id> {
    const { selectable } = this;
    const places = members.map((member) => selectable.placeOf(member));
    const rotation = new Rotation(this.#index(), model, places, selectable.deadline);
    return rotation.from(selectable.placeOf(missing)).map((place) => selectable.members[place]!);
  }

  #index(): Occurrences<Id> {
    if (this.#occurrences) return this.#occurrences;
    const { selectable, assumptions, kept } = this;
    const units = assumptions.map((assumption) => [assumption]);
    const definitions = selectable.definitions.slice(0, this.#definitions);
    this.#occurrences = new Occurrences(selectable, [...units, ...definitions], kept);
    return this.#occurrences;
  }
}
