import type { ClosureName, QueryOptions, Reasoner } from '@klm/ranking';
import { BaseReasoner } from '@klm/ranking/internal';
import type { QuerySource } from '@klm/syntax';
import { Deadline } from '@klm/syntax/internal';
import { keyOf, type Citation } from './citation.js';
import { Inquiry } from './inquiry.js';

function* search(
  reasoner: Reasoner,
  query: QuerySource,
  options: QueryOptions<ClosureName>,
  deadline: Deadline,
): Generator<Citation[], void, undefined> {
  const inquiry = new Inquiry(reasoner, query, options, deadline);
  try {
    const { answer } = inquiry;
    if (!answer.entailed) return;
    for (const grounds of answer.grounds()) yield* inquiry.justifications(grounds);
  } finally {
    inquiry.dispose();
  }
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
  const deadline = new Deadline(options);
  const start = (): Iterator<Citation[], void> => search(reasoner, query, options, deadline);
  yield* deadline.whilePulled(BaseReasoner.of(reasoner).searches.distinct(start, keyOf));
}
