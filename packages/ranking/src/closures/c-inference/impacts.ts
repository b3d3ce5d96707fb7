// Completes the impacts of a few defaults to impacts that accept every default.
import { groupBy } from '@klm/common';
import { costOf, type Costs } from '@klm/sat/internal';
import type { QueryModule } from '../../query-module.js';
import { indicesOf, type StatementIndex, type Statements } from '../../statement-index.js';
import type { Countermodel } from './search.js';

type Impacts = Map<StatementIndex, bigint>;

/**
 * Gives impacts rank by rank. Every default has a witness that breaks only lower ranks, so an impact
 * above that witness's cost accepts it. Where the checker finds none quickly, all the lower ranks
 * together bound the cost.
 *
 * @param raise - May raise the impacts of one rank, which higher ranks then build on.
 */
function complete(
  { base, selectable: { deadline } }: QueryModule,
  given: Costs<StatementIndex>,
  raise: (rank: Statements, impacts: Impacts) => void,
): Impacts {
  const { statements, ranks, checker } = base;
  const impacts = new Map(given);
  const byRank = groupBy(indicesOf(statements), (statement) => ranks.of(statement));
  let lowerRanks = 0n;
  for (let rank = 0; rank < ranks.height; rank++) {
    deadline.at('giving impacts', rank, ranks.height);
    const isActive = (statement: StatementIndex): boolean => ranks.of(statement) >= rank;
    const open = byRank.get(rank)!.filter((statement) => !given.has(statement));
    for (const statement of open) {
      const broken = rank === 0 ? [] : checker.brokenFor(statement, isActive, deadline);
      impacts.set(statement, 1n + (broken === 'all' ? lowerRanks : costOf(broken, impacts)));
    }
    raise(open, impacts);
    lowerRanks += costOf(byRank.get(rank)!, impacts);
  }
  return impacts;
}

function raiseTo(least: bigint, statements: Statements, impacts: Impacts): void {
  for (const statement of statements) {
    if (impacts.get(statement)! < least) impacts.set(statement, least);
  }
}

/** From the search. Outside its module, no impact has a bearing on its demands. */
export function impactsFromSearch(
  module: QueryModule,
  { impacts: given, dear }: Countermodel,
): Impacts {
  const inModule = new Set(module.statements);
  return complete(module, given, (rank, impacts) => {
    raiseTo(
      dear,
      rank.filter((statement) => inModule.has(statement)),
      impacts,
    );
  });
}

/**
 * From a counterexample to which System W prefers no world. At the highest rank where another world
 * differs, that one breaks some other default, and such a default is made to cost as much as all
 * that the counterexample breaks from there down.
 */
export function impactsFavouring(module: QueryModule, broken: Statements): Impacts {
  const inModule = new Set(module.statements);
  const isBroken = new Set(broken);
  let cost = 0n;
  return complete(module, new Map(), (rank, impacts) => {
    cost += costOf(
      rank.filter((statement) => isBroken.has(statement)),
      impacts,
    );
    raiseTo(
      cost,
      rank.filter((statement) => inModule.has(statement) && !isBroken.has(statement)),
      impacts,
    );
  });
}
