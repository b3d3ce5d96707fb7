import type { ClosureName, QueryOptions, Reasoner } from '@klm/ranking';
import { BaseReasoner } from '@klm/ranking/internal';
import type { QuerySource } from '@klm/syntax';
import { Deadline } from '@klm/syntax/internal';
import { bySizeThenLine, keyOf, type Citation } from '../citation.js';
import { unlessTimedOut } from '../evidence.js';
import type { Explanation } from '../explanation.js';
import { Inquiry } from '../inquiry.js';
import { Turning } from './turning.js';

type Family = 'strongJustifications' | 'corrections';

export function checkRational(closure: ClosureName): void {
  if (closure === 'rational') return;
  throw new RangeError(
    `Strong justifications and corrections are defined for rational closure, not ${closure}.`,
  );
}

function* setsOf(inquiry: Inquiry, family: Family): Generator<Citation[], void, undefined> {
  const turning = new Turning(inquiry.question);
  try {
    for (const set of turning[family]()) yield inquiry.cite(set);
  } finally {
    turning.dispose();
  }
}

/** Up to `max` sets of each family. They take turns, so that a spent budget leaves some of each. */
export function strongEvidence(
  inquiry: Inquiry,
  max: number,
): Pick<Explanation, 'strong' | 'corrections' | 'strongComplete'> & { timedOut?: true } {
  const strong: Citation[][] = [];
  const corrections: Citation[][] = [];
  const open = new Map([
    [setsOf(inquiry, 'corrections'), corrections],
    [setsOf(inquiry, 'strongJustifications'), strong],
  ]);
  const searches = [...open.keys()];
  let ending: void | 'timed out';
  try {
    ending = unlessTimedOut(() => {
      while (open.size > 0) {
        for (const [search, found] of open) {
          const { value } = search.next();
          if (value) found.push(value);
          if (!value || found.length > max) open.delete(search);
        }
      }
    });
  } finally {
    for (const search of searches) search.return();
  }
  const timedOut = ending === 'timed out';
  return {
    strong: strong.sort(bySizeThenLine).slice(0, max),
    corrections: corrections.sort(bySizeThenLine).slice(0, max),
    strongComplete: !timedOut && strong.length <= max && corrections.length <= max,
    ...(timedOut && { timedOut }),
  };
}

function* lazily(
  family: Family,
  reasoner: Reasoner,
  query: QuerySource,
  options: QueryOptions<ClosureName>,
): Generator<readonly Citation[], void, undefined> {
  const deadline = new Deadline(options);
  const own = BaseReasoner.of(reasoner);
  checkRational(own.closureOf(options));
  function* start(): Generator<Citation[], void, undefined> {
    const inquiry = new Inquiry(reasoner, query, options, deadline);
    try {
      yield* setsOf(inquiry, family);
    } finally {
      inquiry.dispose();
    }
  }
  yield* deadline.whilePulled(own.searches.distinct(start, keyOf));
}

/**
 * Every minimal set of statements that gives a query its answer, yes or no, whatever else is kept
 * or dropped. They come as {@link justifications} do. The closure must be rational.
 */
export function strongJustifications(
  reasoner: Reasoner,
  query: QuerySource,
  options: QueryOptions<ClosureName> = {},
): Generator<readonly Citation[], void, undefined> {
  return lazily('strongJustifications', reasoner, query, options);
}

/**
 * Every minimal set of statements whose removal gives a query the other answer. They come as
 * {@link justifications} do. The closure must be rational.
 */
export function corrections(
  reasoner: Reasoner,
  query: QuerySource,
  options: QueryOptions<ClosureName> = {},
): Generator<readonly Citation[], void, undefined> {
  return lazily('corrections', reasoner, query, options);
}
