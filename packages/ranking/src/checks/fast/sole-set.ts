// Most exceptions override one default at a time. System W and lexicographic closure then keep the
// same single set, and local repair can find it with no solver.
import type { Deadline } from '@klm/common';
import type { Formula } from '@klm/syntax';
import type { Ranks } from '../../ranks.js';
import type { StatementIndex, Statements } from '../../statement-index.js';
import type { Encoding } from './encoding.js';

/** The one member of a core that ranks below all the others, if it has one. */
function soleLowest(ranks: Ranks, core: Statements): StatementIndex | undefined {
  const least = ranks.lowest(core);
  const lowest = new Set(core.filter((member) => ranks.of(member) === least));
  return lowest.size === 1 ? [...lowest][0] : undefined;
}

/**
 * What the only kept set lacks, if repair can show that there is just one. Each statement that it
 * lacks conflicts with kept statements of higher rank, and the rest are consistent. So, rank by rank
 * from the top, no set can keep more, and one that keeps less is worse.
 */
export function soleLoss(
  encoding: Encoding,
  antecedent: Formula,
  ranks: Ranks,
  deadline: Deadline,
): ReadonlySet<StatementIndex> | undefined {
  /** Each statement that is given up so far, with the core that is the reason. */
  const lost = new Map<StatementIndex, Statements>();
  const isKept = (statement: StatementIndex): boolean => !lost.has(statement);
  const lacksReason = (statement: StatementIndex): boolean =>
    lost.get(statement)!.some((member) => member !== statement && lost.has(member));

  return encoding.supposing([antecedent], deadline, ({ assumptions }) => {
    const stopAt = encoding.work + encoding.allowance;
    while (encoding.work < stopAt) {
      const result = encoding.attempt(assumptions, isKept, deadline, stopAt - encoding.work);
      if (result.outcome === 'undecided') break;
      if (result.outcome === 'unsatisfiable') {
        const lowest = soleLowest(ranks, result.core);
        if (lowest === undefined) break;
        lost.set(lowest, result.core);
        continue;
      }
      const restored = [...lost.keys()].filter(lacksReason);
      if (restored.length === 0) return new Set(lost.keys());
      for (const statement of restored) lost.delete(statement);
    }
    return undefined;
  });
}
