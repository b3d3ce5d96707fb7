import type { Reasoner } from '@klm/ranking';
import { TimeoutError, type QuerySource } from '@klm/syntax';
import { checkOptions, Deadline } from '@klm/syntax/internal';
import { bySizeThenLine, cite, keyOf, type Citation } from './citation.js';
import type { ExplainedBase, ExplainOptions, Explanation } from './explanation.js';
import { Inquiry, type ChosenBase } from './inquiry.js';
import { blockedArgument, counterexample } from './refutation.js';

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

/** Runs a search whose partial result is worth having, and says whether time ended it. */
function ranOutOfTime(search: () => void): boolean {
  try {
    search();
    return false;
  } catch (error) {
    if (error instanceof TimeoutError) return true;
    throw error;
  }
}

/** A base whose justifications are still being collected. */
interface OpenBase extends ExplainedBase {
  readonly justifications: Citation[][];
}

function describe(base: ChosenBase): OpenBase {
  const reasons = base.reasons();
  const discarded = reasons.flatMap((reason) => reason.discarded).sort((a, b) => a.index - b.index);
  return { discarded, reasons, justifications: [] };
}

function whyYes(inquiry: Inquiry, max: number): Evidence {
  const bases: OpenBase[] = [];

  let capped = false;
  const timedOut = ranOutOfTime(() => {
    for (const base of inquiry.bases()) {
      if (bases.length === max) return void (capped = true);
      const described = describe(base);
      bases.push(described);
      for (const justification of inquiry.justificationsIn(base)) {
        if (described.justifications.push(justification) > max) break;
      }
    }
  });
  // With no base at all, an empty `discarded` would be a claim that nothing was given up.
  if (bases.length === 0) throw inquiry.deadline.error();
  const lists = bases.map((base) => base.justifications);
  const all = [...new Map(lists.flat().map((set) => [keyOf(set), set])).values()];
  for (const list of lists) list.sort(bySizeThenLine).splice(max);
  return {
    justifications: all.sort(bySizeThenLine).slice(0, max),
    bases: bases.sort((a, b) => bySizeThenLine(a.discarded, b.discarded)),
    complete: !timedOut && !capped && all.length <= max,
    timedOut,
    remaining: null,
    counterexample: null,
    blocked: null,
    blockedGaveUp: false,
  };
}

function whyNot(inquiry: Inquiry, { statements, atoms }: Reasoner['base']): Evidence {
  const failing = inquiry.failingBase();
  const base = describe(failing);
  const discarded = new Set(base.discarded.map(({ index }) => index));
  const world = counterexample(inquiry.slice, failing.members, atoms);
  let blocked: ReturnType<typeof blockedArgument> = { members: undefined, gaveUp: false };
  const timedOut = ranOutOfTime(() => {
    if (failing.members.length < inquiry.slice.indices.length)
      blocked = blockedArgument(inquiry.slice);
  });
  return {
    justifications: [],
    bases: [base],
    complete: true,
    timedOut,
    remaining: cite(
      statements,
      [...statements.keys()].filter((index) => !discarded.has(index)),
    ),
    counterexample: world,
    blocked: blocked.members ? inquiry.cite(blocked.members) : null,
    blockedGaveUp: blocked.gaveUp || timedOut,
  };
}

/**
 * Answers a query and says why. If the budget is spent before the answer and what was given up for
 * it are known, it throws a {@link TimeoutError}; after that it returns what it has, `timedOut`.
 */
export function explain(
  reasoner: Reasoner,
  query: QuerySource,
  options: ExplainOptions = {},
): Explanation {
  const max = maxOf(options);
  const inquiry = new Inquiry(reasoner, query, options, new Deadline(options));
  try {
    const { closure, entailed, slice } = inquiry;
    const evidence = entailed ? whyYes(inquiry, max) : whyNot(inquiry, reasoner.base);
    const discarded = new Set(evidence.bases.flatMap((base) => base.discarded.map((c) => c.index)));
    return {
      query: inquiry.query.text,
      closure,
      entailed,
      rank: slice.rank === Infinity ? null : slice.rank,
      vacuous: slice.rank === Infinity && inquiry.query.kind === 'defeasible',
      discarded: cite(reasoner.base.statements, discarded),
      ...evidence,
    };
  } finally {
    inquiry.dispose();
  }
}
