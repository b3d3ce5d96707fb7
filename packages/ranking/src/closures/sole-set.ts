// Most exceptions override one default at a time. System W and lexicographic closure then keep the
// same single set, and local repair can find it with no solver.
import { not } from '@klm/syntax';
import type { Question } from '../question.js';
import type { StatementIndex, Statements } from '../statement-index.js';

/** The search gives up after about as many steps as it would take to load a slice of everything. */
const PASSES = 10;
const MIN_STEPS = 1000;

/** The one member of a core that ranks below all the others, if it has one. */
function soleLowest({ base }: Question, core: Statements): StatementIndex | undefined {
  const least = core.reduce((rank, member) => Math.min(rank, base.ranks.of(member)), Infinity);
  const lowest = new Set(core.filter((member) => base.ranks.of(member) === least));
  return lowest.size === 1 ? [...lowest][0] : undefined;
}

/**
 * What the only kept set lacks, if repair can show that there is just one. Each statement that it
 * lacks conflicts with kept statements of higher rank, and the rest are consistent. So, rank by rank
 * from the top, no set can keep more, and one that keeps less is worse.
 */
export function soleLoss(question: Question): ReadonlySet<StatementIndex> | undefined {
  const { base, antecedent, rank, deadline } = question;
  if (rank === 0 || rank === Infinity) return undefined;
  const { encoding } = base;
  /** Each statement that is given up so far, with the core that is the reason. */
  const lost = new Map<StatementIndex, Statements>();
  const isKept = (statement: StatementIndex): boolean => !lost.has(statement);
  const lacksReason = (statement: StatementIndex): boolean =>
    lost.get(statement)!.some((member) => member !== statement && lost.has(member));

  return encoding.supposing([antecedent], deadline, ({ assumptions }) => {
    const stopAt = encoding.work + MIN_STEPS + PASSES * encoding.size;
    while (encoding.work < stopAt) {
      const result = encoding.attempt(assumptions, isKept, stopAt - encoding.work, deadline);
      if (result.outcome === 'undecided') break;
      if (result.outcome === 'unsatisfiable') {
        const lowest = soleLowest(question, result.core);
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

/** Whether the only kept set entails the query, if repair can tell. */
export function soleSetEntails(question: Question): boolean | undefined {
  const lost = soleLoss(question);
  if (!lost) return undefined;
  const { base, antecedent, consequent, deadline } = question;
  const { encoding } = base;
  return encoding.supposing([antecedent, not(consequent)], deadline, ({ assumptions }) => {
    const isKept = (statement: StatementIndex): boolean => !lost.has(statement);
    const steps = MIN_STEPS + PASSES * encoding.size;
    const { outcome } = encoding.attempt(assumptions, isKept, steps, deadline);
    return outcome === 'undecided' ? undefined : outcome === 'unsatisfiable';
  });
}
