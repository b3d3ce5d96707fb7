import type { StatementIndex } from '@klm/ranking/internal';
import { antecedentOf } from '@klm/syntax/internal';
import { distinct } from './citation.js';
import { unlessTimedOut } from './evidence.js';
import type { BecameStrict, Explanation } from './explanation.js';
import type { Inquiry } from './inquiry.js';

/** The defaults that an explanation cites as strict, each with the reason why it became so. */
export function becameStrict(
  inquiry: Inquiry,
  { bases, blocked }: Pick<Explanation, 'bases' | 'blocked'>,
): { becameStrict?: BecameStrict[]; timedOut?: true } {
  const { deadline, question } = inquiry;
  const { strictness, checker, statements } = question.base;
  if (!strictness) return {};
  const sets = bases.flatMap((base) => [
    ...base.justifications,
    ...base.reasons.map(({ conflict }) => conflict),
  ]);
  const cited = distinct([...sets.flat(), ...(blocked ?? [])]);
  const found: BecameStrict[] = [];
  const ending = unlessTimedOut(() => {
    for (const statement of cited) {
      const index = statement.index as StatementIndex;
      if (!strictness.hasBecomeStrict(index)) continue;
      const antecedent = antecedentOf(statements[index]!);
      const pool = checker.moduleOf([antecedent], 'seeds', deadline).statements;
      const conflict = inquiry.cite(strictness.reasonFor(index, antecedent, pool, deadline));
      found.push({ statement, conflict });
    }
  });
  return {
    ...(found.length > 0 && { becameStrict: found }),
    ...(ending === 'timed out' && { timedOut: true }),
  };
}
