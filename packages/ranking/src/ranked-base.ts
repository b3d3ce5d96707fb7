import type { Deadline } from '@klm/common';
import type { Engine } from '@klm/sat/internal';
import { not, type Formula, type Statement } from '@klm/syntax';
import { atomsOf } from '@klm/syntax/internal';
import type { Checker } from './checks/checker.js';
import { FastChecker } from './checks/fast/fast.js';
import { PlainChecker } from './checks/plain.js';
import { RoleChecker } from './ontology/role-checker.js';
import { Strictness } from './ontology/strictness.js';
import { Ranks } from './ranks.js';

/** The rank of a query, which may be `Infinity`, and whether rational closure entails it. */
export interface RationalAnswer {
  readonly rank: number;
  readonly entailed: boolean;
}

/** BaseRank: each rank has the defaults that are tolerated by all the statements not yet ranked. */
function baseRank(checker: Checker, total: number, deadline: Deadline): Ranks {
  const byStatement = Array<number>(total).fill(Infinity);
  let height = 0;
  let ranked = 0;
  deadline.at('ranking', 0, total);
  for (const statements of checker.tolerated(
    (index) => byStatement[index] === Infinity,
    deadline,
  )) {
    if (statements.length === 0) break;
    for (const statement of statements) byStatement[statement] = height;
    height++;
    ranked += statements.length;
    deadline.at('ranking', ranked, total);
  }
  return new Ranks(byStatement, height);
}

function countAntecedents(statements: readonly Statement[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const statement of statements) {
    if (statement.kind === 'strict') continue;
    for (const atom of atomsOf([statement.antecedent]))
      counts.set(atom, (counts.get(atom) ?? 0) + 1);
  }
  return counts;
}

/** The one place where shortcuts are chosen. Those for a plain base are not sound under roles. */
function checkerFor(
  statements: readonly Statement[],
  { backend, shortcuts }: Engine,
  roles: Strictness['roles'] | undefined,
  deadline: Deadline,
): Checker {
  if (!shortcuts) return new PlainChecker(statements, backend, { background: roles });
  return roles
    ? new RoleChecker(statements, backend, roles)
    : new FastChecker(statements, backend, deadline);
}

/** A base with its ranks, which says what each rank admits. */
export class RankedBase {
  readonly checker: Checker;
  readonly ranks: Ranks;
  /** Only an ontology has it. */
  readonly strictness: Strictness | undefined;
  #antecedentCounts: Map<string, number> | undefined;

  constructor(
    readonly statements: readonly Statement[],
    readonly engine: Engine,
    deadline: Deadline,
    kind: 'base' | 'ontology' = 'base',
  ) {
    this.strictness = kind === 'ontology' ? new Strictness(statements, engine) : undefined;
    this.checker = checkerFor(statements, engine, this.strictness?.roles, deadline);
    try {
      do this.ranks = baseRank(this.checker, statements.length, deadline);
      while (this.strictness?.harden(this.ranks, deadline));
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** The least rank that admits a formula, or `Infinity`. */
  rankOf(formula: Formula, deadline: Deadline): number {
    return this.checker.leastRank([formula], this.ranks, 0, this.ranks.height, deadline);
  }

  /** Whether a formula is satisfiable with the statements of rank `from` and above. */
  admits(formula: Formula, from: number, deadline: Deadline): boolean {
    return this.checker.leastRank([formula], this.ranks, from, from, deadline) < Infinity;
  }

  rational(antecedent: Formula, consequent: Formula, deadline: Deadline): RationalAnswer {
    const rank = this.rankOf(antecedent, deadline);
    const refuting = [antecedent, not(consequent)];
    const entailed =
      rank === Infinity ||
      this.checker.leastRank(refuting, this.ranks, rank, rank, deadline) > rank;
    return { rank, entailed };
  }

  /** The number of defaults whose antecedent has an atom. */
  antecedentsWith(atom: string): number {
    this.#antecedentCounts ??= countAntecedents(this.statements);
    return this.#antecedentCounts.get(atom) ?? 0;
  }

  dispose(): void {
    this.checker.dispose();
    this.strictness?.roles.dispose();
  }
}
