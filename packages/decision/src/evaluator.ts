// Makes one decision in a case where every input is known, by the six steps of the manual. This is
// the definition that all proofs and shortcuts are held to.
import type { Deadline } from '@klm/syntax/internal';
import { isCell, type Filling, type Outcome } from './outcome.js';
import type { Decision, Preference, Requirement, Rule } from './program.js';
import { complement, has, soleCell, union, type Cells } from './types/cells.js';

/** The values that a strict statement rules out in one case. */
export interface Exclusion {
  readonly requirement: Requirement;
  readonly values: Cells;
}

/** How a decision came out, with what each step found. A step that was not reached found nothing. */
export interface Trace {
  readonly outcome: Outcome;
  readonly exclusions: readonly Exclusion[];
  readonly applying: readonly Rule[];
  readonly standing: readonly Rule[];
  /** The `prefer` line that won, if one was needed. */
  readonly preference: Preference | undefined;
}

/** What the steps ask about the statements of one decision. */
export interface Statements {
  readonly decision: Decision;
  /** The strict statements that rule something out in a case, in source order. */
  exclusions(filling: Filling): readonly Exclusion[];
  /** The rules whose conditions hold in a case, in source order. */
  holding(filling: Filling): readonly Rule[];
  /** Whether one rule gives another value than a second, and is narrower. */
  overrides(rule: Rule, other: Rule, deadline: Deadline): boolean;
}

/** The trace of a decision that ends before any default is looked at. */
function early(outcome: Outcome, exclusions: readonly Exclusion[]): Trace {
  return { outcome, exclusions, applying: [], standing: [], preference: undefined };
}

export function valuesLeft({ domain }: Decision, exclusions: readonly Exclusion[]): Cells {
  if (exclusions.length === 0) return [0, domain.size];
  return complement(union(exclusions.map(({ values }) => values)), domain.size);
}

/** @param filling - The inputs, and the earlier decisions. */
export function evaluate(statements: Statements, filling: Filling, deadline: Deadline): Trace {
  const { decision } = statements;

  // 1. It needs the earlier decisions that its statements mention.
  const isBlocked = decision.needs.some((earlier) => !isCell(filling[earlier]!));
  if (isBlocked) return early('blocked', []);

  // 2. Strict statements rule values out.
  const exclusions = statements.exclusions(filling);
  const left = valuesLeft(decision, exclusions);
  if (left.length === 0) return early('conflict', exclusions);
  const forced = soleCell(left);
  if (forced !== undefined) return early(forced, exclusions);

  // 3. A default applies if its condition holds and its value is left.
  const applying = statements.holding(filling).filter(({ value }) => has(left, value));

  // 4. It stands unless a narrower one that applies gives another value.
  const standing = applying.filter(
    (rule) => !applying.some((rival) => statements.overrides(rival, rule, deadline)),
  );
  const ending = (outcome: Outcome, preference?: Preference): Trace => {
    return { outcome, exclusions, applying, standing, preference };
  };

  // 5. Those that stand may agree.
  const [first] = standing;
  if (!first) return ending('gap');
  if (standing.every(({ value }) => value === first.value)) return ending(first.value);

  // 6. Otherwise the first `prefer` line that names one of their values wins.
  const preference = decision.preferences.find(({ value }) =>
    standing.some((rule) => rule.value === value),
  );
  return ending(preference?.value ?? 'conflict', preference);
}
