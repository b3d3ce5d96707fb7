// The lines that a result cites, read from the trace of a complete case.
import type { Line } from '@klm/syntax';
import { valuesLeft, type Exclusion, type Trace } from './evaluator.js';
import { inOrder, sourcesOf } from './lines.js';
import { isCell, type Filling, type Outcome } from './outcome.js';
import type { Constraint, Decision } from './program.js';

/** How a decision came out in a case, which may leave inputs out, and why. */
export interface Verdict {
  readonly outcome: Outcome;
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
export function fightAmong(decision: Decision, exclusions: readonly Exclusion[]): Line[] {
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

function linesOf(decision: Decision, trace: Trace, filling: Filling): Line[] {
  const { outcome, exclusions, standing, preference } = trace;
  if (outcome === 'blocked') {
    const undecided = decision.needs.filter((earlier) => !isCell(filling[earlier]!));
    return waitingFor(decision, undecided);
  }
  if (outcome === 'conflict')
    return standing.length > 0 ? sourcesOf(standing) : fightAmong(decision, exclusions);
  if (!isCell(outcome)) return [];
  const lines = exclusions.map(({ requirement }) => requirement.source);
  for (const { source, value } of standing) if (value === outcome) lines.push(source);
  if (preference) lines.push(preference.source);
  return inOrder(lines);
}

export function verdictOf(decision: Decision, trace: Trace, filling: Filling): Verdict {
  return { outcome: trace.outcome, lines: linesOf(decision, trace, filling) };
}
