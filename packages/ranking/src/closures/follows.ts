import type { Deadline } from '@klm/common';
import type { Formula } from '@klm/syntax';
import { Question } from '../question.js';
import type { RankedBase } from '../ranked-base.js';

/** A closure, or anything else that answers questions. */
export interface Answerer {
  answer(question: Question): { readonly entailed: boolean };
}

/** Whether `antecedent |~ consequent` follows under a closure, where no evidence is wanted. */
export function follows(
  base: RankedBase,
  rules: Answerer,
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
