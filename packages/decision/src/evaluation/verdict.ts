// The lines that a result cites, read from the trace of a complete case.
import type { Rational } from '@klm/numbers';
import type { Line } from '@klm/syntax';
import { agree, valuesLeft, type Exclusion, type Trace } from './evaluator.js';
import type { Valuation } from './valuation.js';
import { inOrder, sourcesOf } from '../program/lines.js';
import { isCell, type Outcome } from './outcome.js';
import type { Constraint, Decision } from '../program/statements.js';

/** How a decision came out in a case, which may leave inputs out, and why. */
export interface Verdict {
  readonly outcome: Outcome;
  /** The number of an amount. */
  readonly amount?: Rational | undefined;
  /** The lines that made the value, or the problem, in source order. */
  readonly lines: readonly Line[];
  /** Where it is missing, the inputs that can change it. */
  readonly inputs?: readonly number[];
  /** Where only some of the lines play a part, the left-out inputs that choose which. */
  readonly whatever?: readonly number[];
}

/** A verdict for each decision, or the constraints that the case breaks. */
export type Settled =
  | { readonly verdicts: readonly Verdict[]; readonly broken: undefined }
  | { readonly verdicts: undefined; readonly broken: readonly Constraint[] };

/** Some lines that rule out every value, with none to spare. */
function fightAmong(
  decision: Decision,
  exclusions: readonly Exclusion[],
  valuation: Valuation,
): Line[] {
  if (decision.kind === 'amount') {
    const [first, ...others] = exclusions.map(({ requirement }) => requirement);
    const rival = others.find(({ value }) => !agree(decision, value!, first!.value!, valuation));
    return sourcesOf([first!, rival!]);
  }
  let needed = exclusions;
  for (const { requirement } of exclusions.toReversed()) {
    const others = needed.filter((other) => other.requirement.source !== requirement.source);
    if (valuesLeft(decision, others).length === 0) needed = others;
  }
  return sourcesOf(needed.map(({ requirement }) => requirement));
}

/** The lines of a decision that mention any of some earlier ones. */
export function waitingFor(
  { requirements, defaults }: Decision,
  earlier: readonly number[],
): Line[] {
  const waits = ({ mentions }: { mentions: readonly number[] }): boolean =>
    mentions.some((variable) => earlier.includes(variable));
  return sourcesOf([...requirements, ...defaults].filter(waits));
}

function linesOf(decision: Decision, trace: Trace, valuation: Valuation): Line[] {
  const { outcome, exclusions, standing, winners, preference } = trace;
  if (outcome === 'blocked') {
    const undecided = decision.needs.filter((earlier) => !isCell(valuation.outcomes[earlier]!));
    return waitingFor(decision, undecided);
  }
  if (outcome === 'conflict')
    return standing.length > 0 ? sourcesOf(standing) : fightAmong(decision, exclusions, valuation);
  if (!isCell(outcome)) return sourcesOf(trace.open);
  const lines = exclusions.map(({ requirement }) => requirement.source);
  for (const { source } of winners) lines.push(source);
  if (preference) lines.push(preference);
  return lines.length < 2 ? lines : inOrder(lines);
}

export function verdictOf(decision: Decision, trace: Trace, valuation: Valuation): Verdict {
  return {
    outcome: trace.outcome,
    amount: trace.amount,
    lines: linesOf(decision, trace, valuation),
  };
}
