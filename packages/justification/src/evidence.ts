// A closure's evidence, as an explanation shows it.
import { indicesOf, type Forcing, type Grounds, type Refutation } from '@klm/ranking/internal';
import { firstMinimal } from '@klm/sat/internal';
import { TimeoutError } from '@klm/syntax';
import { bySizeThenLine, distinct, keyOf, type Citation } from './citation.js';
import type { ExplainedBase, Explanation, Reason } from './explanation.js';
import type { Inquiry } from './inquiry.js';
import { blockedArgument, describePrices, toWorld } from './refutation.js';

type Evidence = Omit<
  Explanation,
  'query' | 'closure' | 'entailed' | 'rank' | 'vacuous' | 'discarded'
>;

/** Runs a search that the explanation can do without, or without the rest of. */
export function unlessTimedOut<T>(search: () => T): T | 'timed out' {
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

/** What each kind of evidence starts from. */
function nothingGivenUp(): Evidence {
  return {
    justifications: [],
    bases: [startWith([])],
    complete: true,
    timedOut: false,
    remaining: null,
    counterexample: null,
    blocked: null,
    blockedGaveUp: false,
  };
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
    ...nothingGivenUp(),
    justifications: all.sort(bySizeThenLine).slice(0, max),
    bases: bases.sort((a, b) => bySizeThenLine(a.discarded, b.discarded)),
    complete: ending === 'finished' && all.length <= max,
    timedOut: ending === 'timed out',
  };
}

function whyForced(inquiry: Inquiry, { pool, forces, found }: Forcing): Evidence {
  const minimal = unlessTimedOut(() =>
    firstMinimal(forces, pool, { outcome: 'has', witness: found })!,
  );
  const timedOut = minimal === 'timed out';
  return { ...nothingGivenUp(), timedOut, forcedBy: inquiry.cite(timedOut ? found : minimal) };
}

function whyNot(inquiry: Inquiry, refutation: Refutation, atoms: readonly string[]): Evidence {
  const { question } = inquiry;
  const discarded = new Set(refutation.discards.flatMap(({ statements }) => statements));
  const remaining = indicesOf(question.base.statements).filter((index) => !discarded.has(index));
  const blocked = unlessTimedOut(() => {
    const canBlock = question.module.statements.some((index) => discarded.has(index));
    return canBlock ? blockedArgument(question.module) : 'none';
  });
  return {
    ...nothingGivenUp(),
    bases: [startWith(inquiry.reasons(refutation.discards))],
    timedOut: blocked === 'timed out',
    remaining: inquiry.cite(remaining),
    counterexample: toWorld(refutation.counterexample, question, atoms),
    blocked: typeof blocked === 'string' ? null : inquiry.cite(blocked),
    blockedGaveUp: blocked === 'gave up' || blocked === 'timed out',
  };
}

export function evidenceOf(inquiry: Inquiry, atoms: readonly string[], max: number): Evidence {
  const { answer } = inquiry;
  if (answer.entailed) {
    return answer.forcing
      ? whyForced(inquiry, answer.forcing)
      : whyYes(inquiry, () => answer.grounds(), max);
  }
  const refutation = answer.refutation();
  const { prices } = refutation;
  return prices
    ? { ...nothingGivenUp(), ...describePrices(inquiry, prices, atoms) }
    : whyNot(inquiry, refutation, atoms);
}
