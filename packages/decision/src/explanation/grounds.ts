// Why one rule is the narrower, where the two conditions do not show it.
import { capitalised, type Deadline } from '@klm/common';
import { isWithin } from '../evaluation/conditions.js';
import type { Core } from '../evaluation/core.js';
import { linesDoing } from '../program/lines.js';
import type { Decision, Rule } from '../program/statements.js';

/** Whether a rule has all the tests of another, or tighter ones. */
export function showsNarrower(rule: Rule, other: Rule): boolean {
  return other.tests.every((test) => rule.tests.some((own) => isWithin(own, test)));
}

/** A sentence on the constraints and strict lines that an override rests on, if it rests on any. */
export function groundsText(
  { specificity }: Core,
  decision: Decision,
  [winner, loser]: readonly [winner: Rule, loser: Rule],
  deadline: Deadline,
): string[] {
  if (decision.isOrdered || showsNarrower(winner, loser)) return [];
  const grounds = specificity.groundsOf(winner, loser, decision, deadline);
  if (grounds.length === 0) return [];
  const effect = `line ${winner.source.line} narrower than line ${loser.source.line}`;
  return [`${capitalised(linesDoing(grounds, 'make'))} ${effect}.`];
}
