import type { Engine } from '@klm/sat/internal';
import { not, type Formula, type Statement } from '@klm/syntax';
import { atomsOf, type Deadline } from '@klm/syntax/internal';
import { Encoding } from './encoding/encoding.js';
import type { Supposition } from './encoding/whole-solver.js';
import { rankStatements } from './rank-statements.js';
import type { Ranks } from './ranks.js';
import type { StatementIndex } from './statement-index.js';

/** The rank of a query, which may be `Infinity`, and whether rational closure entails it. */
export interface RationalAnswer {
  readonly rank: number;
  readonly entailed: boolean;
}

/** A conflict usually jumps straight to the rank, so the search tries that before it bisects. */
const JUMPS = 3;

function countAntecedents(statements: readonly Statement[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const statement of statements) {
    if (statement.kind === 'strict') continue;
    for (const atom of atomsOf([statement.antecedent]))
      counts.set(atom, (counts.get(atom) ?? 0) + 1);
  }
  return counts;
}

/** A base with its encoding and its ranks, which says what each rank admits. */
export class RankedBase {
  readonly encoding: Encoding;
  readonly ranks: Ranks;
  #antecedentCounts: Map<string, number> | undefined;

  constructor(
    readonly statements: readonly Statement[],
    readonly engine: Engine,
    deadline: Deadline,
  ) {
    this.encoding = new Encoding(statements, engine, deadline);
    try {
      this.ranks = rankStatements(this.encoding, deadline);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** The least rank that admits a formula, or `Infinity`. */
  rankOf(formula: Formula, deadline: Deadline): number {
    return this.encoding.supposing([formula], deadline, (given) =>
      this.#leastRank(given, deadline),
    );
  }

  /** Whether a formula is satisfiable with the statements of rank `from` and above. */
  admits(formula: Formula, from: number, deadline: Deadline): boolean {
    return this.encoding.supposing(
      [formula],
      deadline,
      (given) => this.#lastingConflict(given, from, deadline) === undefined,
    );
  }

  rational(antecedent: Formula, consequent: Formula, deadline: Deadline): RationalAnswer {
    return this.encoding.supposing([antecedent, not(consequent)], deadline, (refuting) => {
      const supposing = { ...refuting, assumptions: refuting.assumptions.slice(0, 1) };
      const rank = this.#leastRank(supposing, deadline);
      if (rank === Infinity) return { rank, entailed: true };
      return { rank, entailed: this.#lastingConflict(refuting, rank, deadline) !== undefined };
    });
  }

  /** The number of defaults whose antecedent has an atom. */
  antecedentsWith(atom: string): number {
    this.#antecedentCounts ??= countAntecedents(this.statements);
    return this.#antecedentCounts.get(atom) ?? 0;
  }

  dispose(): void {
    this.encoding.dispose();
  }

  #leastRank(given: Supposition, deadline: Deadline): number {
    const { height } = this.ranks;
    let low = 0;
    let high = height + 1;
    for (let probes = 0; low < high; probes++) {
      const rank = probes < JUMPS ? low : (low + high) >> 1;
      const lastsTo = this.#lastingConflict(given, rank, deadline);
      if (lastsTo === undefined) high = rank;
      else low = lastsTo + 1;
    }
    return low > height ? Infinity : low;
  }

  /**
   * Checks a supposition against the statements of rank `from` and above. If they conflict, gives
   * a rank, `from` or higher, from which they are known to conflict still.
   */
  #lastingConflict(given: Supposition, from: number, deadline: Deadline): number | undefined {
    const { encoding, ranks } = this;
    const isActive = (statement: StatementIndex): boolean => ranks.of(statement) >= from;
    const steps = 10 * (encoding.size + 100);
    const result = encoding.attempt(given.assumptions, isActive, steps, deadline);
    if (result.outcome === 'satisfiable') return undefined;
    if (result.outcome === 'unsatisfiable') {
      return result.core.reduce((least, index) => Math.min(least, ranks.of(index)), Infinity);
    }
    const isAdmitted =
      encoding.attemptOnPart(given.assumptions, isActive, deadline) ??
      encoding.solverForQuery(deadline).admits(given, ranks, from, deadline);
    return isAdmitted ? undefined : from;
  }
}
