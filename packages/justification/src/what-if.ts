import { Question, type ClosureRules } from '@klm/ranking/internal';
import { and } from '@klm/syntax';
import { atomsOf, literalOf } from '@klm/syntax/internal';
import type { Fact } from './explanation.js';

/** The facts that turn a question's answer round when they join its antecedent, as they are found. */
export function* turningFacts(
  { base, antecedent, consequent, rank, deadline }: Question,
  rules: ClosureRules,
  entailed: boolean,
  vocabulary: readonly string[],
): Generator<Fact, void, undefined> {
  if (rank === Infinity) return;
  const asked = atomsOf([antecedent, consequent]);
  for (const [done, atom] of vocabulary.entries()) {
    if (asked.has(atom)) continue;
    deadline.at('trying other facts', done, vocabulary.length);
    for (const value of [true, false]) {
      const narrower = new Question(
        base,
        and(antecedent, literalOf(atom, value)),
        consequent,
        deadline,
      );
      try {
        const isPossible = narrower.rank < Infinity;
        if (isPossible && rules.answer(narrower).entailed !== entailed) yield { atom, value };
      } finally {
        narrower.dispose();
      }
    }
  }
}
