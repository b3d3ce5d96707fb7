import type { QueryOptions, Reasoner } from '@klm/ranking';
import type { QuerySource } from '@klm/syntax';
import { Deadline } from '@klm/syntax/internal';
import { keyOf, type Citation } from './citation.js';
import { Inquiry } from './inquiry.js';

/**
 * Every justification of a query, each found when it is pulled, in no fixed order. Take one with
 * `const [first] = …` and all with `[...]`. The budget counts only the time spent searching, and a
 * pull throws a {@link TimeoutError} once it is spent.
 */
export function* justifications(
  reasoner: Reasoner,
  query: QuerySource,
  options: QueryOptions = {},
): Generator<readonly Citation[], void, undefined> {
  const deadline = new Deadline(options);
  const inquiry = new Inquiry(reasoner, query, options, deadline);
  try {
    if (!inquiry.entailed) return;
    const seen = new Set<string>();
    for (const base of inquiry.bases()) {
      for (const found of deadline.whilePulled(inquiry.justificationsIn(base))) {
        const key = keyOf(found);
        if (!seen.has(key)) yield found;
        seen.add(key);
      }
    }
  } finally {
    inquiry.dispose();
  }
}
