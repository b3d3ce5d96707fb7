// The ways to split the search for impacts, where a point is not yet a solution.
import { costOf } from '@klm/sat/internal';
import type { QueryModule } from '../query-module.js';
import type { StatementIndex, Statements } from '../statement-index.js';
import type { Acceptance, Impacts } from './acceptance.js';
import type { Bound, Box, Choice, Choices } from './choices.js';
import type { Point } from './relaxation.js';

/** Every solution that meets the choices `given` meets one of `untried`. */
export interface Fork {
  readonly untried: Choice[];
  readonly given: readonly Choice[];
}

function eitherSide(statement: StatementIndex, amount: bigint): Fork {
  const below: Bound = { kind: 'at most', statement, amount };
  const above: Bound = { kind: 'at least', statement, amount: amount + 1n };
  return { untried: [below, above], given: [] };
}

/**
 * Unless the choices already keep some impact below that of an excluded solution: whether the next
 * one is below it. With lower ranks first, each is settled before those that build on it.
 */
export function escapes(excluded: Impacts, byRank: Statements, choices: Choices): Fork | undefined {
  for (const [statement, impact] of excluded) {
    if (choices.hold({ kind: 'at most', statement, amount: impact - 1n })) return undefined;
  }
  const given = byRank
    .map((statement): Bound => ({ kind: 'at least', statement, amount: excluded.get(statement)! }))
    .filter(({ amount }) => amount > 0n);
  const open = given.find((bound) => !choices.hold(bound));
  return open ? eitherSide(open.statement, open.amount - 1n) : { untried: [], given };
}

/**
 * If the cheapest witness at the least impacts costs so much that a rival needs more of one of its
 * defaults: that one's new floor. Without a ceiling, only the accepted default is raised, or else
 * floors could chase one another for ever.
 */
export function raising(acceptance: Acceptance, { least, most }: Box): Fork | undefined {
  let tightest: { raised: StatementIndex; others: Statements; room: bigint } | undefined;
  for (const rival of acceptance.knownRivals) {
    const free = rival.filter((other) => !most.has(other));
    if (free.some((other) => other !== acceptance.statement)) continue;
    for (const raised of free.length > 0 ? free : rival) {
      const others = rival.filter((other) => other !== raised);
      const room = least.get(raised)! + costOf(others, most);
      if (!tightest || room < tightest.room) tightest = { raised, others, room };
    }
  }
  if (!tightest || acceptance.hasWitnessBelow(least, tightest.room)) return undefined;
  const { raised, others } = tightest;
  const amount = acceptance.witnessCost(least) + 1n - costOf(others, most);
  const given: Bound[] = [
    ...others.map((statement): Bound => ({
      kind: 'at most',
      statement,
      amount: most.get(statement)!,
    })),
    ...[...least]
      .filter(([, amount]) => amount > 0n)
      .map(([statement, amount]): Bound => ({ kind: 'at least', statement, amount })),
  ];
  return { untried: [{ kind: 'at least', statement: raised, amount }], given };
}

/** If a default has no witness below some known rival: what more its witness could break. */
export function breaches(
  acceptance: Acceptance,
  point: Point,
  choices: Choices,
  module: QueryModule,
): Fork | undefined {
  const { statement } = acceptance;
  const { scaled, unit } = point;
  const rival = acceptance.cheapestKnownRival(scaled);
  if (!rival || acceptance.hasWitnessBelow(scaled, rival.cost - unit + 1n)) return undefined;
  const taken = choices.brokenFor(statement);
  // What the witness is taken to break is cheap enough, so it must break more that has a cost.
  const core = acceptance.core((other) => scaled.get(other)! > 0n && !taken.includes(other));
  // A witness that breaks only lower ranks can always be paid for, so those come first.
  const isHigh = (other: StatementIndex): number =>
    Number(module.rankOf(other) >= module.rankOf(statement));
  const inOrder = core.toSorted(
    (a, b) => isHigh(a) - isHigh(b) || Number(scaled.get(a)! - scaled.get(b)!),
  );
  return { untried: inOrder.map((broken) => ({ kind: 'breaks', statement, broken })), given: [] };
}

/** The two ways to round an impact that is not whole, if there is one. */
export function roundings({ scaled, unit }: Point): Fork | undefined {
  for (const [statement, value] of scaled) {
    if (value % unit !== 0n) return eitherSide(statement, value / unit);
  }
  return undefined;
}
