import { addTo } from '@klm/syntax/internal';
import type { Clause } from '../encoder.js';
import type { Model } from '../model.js';
import type { Literal } from '../solver.js';
import { without, type Members, type Monotone, type Tested } from './members.js';
import type { Selectable } from './selectable.js';

/** Rotation is a shortcut, so it does not try every literal of a long clause. */
const MAX_PIVOTS = 16;

interface Occurrence<Id> {
  /** The clause's member, or nothing for a clause that always holds. */
  readonly owner: Id | undefined;
  readonly clause: Clause;
}

/** The property of being unsatisfiable with some literals of the encoder, and the members `kept`. */
export class Unsatisfiable<Id> implements Monotone<Id> {
  #occurrences: Map<Literal, Occurrence<Id>[]> | undefined;

  constructor(
    private readonly selectable: Selectable<Id>,
    private readonly assumptions: readonly Literal[],
    private readonly kept: Members<Id> = [],
  ) {}

  test(members: Members<Id>): Tested<Id> {
    const { selectable, kept, assumptions } = this;
    const check = selectable.check(kept.concat(members), assumptions);
    if (!check.model) return { outcome: 'has', witness: without(check.core, kept) };
    const { model } = check;
    return { outcome: 'lacks', alsoNeeded: (missing) => this.#rotate(model, members, missing) };
  }

  /**
   * A minimal unsatisfiable set has no pure literal. So for each literal of a member that is one
   * clause, the set also holds a member with the opposite literal, unless a hard clause has it.
   */
  companions(pool: Members<Id>): (member: Id) => Members<Id>[] {
    const inPool = new Set(pool);
    const known = new Map<Literal, Members<Id> | undefined>();
    const membersWith = (literal: Literal): Members<Id> | undefined => {
      if (!known.has(literal)) {
        const owners = this.#holding(literal).map(({ owner }) => owner);
        const areMembers = owners.every((owner) => owner !== undefined);
        known.set(literal, areMembers ? owners.filter((owner) => inPool.has(owner)) : undefined);
      }
      return known.get(literal);
    };
    return (member) => {
      const [clause, ...others] = this.selectable.clauses.get(member)!;
      if (!clause || others.length > 0) return [];
      return clause.map((literal) => membersWith(-literal)).filter((set) => set !== undefined);
    };
  }

  /**
   * Model rotation. The model satisfies `members` and falsifies `missing`. If flipping one variable
   * makes it falsify one other member alone, that member is needed too, and so on from there.
   */
  #rotate(model: Model, members: Members<Id>, missing: Id): Set<Id> {
    const { selectable } = this;
    const active = new Set(members).add(missing);
    const needed = new Set([missing]);
    const flipped = new Set<number>();

    const flip = (literal: Literal): void => {
      const variable = Math.abs(literal);
      if (flipped.has(variable)) flipped.delete(variable);
      else flipped.add(variable);
    };
    const holds = (literal: Literal): boolean =>
      model.holds(flipped.has(Math.abs(literal)) ? -literal : literal);
    const isFalse = (clause: Clause): boolean => !clause.some(holds);
    /** The literals that would each satisfy all of a member's false clauses. */
    const pivotsOf = (member: Id): Literal[] => {
      const [first = [], ...others] = selectable.clauses.get(member)!.filter(isFalse);
      const isShared = (literal: Literal): boolean => others.every((c) => c.includes(literal));
      return first.slice(0, MAX_PIVOTS).filter(isShared);
    };
    const onlyBrokenBy = (pivot: Literal): Id | undefined => {
      let broken: Id | undefined;
      for (const { owner, clause } of this.#holding(-pivot)) {
        selectable.deadline.tick();
        const counts = owner === undefined || (owner !== broken && active.has(owner));
        if (!counts || !isFalse(clause)) continue;
        if (broken !== undefined || owner === undefined) return undefined;
        broken = owner;
      }
      return broken;
    };

    const path = [{ via: 0, pivots: pivotsOf(missing) }];
    while (path.length > 0) {
      const pivot = path.at(-1)!.pivots.pop();
      if (pivot === undefined) {
        flip(path.pop()!.via);
        continue;
      }
      flip(pivot);
      const next = onlyBrokenBy(pivot);
      if (next === undefined || needed.has(next)) flip(pivot);
      else {
        needed.add(next);
        path.push({ via: pivot, pivots: pivotsOf(next) });
      }
    }
    return needed;
  }

  /** The clauses that hold a literal. Definitions made later are of variables that nothing needs. */
  #holding(literal: Literal): readonly Occurrence<Id>[] {
    this.#occurrences ??= this.#index();
    return this.#occurrences.get(literal) ?? [];
  }

  #index(): Map<Literal, Occurrence<Id>[]> {
    const { selectable } = this;
    const occurrences = new Map<Literal, Occurrence<Id>[]>();
    const add = (owner: Id | undefined, clause: Clause): void => {
      selectable.deadline.tick();
      const occurrence = { owner, clause };
      for (const literal of clause) addTo(occurrences, literal, occurrence);
    };
    for (const assumption of this.assumptions) add(undefined, [assumption]);
    for (const clause of selectable.definitions) add(undefined, clause);
    const kept = new Set(this.kept);
    for (const [member, clauses] of selectable.clauses) {
      for (const clause of clauses) add(kept.has(member) ? undefined : member, clause);
    }
    return occurrences;
  }
}
