import type { Formula } from '@klm/syntax';
import type { Deadline } from '@klm/syntax/internal';
import { Question } from '../question.js';
import type { RankedBase } from '../ranked-base.js';
import type { ClosureRules } from './answer.js';

/** Whether `antecedent |~ consequent` follows under a closure, where no evidence is wanted. */
export function follows(
  base: RankedBase,
  rules: ClosureRules,
  [antecedent, consequent]: readonly [Formula, Formula],
  deadline: Deadline,
): boolean {
  const question = new Question(base, antecedent, consequent, deadline);
  try {
    return rules.answer(question).entailed;
  } finally {
    question.dispose();
  }
}
