// The pairs of defaults that may clash. Two formulas that each fit some statements, but not together,
// are joined by a path of resolution steps. So a pair is kept only if both of these have a path:
//
// 1. Their antecedents exclude each other at the higher one's rank. Otherwise that default remains, and
//    wins under any closure that extends rational closure.
// 2. The infinite rank does not admit all four of their sides.
import { groupBy, type Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import type { Statement } from '@klm/syntax';
import { antecedentOf, consequentOf } from '@klm/syntax/internal';
import type { Ranks } from '../../ranks.js';
import { inSourceOrder, type StatementIndex, type Statements } from '../../statement-index.js';
import { ResolutionPaths } from './resolution-paths.js';

/** Literals are remembered for this many ranks at a time, which trades memory for repeated walks. */
const RANKS_REMEMBERED = 16;

/** Each pair is given for the default of higher rank at least, or for both within a rank. */
export function rivalsIn(
  statements: readonly Statement[],
  ranks: Ranks,
  extendsRational: boolean,
  deadline: Deadline,
): (statement: StatementIndex) => Statements {
  const paths = new ResolutionPaths(statements, ranks, deadline);
  const defaults = ranks.finite();
  const sidesOf = (statement: Statement): Literal[] =>
    [antecedentOf(statement), consequentOf(statement)].map((side) => paths.literal(side));
  const sides = new Map(defaults.map((index) => [index, sidesOf(statements[index]!)]));
  const antecedent = (index: StatementIndex): Literal => sides.get(index)![0]!;
  const byAntecedent = groupBy(defaults, antecedent);
  const byConsequent = groupBy(defaults, (index) => sides.get(index)![1]!);
  const remembered = new Map<number, Set<Literal>>();

  function rivalsOf(statement: StatementIndex): Statements {
    const excluded = extendsRational ? excludedAtRank(statement) : undefined;
    if (excluded?.length === 0) return [];
    const reached = paths.reach(sides.get(statement)!, Infinity);
    const isOpposed = (other: StatementIndex): boolean =>
      sides.get(other)!.some((side) => reached.has(-side));
    const rivals = excluded?.filter(isOpposed) ?? [
      ...opposedBy(reached, byAntecedent),
      ...opposedBy(reached, byConsequent),
    ];
    return inSourceOrder(new Set(rivals));
  }

  /** Paths can be reversed, so only those are followed that the antecedents up to this rank meet. */
  function excludedAtRank(statement: StatementIndex): Statements {
    const rank = ranks.of(statement);
    if (!remembered.has(rank)) {
      if (remembered.size === RANKS_REMEMBERED) remembered.clear();
      const starts = defaults.filter((index) => ranks.of(index) <= rank).map(antecedent);
      remembered.set(rank, paths.reach(starts, rank));
    }
    const towards = remembered.get(rank)!;
    const reached = paths.reach([antecedent(statement)], rank, (literal) => towards.has(-literal));
    return opposedBy(reached, byAntecedent);
  }

  return rivalsOf;
}

function opposedBy(literals: Set<Literal>, users: Map<Literal, Statements>): Statements {
  return [...literals].flatMap((literal) => users.get(-literal) ?? []);
}
