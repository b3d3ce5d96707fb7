import type { Reasoner, Situation } from '@klm/ranking';
import { BaseSituation, indicesOf, rulesOf } from '@klm/ranking/internal';
import type { Grounds, Refutation } from '@klm/ranking/internal';
import { TimeoutError, type FormulaSource, type QuerySource } from '@klm/syntax';
import { checkOptions, Deadline } from '@klm/syntax/internal';
import { bySizeThenLine, distinct, keyOf, type Citation } from './citation.js';
import type { ExplainedBase, ExplainOptions, Explanation, Fact, Reason } from './explanation.js';
import { Inquiry } from './inquiry.js';
import { blockedArgument, toWorld } from './refutation.js';
import { turningFacts } from './what-if.js';

type Evidence = Omit<
  Explanation,
  'query' | 'closure' | 'entailed' | 'rank' | 'vacuous' | 'discarded'
>;

export function maxOf(options: ExplainOptions): number {
  checkOptions(options);
  const { max = 10 } = options;
  if (max === Infinity || (Number.isInteger(max) && max >= 1)) return max;
  throw new RangeError('max must be a whole number from 1, or Infinity.');
}

/** Runs a search that the explanation can do without, or without the rest of. */
function unlessTimedOut<T>(search: () => T): T | 'timed out' {
  try {
    return search();
  } catch (error) {
    if (error instanceof TimeoutError) return 'timed out';
    throw error;
  }
}

/** An explained base whose justifications are still being collected. */
interface Collecting extends ExplainedBase {
  readonly justifications: Citation[][];
}

function startWith(reasons: readonly Reason[]): Collecting {
  const discarded = distinct(reasons.flatMap((reason) => reason.discarded));
  return { discarded, reasons, justifications: [] };
}

function whyYes(inquiry: Inquiry, allGrounds: () => Iterable<Grounds>, max: number): Evidence {
  const bases: Collecting[] = [];
  const ending = unlessTimedOut(() => {
    for (const grounds of allGrounds()) {
      if (bases.length === max) return 'capped';
      const collecting = startWith(inquiry.reasons(grounds.discards()));
      bases.push(collecting);
      for (const justification of inquiry.justifications(grounds)) {
        collecting.justifications.push(justification);
        if (collecting.justifications.length > max) break;
      }
    }
    return 'finished';
  });
  // With no base at all, an empty `discarded` would be a claim that nothing was given up.
  if (bases.length === 0) throw inquiry.deadline.error();
  const lists = bases.map((base) => base.justifications);
  const all = [...new Map(lists.flat().map((set) => [keyOf(set), set])).values()];
  for (const list of lists) list.sort(bySizeThenLine).splice(max);
  return {
    justifications: all.sort(bySizeThenLine).slice(0, max),
    bases: bases.sort((a, b) => bySizeThenLine(a.discarded, b.discarded)),
    complete: ending === 'finished' && all.length <= max,
    timedOut: ending === 'timed out',
    remaining: null,
    counterexample: null,
    blocked: null,
    blockedGaveUp: false,
  };
}

function whyNot(inquiry: Inquiry, refutation: Refutation, atoms: readonly string[]): Evidence {
  const { question } = inquiry;
  const discarded = new Set(refutation.discards.flatMap(({ statements }) => statements));
  const remaining = indicesOf(question.base.statements).filter((index) => !discarded.has(index));
  const blocked = unlessTimedOut(() => {
    const canBlock = question.slice.statements.some((index) => discarded.has(index));
    return canBlock ? blockedArgument(question.slice) : 'none';
  });
  return {
    justifications: [],
    bases: [startWith(inquiry.reasons(refutation.discards))],
    complete: true,
    timedOut: blocked === 'timed out',
    remaining: inquiry.cite(remaining),
    counterexample: toWorld(refutation.counterexample, question, atoms),
    blocked: typeof blocked === 'string' ? null : inquiry.cite(blocked),
    blockedGaveUp: blocked === 'gave up' || blocked === 'timed out',
  };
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
  options: ExplainOptions,
  deadline: Deadline,
): Explanation {
  const max = maxOf(options);
  const inquiry = new Inquiry(reasoner, source, options, deadline);
  try {
    const { closure, query, question, answer } = inquiry;
    const { atoms } = reasoner.base;
    const evidence = answer.entailed
      ? whyYes(inquiry, () => answer.grounds(), max)
      : whyNot(inquiry, answer.refutation(), atoms);
    const isImpossible = question.rank === Infinity;
    return {
      query: query.text,
      closure,
      entailed: answer.entailed,
      rank: isImpossible ? null : question.rank,
      vacuous: isImpossible && query.kind === 'defeasible',
      discarded: distinct(evidence.bases.flatMap((base) => base.discarded)),
      ...evidence,
      ...(options.whatIf && whatIf(inquiry, atoms)),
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
/**
 * Explains a situation's verdict on a formula, under the situation's closure. The query is that the
 * facts typically give the formula, or its negation where the verdict is that it fails.
 */
export function explain(
  situation: Situation,
  formula: FormulaSource,
  options?: Omit<ExplainOptions, 'closure'>,
): Explanation;
export function explain(
  subject: Reasoner | Situation,
  source: QuerySource | FormulaSource,
  options: ExplainOptions = {},
): Explanation {
  const deadline = new Deadline(options);
  if (!(subject instanceof BaseSituation)) {
    return explainWithin(subject as Reasoner, source as QuerySource, options, deadline);
  }
  const { reasoner, query } = subject.queryFor(source as FormulaSource, deadline);
  return explainWithin(reasoner, query, { ...options, closure: subject.closure }, deadline);
}
