// The ways to split the search for impacts, where a point is not yet a solution.
import type { Slice } from '../slice.js';
import type { StatementIndex, Statements } from '../statement-index.js';
import type { Acceptance, Impacts } from './acceptance.js';
import type { Bound, Choice, Choices } from './choices.js';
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

/** A dead end, if the bounds alone make every witness cost as much as a rival can. */
function outpriced(
  acceptance: Acceptance,
  rival: Statements,
  { scaled }: Point,
  choices: Choices,
): Fork | undefined {
  const bounds = [...choices.tightestBounds()];
  const ceilings = bounds.filter((b) => b.kind === 'at most' && rival.includes(b.statement));
  if (ceilings.length < rival.length) return undefined;
  const floors = bounds.filter(({ kind }) => kind === 'at least');
  const least = new Map([...scaled.keys()].map((statement) => [statement, 0n]));
  for (const { statement, amount } of floors) least.set(statement, amount);
  const most = ceilings.reduce((sum, { amount }) => sum + amount, 0n);
  if (acceptance.hasWitnessBelow(least, most)) return undefined;
  return { untried: [], given: ceilings.concat(floors) };
}

/** If a default has no witness below some known rival: what more its witness could break. */
export function breaches(
  acceptance: Acceptance,
  point: Point,
  choices: Choices,
  slice: Slice,
): Fork | undefined {
  const { statement } = acceptance;
  const { scaled, unit } = point;
  const rival = acceptance.cheapestKnownRival(scaled);
  if (!rival || acceptance.hasWitnessBelow(scaled, rival.cost - unit + 1n)) return undefined;
  const taken = choices.brokenFor(statement);
  const deadEnd = taken.length === 0 && outpriced(acceptance, rival.broken, point, choices);
  if (deadEnd) return deadEnd;
  // What the witness is taken to break is cheap enough, so it must break more that has a cost.
  const core = acceptance.core((other) => scaled.get(other)! > 0n && !taken.includes(other));
  // A witness that breaks only lower ranks can always be paid for, so those come first.
  const isHigh = (other: StatementIndex): number =>
    Number(slice.rankOf(other) >= slice.rankOf(statement));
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
