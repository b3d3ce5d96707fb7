import { inSourceOrder, type RankedBase } from '@klm/ranking/internal';
import type { StatementIndex, Statements } from '@klm/ranking/internal';
import type { Literal } from '@klm/sat';
import { antecedentOf, consequentOf, groupBy, type Deadline } from '@klm/syntax/internal';
import { ResolutionPaths } from './resolution-paths.js';

/** Literals are remembered for this many ranks at a time. */
const RANKS_REMEMBERED = 16;

/**
 * For each of some finitely ranked defaults, those that it may clash with. Each pair is given once:
 * for the default of higher rank, or for the earlier line within a rank.
 *
 * @param extendsRational - Whether the closure concludes all that rational closure does.
 */
export function rivalsAmong(
  base: RankedBase,
  defaults: Statements,
  extendsRational: boolean,
  deadline: Deadline,
): (statement: StatementIndex) => Statements {
  const { ranks, statements } = base;
  const isGivenFor = (statement: StatementIndex, other: StatementIndex): boolean =>
    ranks.of(other) === ranks.of(statement)
      ? other > statement
      : ranks.of(other) < ranks.of(statement);
  if (!base.engine.shortcuts) {
    return (statement) => defaults.filter((other) => isGivenFor(statement, other));
  }

  const paths = new ResolutionPaths(base, deadline);
  const sides = new Map<StatementIndex, readonly [Literal, Literal]>();
  for (const index of defaults) {
    const statement = statements[index]!;
    sides.set(index, [
      paths.literal(antecedentOf(statement)),
      paths.literal(consequentOf(statement)),
    ]);
  }
  const antecedent = (index: StatementIndex): Literal => sides.get(index)![0];
  const byAntecedent = groupBy(defaults, antecedent);
  const byConsequent = groupBy(defaults, (index) => sides.get(index)![1]);
  const opposedBy = (literals: Set<Literal>, users: Map<Literal, Statements>): Statements =>
    [...literals].flatMap((literal) => users.get(-literal) ?? []);

  const remembered = new Map<number, Set<Literal>>();
  /** What the antecedents up to a rank reach. Paths can be reversed, so only their negations lead back. */
  function reachedUpTo(rank: number): Set<Literal> {
    if (!remembered.has(rank)) {
      if (remembered.size === RANKS_REMEMBERED) remembered.clear();
      const starts = defaults.filter((index) => ranks.of(index) <= rank).map(antecedent);
      remembered.set(rank, paths.reach(starts, rank));
    }
    return remembered.get(rank)!;
  }

  /** If the higher default's rank admits both antecedents, then it remains, and wins. */
  function excludedAtRank(statement: StatementIndex): Statements {
    const rank = ranks.of(statement);
    const towards = reachedUpTo(rank);
    const reached = paths.reach([antecedent(statement)], rank, (literal) => towards.has(-literal));
    return opposedBy(reached, byAntecedent);
  }

  return (statement) => {
    const excluded = extendsRational ? excludedAtRank(statement) : undefined;
    if (excluded?.length === 0) return [];
    // In a clash, the infinite rank does not admit all four sides.
    const reached = paths.reach(sides.get(statement)!, Infinity);
    const rivals = excluded?.filter((other) =>
      sides.get(other)!.some((side) => reached.has(-side)),
    ) ?? [...opposedBy(reached, byAntecedent), ...opposedBy(reached, byConsequent)];
    return inSourceOrder(new Set(rivals.filter((other) => isGivenFor(statement, other))));
  };
}
