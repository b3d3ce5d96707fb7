// Makes one decision in a case where every input is known, by the six steps of the manual. This is
// the definition that all proofs and shortcuts are held to.
import type { Deadline } from '@klm/common';
import { call } from '@klm/numbers';
import type { Rational } from '@klm/numbers';
import type { Line } from '@klm/syntax';
import { complement, has, soleCell, union } from '../domains/cells.js';
import type { Cell, Cells } from '../domains/cells.js';
import type { Scale } from '../domains/scale.js';
import type {
  AmountDecision,
  Decision,
  Requirement,
  Rule,
  Statement,
} from '../program/statements.js';
import { isCell } from './outcome.js';
import type { Outcome, Outcomes } from './outcome.js';
import type { Valuation } from './valuation.js';

/** The values that a strict statement rules out in one case. */
export interface Exclusion {
  readonly requirement: Requirement;
  readonly values: Cells;
}

/** What steps 3 and 4 find. */
interface Contest {
  /** The statements that a division by 0 leaves open. Any makes a gap. */
  readonly open: readonly Pick<Statement, 'source'>[];
  readonly applying: readonly Rule[];
  readonly standing: readonly Rule[];
}

/** How a decision came out, with what each step found. A step that was not reached found nothing. */
export interface Trace extends Contest {
  readonly outcome: Outcome;
  /** The number of an amount. */
  readonly amount: Rational | undefined;
  readonly exclusions: readonly Exclusion[];
  /** Those that stand and give the value. */
  readonly winners: readonly Rule[];
  /** The `prefer` line that won, if one was needed. */
  readonly preference: Line | undefined;
}

/** What the steps ask about the statements of one decision. */
export interface Statements {
  readonly decision: Decision;
  /** The strict statements that rule something out in a case, in source order. */
  exclusions(valuation: Valuation): readonly Exclusion[];
  /** The rules whose conditions hold in a case, in source order. */
  holding(outcomes: Outcomes): readonly Rule[];
  /** Whether one rule gives another value or sum than a second, and is narrower. */
  overrides(rule: Rule, other: Rule, deadline: Deadline): boolean;
}

const NONE: readonly never[] = [];
const NO_CONTEST: Contest = { open: NONE, applying: NONE, standing: NONE };

function traceOf(
  outcome: Outcome,
  exclusions: readonly Exclusion[],
  { open, applying, standing } = NO_CONTEST,
  winners: readonly Rule[] = NONE,
  preference?: Line,
  amount?: Rational,
): Trace {
  return { outcome, amount, exclusions, open, applying, standing, winners, preference };
}

function leftOpen<One extends Statement>(
  statements: readonly One[],
  valuation: Valuation,
): readonly One[] {
  return statements.length === 0 ? NONE : statements.filter(({ isOpen }) => isOpen!(valuation));
}

export function valuesLeft({ domain }: Decision, exclusions: readonly Exclusion[]): Cells {
  if (exclusions.length === 0) return [0, domain.size];
  return complement(union(exclusions.map(({ values }) => values)), domain.size);
}

/** Whether two options of an amount give the same number. One that has no value agrees only with itself. */
export function agree(decision: Decision, a: Cell, b: Cell, valuation: Valuation): boolean {
  if (a === b || decision.kind === 'value') return a === b;
  const { options } = decision;
  const [first, second] = [options[a]!.valueIn(valuation), options[b]!.valueIn(valuation)];
  return first !== undefined && second !== undefined && first.equals(second);
}

function whoseValueIsLeft<One extends Pick<Rule, 'value'>>(
  some: readonly One[],
  left: Cells | undefined,
): readonly One[] {
  return left ? some.filter(({ value }) => has(left, value)) : some;
}

function isBeaten(
  statements: Statements,
  rule: Rule,
  rivals: readonly Rule[],
  valuation: Valuation,
  deadline: Deadline,
): boolean {
  for (const rival of rivals) {
    const isNarrower = rival !== rule && statements.overrides(rival, rule, deadline);
    if (isNarrower && !agree(statements.decision, rival.value, rule.value, valuation)) return true;
  }
  return false;
}

/** @param left - The values that strict statements leave, unless they leave all. */
function contest(
  statements: Statements,
  valuation: Valuation,
  left: Cells | undefined,
  deadline: Deadline,
): Contest {
  const { decision } = statements;

  // 3. A default applies if its condition holds and its value is left.
  const applying = whoseValueIsLeft(statements.holding(valuation.outcomes), left);
  const first = decision.isOrdered ? applying[0]?.place : undefined;
  const unclear = whoseValueIsLeft(leftOpen(decision.openDefaults, valuation), left);
  const open = first === undefined ? unclear : unclear.filter(({ place }) => place < first);
  if (open.length > 0) return { ...NO_CONTEST, open };

  // 4. It stands unless a narrower one that applies gives another value. Under `ordered`, the first does.
  if (applying.length < 2) return { open, applying, standing: applying };
  const standing: Rule[] = [];
  for (const rule of applying) {
    const stands = decision.isOrdered
      ? rule.place === first
      : !isBeaten(statements, rule, applying, valuation, deadline);
    if (stands) standing.push(rule);
  }
  return { open, applying, standing };
}

