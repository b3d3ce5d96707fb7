import { checkOptions, Deadline, misuse } from '@klm/common';
import type { ClosureName, Reasoner, Situation } from '@klm/ranking';
import { BaseSituation, rulesOf, type BaseReasoner } from '@klm/ranking/internal';
import type { FormulaSource, QuerySource } from '@klm/syntax';
import { becameStrict } from './became-strict.js';
import { distinct } from './citation.js';
import { evidenceOf, unlessTimedOut } from './evidence.js';
import type { ExplainOptions, Explanation, Fact } from './explanation.js';
import { Inquiry } from './inquiry.js';
import { checkRational, strongEvidence } from './strong/strong.js';
import { turningFacts } from './what-if.js';

export function maxOf(options: ExplainOptions<ClosureName>): number {
  checkOptions(options);
  const { max = 10, onAnswer } = options;
  if (onAnswer && typeof onAnswer !== 'function') throw misuse('onAnswer', 'a function', onAnswer);
  if (max === Infinity || (Number.isInteger(max) && max >= 1)) return max;
  throw new RangeError('max must be a whole number from 1, or Infinity.');
}

function whatIf(inquiry: Inquiry, atoms: readonly string[]): { whatIf: Fact[]; timedOut?: true } {
  const { question, closure, answer } = inquiry;
  const facts: Fact[] = [];
  const ending = unlessTimedOut(() => {
    const found = turningFacts(question, rulesOf(closure), answer.entailed, atoms);
    for (const fact of found) facts.push(fact);
  });
  return ending === 'timed out' ? { whatIf: facts, timedOut: true } : { whatIf: facts };
}

export function explainWithin(
  reasoner: Reasoner,
  source: QuerySource,
  options: ExplainOptions<ClosureName>,
  deadline: Deadline,
): Explanation<ClosureName> {
  const max = maxOf(options);
  if (options.strong) checkRational(reasoner, options);
  const inquiry = new Inquiry(reasoner, source, options, deadline);
  try {
    const { closure, query, question, answer } = inquiry;
    const { atoms } = reasoner.base;
    options.onAnswer?.(inquiry.earlyAnswer());
    const evidence = evidenceOf(inquiry, atoms, max);
    const lists = evidence.bases.map((base) => base.discarded);
    const isImpossible = question.rank === Infinity;
    return {
      query: query.text,
      closure,
      entailed: answer.entailed,
      rank: isImpossible ? null : question.rank,
      vacuous: isImpossible && query.kind === 'defeasible',
      discarded: lists.length === 1 ? lists[0]! : distinct(lists.flat()),
      ...evidence,
      ...becameStrict(inquiry, evidence),
      ...(reasoner.caveat && { caveat: reasoner.caveat }),
      ...(options.whatIf && whatIf(inquiry, atoms)),
      ...(options.strong && strongEvidence(inquiry, max)),
    };
  } finally {
    inquiry.dispose();
  }
}

/**
 * Answers a query and says why. If the budget is spent before the answer and what was given up for
 * it are known, it throws a {@link TimeoutError}; after that it returns what it has, `timedOut`.
 */
export function explain(
  reasoner: Reasoner,
  query: QuerySource,
  options?: ExplainOptions,
): Explanation;
/** The same, where the closure may be c-inference. */
export function explain(
  reasoner: Reasoner,
  query: QuerySource,
  options?: ExplainOptions<ClosureName>,
): Explanation<ClosureName>;
/**
 * Explains a situation's verdict on a formula, under the situation's closure. The query is that the
 * facts typically give the formula, or its negation where the verdict is that it fails.
 */
export function explain(
  situation: Situation,
  formula: FormulaSource,
  options?: Omit<ExplainOptions, 'closure'>,
): Explanation<ClosureName>;
export function explain(
  subject: Reasoner | Situation,
  source: QuerySource | FormulaSource,
  options: ExplainOptions<ClosureName> = {},
): Explanation<ClosureName> {
  const deadline = new Deadline(options);
  if (!(subject instanceof BaseSituation)) {
    return explainWithin(subject as Reasoner, source as QuerySource, options, deadline);
  }
  const { reasoner, query } = subject.queryFor(source as FormulaSource, deadline);
  return explainWithin(
    reasoner as BaseReasoner,
    query,
    { ...options, closure: subject.closure },
    deadline,
  );
}
