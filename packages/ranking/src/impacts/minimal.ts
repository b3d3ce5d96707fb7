import { Deadline } from '@klm/common';
import { and, constant, LimitError, type Budget } from '@klm/syntax';
import { materialOf } from '@klm/syntax/internal';
import type { RankedBase } from '../ranked-base.js';
import { BaseReasoner, type Reasoner } from '../reasoner.js';
import { QueryModule } from '../query-module.js';
import type { Impacts } from './acceptance.js';
import { RepresentationSearch } from './search.js';

/** The search's memory grows with the square of the number of defaults. */
const MAX_DEFAULTS = 2000;

/** Under a ceiling the search is far quicker, so it first looks near the last solution. */
function another(search: RepresentationSearch): Impacts | undefined {
  const near = [...search.excluded.at(-1)!].map(([at, impact]) => [at, impact + 1n] as const);
  return search.find(new Map(near)) ?? search.find();
}

function* minimalOf(base: RankedBase, deadline: Deadline): Generator<bigint[], void, undefined> {
  const defaults = base.ranks.finite();
  if (defaults.length > MAX_DEFAULTS) {
    throw new LimitError(
      `The base has ${defaults.length.toLocaleString('en')} finitely ranked defaults, and the limit for minimal impacts is ${MAX_DEFAULTS.toLocaleString('en')}.`,
    );
  }
  const all = and(defaults.map((index) => materialOf(base.statements[index]!)));
  const module = new QueryModule(base, all, constant(true), 0, deadline, 'atoms');
  try {
    const search = new RepresentationSearch(module, defaults);
    for (let found = search.find(); found; found = another(search)) {
      const place = search.excluded.length;
      // Each is excluded in its turn, so the next one that does not pass it is smaller.
      for (; found; found = search.find(found)) search.excluded[place] = found;
      yield [...search.excluded[place]!.values()];
    }
  } finally {
    module.dispose();
  }
}

/**
 * Every minimal c-representation of the base, each found when it is pulled. It has an impact for each
 * finitely ranked default, in source order. They accept every default, and no others that do are at
 * most as large throughout. The budget covers the whole search, but not the time between pulls.
 */
export function* minimalImpacts(
  reasoner: Reasoner,
  budget?: Budget,
): Generator<readonly bigint[], void, undefined> {
  const deadline = new Deadline(budget);
  const own = BaseReasoner.of(reasoner);
  own.requirePlain('Impacts');
  yield* deadline.whilePulled(own.searches.distinct(() => minimalOf(own.open(), deadline), String));
}