function amongValues(
  statements: Statements,
  valuation: Valuation,
  exclusions: readonly Exclusion[],
  deadline: Deadline,
): Trace {
  const { decision } = statements;
  const left = exclusions.length > 0 ? valuesLeft(decision, exclusions) : undefined;
  if (left?.length === 0) return traceOf('conflict', exclusions);
  const forced = left && soleCell(left);
  if (forced !== undefined) return traceOf(forced, exclusions);

  // 5. Those that stand may agree.
  const found = contest(statements, valuation, left, deadline);
  const { standing } = found;
  const [first] = standing;
  if (!first) return traceOf('gap', exclusions, found);
  if (standing.every(({ value }) => value === first.value))
    return traceOf(first.value, exclusions, found, standing);

  // 6. Otherwise the first `prefer` line that names one of their values wins.
  for (const { source, value } of decision.preferences) {
    const winners = standing.filter((rule) => rule.value === value);
    if (winners.length > 0) return traceOf(value, exclusions, found, winners, source);
  }
  return traceOf('conflict', exclusions, found);
}

function withAmount(
  { domain }: Decision,
  amount: Rational,
  exclusions: readonly Exclusion[],
  found = NO_CONTEST,
  winners = found.standing,
  preference?: Line,
): Trace {
  return traceOf(
    (domain as Scale).cellOfNumber(amount),
    exclusions,
    found,
    winners,
    preference,
    amount,
  );
}

/** Strict lines that apply to an amount give its value if they agree. */
function byStrictSums(
  decision: AmountDecision,
  valuation: Valuation,
  exclusions: readonly Exclusion[],
): Trace {
  const first = exclusions[0]!.requirement.value!;
  for (const { requirement } of exclusions)
    if (!agree(decision, requirement.value!, first, valuation))
      return traceOf('conflict', exclusions);
  return withAmount(decision, decision.options[first]!.valueIn(valuation)!, exclusions);
}

/** Steps 3 to 6 for an amount, where "another value" is another number in this case. */
function byDefaultSums(
  decision: AmountDecision,
  statements: Statements,
  valuation: Valuation,
  deadline: Deadline,
): Trace {
  const { options, preferences, extremes } = decision;
  const found = contest(statements, valuation, undefined, deadline);
  const { standing, applying } = found;
  if (standing.length === 0) return traceOf('gap', NONE, found);
  const sole = standing.length === 1 && options[standing[0]!.value]!.valueIn(valuation);
  if (sole) return withAmount(decision, sole, NONE, found);
  const given = standing.map(({ value }) => options[value]!.valueIn(valuation));
  if (given.includes(undefined))
    return traceOf('gap', NONE, {
      open: standing.filter((_, at) => !given[at]),
      applying,
      standing: NONE,
    });
  const numbers = given as Rational[];
  if (numbers.every((number) => number.equals(numbers[0]!)))
    return withAmount(decision, numbers[0]!, NONE, found);

  const preferring = (amount: Rational, source: Line): Trace =>
    withAmount(
      decision,
      amount,
      NONE,
      found,
      standing.filter((_, at) => numbers[at]!.equals(amount)),
      source,
    );
  for (const { source, value } of preferences) {
    const named = options[value]!.valueIn(valuation)!;
    if (numbers.some((number) => number.equals(named))) return preferring(named, source);
  }
  const [extreme] = extremes;
  if (!extreme) return traceOf('conflict', NONE, found);
  return preferring(call(extreme.end === 'lowest' ? 'min' : 'max', numbers), extreme.source);
}

/** @param valuation - The inputs, the earlier decisions, and all that is derived from those. */
export function evaluate(statements: Statements, valuation: Valuation, deadline: Deadline): Trace {
  const { decision } = statements;

  // 1. It needs the earlier decisions that its statements mention.
  const isBlocked = decision.needs.some((earlier) => !isCell(valuation.outcomes[earlier]!));
  if (isBlocked) return traceOf('blocked', NONE);

  // 2. Strict statements rule values out.
  const exclusions = decision.requirements.length > 0 ? statements.exclusions(valuation) : NONE;
  const open = leftOpen(decision.openRequirements, valuation);
  if (open.length > 0) return traceOf('gap', exclusions, { ...NO_CONTEST, open });
  if (decision.kind === 'value') return amongValues(statements, valuation, exclusions, deadline);
  return exclusions.length > 0
    ? byStrictSums(decision, valuation, exclusions)
    : byDefaultSums(decision, statements, valuation, deadline);
}
