import type { Clause } from '../encoder.js';
import type { Literal } from '../solver.js';
import type { Members, Selectable } from './selectable.js';
import type { Monotone } from './shrink.js';

/** The owner of the clauses that always hold. */
const HARD = -1;
/** Rotation is a shortcut, so it does not try every literal of a long clause. */
const MAX_PIVOTS = 16;

interface Occurrence {
  readonly owner: number;
  readonly clause: Clause;
}

/** The property of being unsatisfiable with some literals of the encoder, and the members `kept`. */
export class Unsatisfiable implements Monotone {
  #occurrences: Map<Literal, Occurrence[]> | undefined;

  constructor(
    private readonly formulas: Selectable,
    private readonly assumptions: readonly Literal[],
    private readonly kept: Members = [],
  ) {}

  test(members: Members): Members | undefined {
    const { formulas, kept, assumptions } = this;
    return formulas.check(kept.concat(members), assumptions) ? undefined : formulas.core(members);
  }

  /**
   * Model rotation. The latest model falsifies `needed` alone. If flipping one variable makes it
   * falsify one other member alone, that member is needed too, and the same is tried from there.
   */
  alsoNeeded(members: Members, needed: number): Iterable<number> {
    const { formulas } = this;
    const active = new Set(members).add(HARD);
    const found = new Set([needed]);
    const flipped = new Set<number>();
    const flip = (literal: Literal): void => {
      if (!flipped.delete(Math.abs(literal))) flipped.add(Math.abs(literal));
    };
    const isFalse = (clause: Clause): boolean =>
      clause.every((literal) => formulas.holds(literal) === flipped.has(Math.abs(literal)));
    const pivotsOf = (member: number): Literal[] => {
      const [first = [], ...others] = formulas.clauses[member]!.filter(isFalse);
      return first.slice(0, MAX_PIVOTS).filter((l) => others.every((other) => other.includes(l)));
    };
    const onlyBrokenBy = (pivot: Literal): number | undefined => {
      let broken: number | undefined;
      for (const { owner, clause } of this.#holding(-pivot)) {
        formulas.deadline.tick();
        if (owner === broken || !active.has(owner) || !isFalse(clause)) continue;
        if (broken !== undefined || owner === HARD) return undefined;
        broken = owner;
      }
      return broken;
    };

    for (const path = [{ via: 0, pivots: pivotsOf(needed) }]; path.length > 0;) {
      const pivot = path[path.length - 1]!.pivots.pop();
      if (pivot === undefined) {
        flip(path.pop()!.via);
        continue;
      }
      flip(pivot);
      const next = onlyBrokenBy(pivot);
      if (next === undefined || found.has(next)) flip(pivot);
      else {
        found.add(next);
        path.push({ via: pivot, pivots: pivotsOf(next) });
      }
    }
    return found;
  }

  /**
   * A minimal unsatisfiable set has no pure literal. So for each literal of a member that is one
   * clause, the set also holds a member with the opposite literal, unless a hard clause has it.
   */
  companions(pool: Members): (member: number) => Members[] {
    const inPool = new Set(pool);
    const known = new Map<Literal, Members | undefined>();
    const membersWith = (literal: Literal): Members | undefined => {
      if (!known.has(literal)) {
        const owners = this.#holding(literal).map(({ owner }) => owner);
        known.set(literal, owners.includes(HARD) ? undefined : owners.filter((o) => inPool.has(o)));
      }
      return known.get(literal);
    };
    return (member) => {
      const clauses = this.formulas.clauses[member]!;
      if (clauses.length !== 1) return [];
      return clauses[0]!.map((l) => membersWith(-l)).filter((set) => set !== undefined);
    };
  }

  /** The clauses that hold a literal. Definitions made later are of variables that nothing needs. */
  #holding(literal: Literal): readonly Occurrence[] {
    if (!this.#occurrences) {
      const occurrences = new Map<Literal, Occurrence[]>();
      const add = (owner: number, clause: Clause): void => {
        this.formulas.deadline.tick();
        const occurrence = { owner, clause };
        for (const l of clause) {
          if (!occurrences.get(l)?.push(occurrence)) occurrences.set(l, [occurrence]);
        }
      };
      for (const assumption of this.assumptions) add(HARD, [assumption]);
      for (const clause of this.formulas.definitions) add(HARD, clause);
      const kept = new Set(this.kept);
      this.formulas.clauses.forEach((clauses, member) => {
        for (const clause of clauses) add(kept.has(member) ? HARD : member, clause);
      });
      this.#occurrences = occurrences;
    }
    return this.#occurrences.get(literal) ?? [];
  }
}
