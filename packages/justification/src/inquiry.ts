import type { Closure, QueryOptions, Reasoner } from '@klm/ranking';
import {
  BaseReasoner,
  basesOf,
  decide,
  failingBase,
  Preferential,
  Slice,
} from '@klm/ranking/internal';
import type { Bases, RankedBase } from '@klm/ranking/internal';
import { firstMinimal, minimalSets, Unsatisfiable, without, type Members } from '@klm/sat/internal';
import type { QuerySource, Statement } from '@klm/syntax';
import { toQuery, type Deadline } from '@klm/syntax/internal';
import { cite, type Citation } from './citation.js';
import type { Reason } from './explanation.js';

/** A base of a closure, within the slice of one query. */
export interface ChosenBase {
  readonly members: Members;
  /** What the base lacks, and why. Finding that out can take as long as the answer did. */
  reasons(): Reason[];
}

/** One query under one closure: its answer, and the searches that explain it. */
export class Inquiry {
  readonly query: Statement;
  readonly closure: Closure;
  readonly entailed: boolean;
  readonly slice: Slice;
  readonly #ranked: RankedBase;
  readonly #proves: Unsatisfiable;

  constructor(
    reasoner: Reasoner,
    query: QuerySource,
    { closure = 'rational' }: QueryOptions,
    readonly deadline: Deadline,
  ) {
    this.#ranked = BaseReasoner.open(reasoner);
    this.query = toQuery(query, deadline);
    this.closure = closure;
    const { rank, entailed } = decide(this.#ranked, this.query, closure, deadline);
    this.entailed = entailed;
    deadline.at('explaining');
    this.slice = new Slice(this.#ranked, this.query, rank, deadline);
    this.#proves = new Unsatisfiable(this.slice.formulas, this.slice.refuting);
  }

  cite(members: Members): Citation[] {
    return cite(
      this.#ranked.statements,
      members.map((member) => this.slice.indices[member]!),
    );
  }

  /** For a yes, every base. */
  *bases(): Generator<ChosenBase, void, undefined> {
    const bases = basesOf(this.closure, this.slice);
    if (bases) for (const members of bases.including([])) yield this.#chosen(bases, members);
    else if (this.closure === 'preferential') yield { members: [], reasons: () => [] };
    else yield this.#fromRank(this.#ranked.levels, this.slice.rank);
  }

  /** For a no, the failing base that keeps the earliest statements, which no solver can change. */
  failingBase(): ChosenBase {
    const { slice } = this;
    if (this.closure === 'preferential') {
      const everything = [...this.#ranked.statements.keys()];
      const { levels, rank } = this.#preferential().ranksWithOpposite(everything);
      return this.#fromRank(levels, rank);
    }
    const bases = basesOf(this.closure, slice);
    if (!bases) return this.#fromRank(this.#ranked.levels, slice.rank);
    let base = new Set(failingBase(slice, bases));
    const required: number[] = [];
    for (const member of slice.contested().flat()) {
      if (!base.has(member))
        base = new Set(failingBase(slice, bases, [...required, member]) ?? base);
      if (base.has(member)) required.push(member);
    }
    return this.#chosen(bases, [...base]);
  }

  *justificationsIn({ members }: ChosenBase): Generator<Citation[], void, undefined> {
    const { statements, engine } = this.#ranked;
    const preferential = this.closure === 'preferential' ? this.#preferential() : undefined;
    const pool = preferential?.pool ?? members;
    let count = 0;
    for (const set of minimalSets(
      preferential ?? this.#proves,
      pool,
      engine.backend,
      this.deadline,
    )) {
      yield preferential ? cite(statements, set) : this.cite(set);
      this.deadline.at('finding justifications', ++count);
    }
  }

  dispose(): void {
    this.slice.dispose();
  }

  #preferential(): Preferential {
    return new Preferential(this.#ranked, this.query, this.deadline);
  }

  /** The base that keeps the statements of `rank` and above, in a ranking `levels`. */
  #fromRank(levels: readonly number[], rank: number): ChosenBase {
    const { slice } = this;
    const from = (least: number): Members => slice.where((_, index) => levels[index]! >= least);
    const reasons = (): Reason[] => {
      const discarded = [...levels.keys()].filter((index) => levels[index]! < rank);
      if (discarded.length === 0) return [];
      // The conflict that the last discarded rank leaves standing stood at every rank below it.
      const against = this.closure === 'preferential' ? slice.refuting : slice.supposing;
      const conflict = this.cite(
        firstMinimal(new Unsatisfiable(slice.formulas, against), from(rank - 1))!,
      );
      return this.#byRank(discarded, conflict);
    };
    return { members: from(rank), reasons };
  }

  #chosen(bases: Bases, members: Members): ChosenBase {
    const { slice } = this;
    const reasons = (): Reason[] => {
      const open = new Set(without(slice.contested().reverse().flat(), members));
      const found: Reason[] = [];
      for (const member of open) {
        const conflict = bases.conflict(member, members);
        // The conflict is also the reason for its other discarded members of this rank.
        const level = slice.levelOf(member);
        const covered = conflict.filter((m) => slice.levelOf(m) === level && open.delete(m));
        found.push({ rank: level, discarded: this.cite(covered), conflict: this.cite(conflict) });
      }
      return found;
    };
    return { members, reasons };
  }

  #byRank(indices: readonly number[], conflict: readonly Citation[]): Reason[] {
    const { levels, statements } = this.#ranked;
    const ranks: number[][] = [];
    for (const index of indices) (ranks[levels[index]!] ??= []).push(index);
    return ranks.flatMap((members, rank) => ({
      rank,
      discarded: cite(statements, members),
      conflict,
    }));
  }
}
