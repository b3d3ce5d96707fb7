import { groupBy } from '@klm/common';
import { firstMinimal, type Monotone } from '@klm/sat/internal';
import type { Question } from '../question.js';
import { indicesOf, type StatementIndex } from '../statement-index.js';
import type { Answer, ClosureRules, Discard } from './answer.js';

/**
 * The discards of giving up every statement below the rank `from`, in some ranking. They all cite
 * the conflict that the last discarded rank leaves standing, since it stood at each rank below.
 */
export function discardsBelow(
  { base, module }: Question,
  rankOf: (statement: StatementIndex) => number,
  from: number,
  conflicts: Monotone<StatementIndex>,
): Discard[] {
  const discarded = indicesOf(base.statements).filter((statement) => rankOf(statement) < from);
  if (discarded.length === 0) return [];
  const lastToConflict = module.statements.filter((statement) => rankOf(statement) >= from - 1);
  const conflict = firstMinimal(conflicts, lastToConflict)!;
  const byRank = groupBy(discarded, (statement) => base.ranks.of(statement));
  const discards = Array.from(byRank, ([rank, statements]) => ({ rank, statements, conflict }));
  return discards.sort((a, b) => a.rank - b.rank);
}

/** Rational closure (Lehmann and Magidor): give up whole ranks, from 0, until the antecedent fits. */
export const rational: ClosureRules = {
  answer(question): Answer {
    const { base, rank } = question;
    const discards = (): Discard[] =>
      discardsBelow(question, (index) => base.ranks.of(index), rank, question.module.conflicts);
    if (question.isRational) {
      return {
        entailed: true,
        grounds: () => [
          { pool: question.module.remaining(), proves: question.module.proves, discards },
        ],
      };
    }
    return {
      entailed: false,
      refutation: () => ({
        discards: discards(),
        counterexample: question.module.counterexample(question.module.remaining()),
      }),
    };
  },
  losses: ({ rank }) => [{ below: rank, others: new Set() }],
  keepsSets: true,
};
