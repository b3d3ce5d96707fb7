import { Deadline } from '@klm/common';
import type { ClosureName, QueryOptions, Reasoner } from '@klm/ranking';
import { BaseReasoner } from '@klm/ranking/internal';
import type { QuerySource } from '@klm/syntax';
import { keyOf, type Citation } from './citation.js';
import { Inquiry } from './inquiry.js';

type Sets = Generator<Citation[], void, undefined>;

/** The sets that a search finds for a query, each when it is pulled. */
export function* lazily(
  search: (inquiry: Inquiry) => Sets,
  reasoner: Reasoner,
  query: QuerySource,
  options: QueryOptions<ClosureName>,
): Sets {
  const deadline = new Deadline(options);
  function* start(): Sets {
    const inquiry = new Inquiry(reasoner, query, options, deadline);
    try {
      yield* search(inquiry);
    } finally {
      inquiry.dispose();
    }
  }
  yield* deadline.whilePulled(BaseReasoner.of(reasoner).searches.distinct(start, keyOf));
}

function* justifying(inquiry: Inquiry): Sets {
  const { answer } = inquiry;
  if (!answer.entailed) return;
  for (const grounds of answer.grounds()) yield* inquiry.justifications(grounds);
}

/**
 * Every justification of a query, each found when it is pulled, in no fixed order. Take one with
 * `const [first] = …` and all with `[...]`. The budget counts only the time spent searching, and a
 * pull throws a {@link TimeoutError} once it is spent. It is safe to abandon the generator. A yes
 * that only c-inference's search gives has no justification: see `forcedBy` in {@link explain}.
 */
export function* justifications(
  reasoner: Reasoner,
  query: QuerySource,
  options: QueryOptions<ClosureName> = {},
): Generator<readonly Citation[], void, undefined> {
  yield* lazily(justifying, reasoner, query, options);
}
