import { firstWhere } from '@klm/common';
import { materialSolver, provingPreferentially } from '@klm/ranking/internal';
import type { Question, StatementIndex, Statements } from '@klm/ranking/internal';
import type { Literal, Solver } from '@klm/sat';
import { firstMinimal, minimalSets, satisfiable, without } from '@klm/sat/internal';
import type { Monotone, Selectable, Tested } from '@klm/sat/internal';
import { and, not, type Formula } from '@klm/syntax';
import { RankedPart } from './ranked-part.js';

type Sets = Generator<Statements, void, undefined>;

/**
 * Searches for the parts of a base in which rational closure gives a query the other answer.
 *
 * `A |~ B` follows just if `A && !B` has an infinite rank or a higher one than `A && B`. So a part
 * turns the answer just if there is a level that one of the two, `low`, does not pass, and that the
 * other, `high`, reaches with `gap` to spare. A solver, the map, proposes a part and a level. If the
 * part does not turn the answer, the reason for one of its ranks becomes a clause of the map. Such
 * a clause never rules out a part that turns the answer. One instance serves one search.
 */
export class Turning {
  readonly #low: Formula;
  readonly #high: Formula;
  readonly #gap: 0 | 1;
  /** The number of levels at which the answer may turn. */
  readonly #levels: number;
  /** All that has a bearing on the two ranks, in any part. */
  readonly #pool: Selectable<StatementIndex>;
  /** Preferential entailment of the query, or for a no, of its opposite. No added statement undoes it. */
  readonly #fixing: Monotone<StatementIndex>;
  readonly #map: Required<Solver>;

  constructor(private readonly question: Question) {
    const { base, antecedent, consequent, isRational, deadline } = question;
    const agreeing = and(antecedent, consequent);
    const refuting = and(antecedent, not(consequent));
    this.#low = isRational ? refuting : agreeing;
    this.#high = isRational ? agreeing : refuting;
    this.#gap = isRational ? 0 : 1;
    const fixed = isRational ? consequent : not(consequent);
    this.#fixing = provingPreferentially({ base, antecedent, consequent: fixed, deadline });
    const { statements } = base.checker.moduleOf([agreeing, refuting], 'antecedents', deadline);
    // In the whole base, `high` has the rank of the query. No finite rank passes the count of defaults.
    const defaults = statements.filter((index) => base.statements[index]!.kind === 'defeasible');
    this.#levels = Math.min(question.rank - this.#gap, defaults.length) + 1;
    this.#pool = materialSolver(base.statements, statements, base.engine.backend, deadline);
    try {
      this.#map = base.engine.backend.create();
    } catch (error) {
      this.#pool.dispose();
      throw error;
    }
  }

  /** The minimal sets with which no part turns the answer. */
  *strongJustifications(): Sets {
    const { base, deadline } = this.question;
    this.#startMap();
    const settles = { test: (kept: Statements) => this.#settles(kept) };
    yield* minimalSets(settles, this.#pool.members, base.engine.backend, deadline);
  }

  /** What each maximal part that turns the answer lacks. */
  *corrections(): Sets {
    this.#startMap();
    for (let part = this.#find([]); part; part = this.#find([])) {
      let lacking: Statements = [];
      // Each part is ruled out with all its subsets, so the next one that holds it is larger.
      for (; part; part = this.#find(part)) {
        lacking = without(this.#pool.members, part);
        this.#map.addClause(this.#keeping(lacking));
      }
      yield lacking;
    }
  }

  dispose(): void {
    this.#pool.dispose();
    this.#map.dispose();
  }

  #startMap(): void {
    const map = this.#map;
    for (const variable of this.#keeping(this.#pool.members)) {
      map.addClause([variable, -variable]);
      map.prefer(variable);
    }
    map.addClause([this.#atLeast(0)]);
    map.addClause([-this.#atLeast(this.#levels)]);
    for (let level = 1; level <= this.#levels; level++) {
      map.addClause([-this.#atLeast(level), this.#atLeast(level - 1)]);
      map.prefer(-this.#atLeast(level));
    }
    // Level by level, the map would need a clause for each way to stack the ranks below such a set.
    const fixing = firstMinimal(this.#fixing, this.#pool.members);
    if (fixing) map.addClause(this.#keeping(fixing).map((variable) => -variable));
  }

  #settles(kept: Statements): Tested<StatementIndex> {
    // The set itself is tried first, since the reasons for its ranks lie within it.
    if (this.#turns(kept, Infinity) || this.#find(kept)) return { outcome: 'lacks' };
    const failed = new Set(this.#map.failedAssumptions());
    const variables = this.#keeping(kept);
    return { outcome: 'has', witness: kept.filter((_, at) => failed.has(variables[at]!)) };
  }

  /** A part that turns the answer, and has some statements. */
  #find(kept: Statements): Statements | undefined {
    const map = this.#map;
    const assumptions = this.#keeping(kept);
    while (satisfiable(map, assumptions, this.question.deadline)) {
      const proposed = this.#pool.members.filter((_, at) => map.value(at + 1));
      const part = kept.concat(without(proposed, kept));
      const level = firstWhere(0, this.#levels, (at) => !map.value(this.#atLeast(at + 1)));
      if (this.#turns(part, level)) return part;
    }
    return undefined;
  }

  /** Whether a part turns the answer. If not, the map learns why it fails at a level. */
  #turns(part: Statements, level: number): boolean {
    const ranked = new RankedPart(this.question.base, this.#pool, part, [this.#low, this.#high]);
    const [low, high] = ranked.ranks as [number, number];
    if (low < Infinity && low + this.#gap <= high) return true;
    if (low > level || level === Infinity) {
      const rank = low === Infinity ? low : Math.min(low, level + 1, this.#levels);
      const raising = this.#keeping([...ranked.raising({ formula: this.#low, rank })]);
      this.#map.addClause([this.#atLeast(rank), ...raising.map((variable) => -variable)]);
    }
    if (high < Infinity && high < level + this.#gap) {
      const threats = this.#keeping([...ranked.threatening({ formula: this.#high, rank: high })]);
      this.#map.addClause([-this.#atLeast(high + 1 - this.#gap), ...threats]);
    }
    return false;
  }

  /** The map's variables for some statements' being in the part. */
  #keeping(statements: Statements): Literal[] {
    return statements.map((index) => this.#pool.placeOf(index) + 1);
  }

  /** The map's variable for the level's being this or more. */
  #atLeast(level: number): Literal {
    return this.#pool.members.length + 1 + Math.min(level, this.#levels);
  }
}
