import { checkOptions } from '@klm/common';
import type { ClosureName, QueryOptions, Reasoner } from '@klm/ranking';
import { BaseReasoner } from '@klm/ranking/internal';
import type { QuerySource } from '@klm/syntax';
import { bySizeThenLine, type Citation } from '../citation.js';
import { unlessTimedOut } from '../evidence.js';
import type { Explanation } from '../explanation.js';
import type { Inquiry } from '../inquiry.js';
import { lazily } from '../justifications.js';
import { Turning } from './turning.js';

type Family = 'strongJustifications' | 'corrections';

export function checkRational(reasoner: Reasoner, options: QueryOptions<ClosureName>): void {
  checkOptions(options);
  BaseReasoner.of(reasoner).requirePlain('Strong justifications and corrections');
  const closure = BaseReasoner.of(reasoner).closureOf(options);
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

/**
 * Every minimal set of statements that gives a query its answer, yes or no, whatever else is kept
 * or dropped. They come as {@link justifications} do. The closure must be rational.
 */
export function* strongJustifications(
  reasoner: Reasoner,
  query: QuerySource,
  options: QueryOptions<ClosureName> = {},
): Generator<readonly Citation[], void, undefined> {
  checkRational(reasoner, options);
  yield* lazily((inquiry) => setsOf(inquiry, 'strongJustifications'), reasoner, query, options);
}

/**
 * Every minimal set of statements whose removal gives a query the other answer. They come as
 * {@link justifications} do. The closure must be rational.
 */
export function* corrections(
  reasoner: Reasoner,
  query: QuerySource,
  options: QueryOptions<ClosureName> = {},
): Generator<readonly Citation[], void, undefined> {
  checkRational(reasoner, options);
  yield* lazily((inquiry) => setsOf(inquiry, 'corrections'), reasoner, query, options);
}
