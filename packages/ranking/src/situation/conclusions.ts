import { and, constant, type Formula } from '@klm/syntax';
import { literalOf, type Deadline } from '@klm/syntax/internal';
import type { ClosureRules } from '../closures/answer.js';
import { follows } from '../closures/follows.js';
import { Question } from '../question.js';
import type { RankedBase } from '../ranked-base.js';
import { backbone, type Literals } from './backbone.js';

/** There can be exponentially many kept sets. Past this many, the closure is asked instead. */
const MAX_LOSSES = 32;

/** The literals that each of a closure's sets entails, and whether those are its conclusions. */
function candidates(
  question: Question,
  rules: ClosureRules,
  atoms: readonly string[],
): { literals: Literals; areConclusions: boolean } {
  const { base, antecedent, deadline } = question;
  let literals: Literals | undefined;
  let count = 0;
  for (const loss of rules.losses(question)) {
    if (literals && count === MAX_LOSSES) return { literals, areConclusions: false };
    count++;
    const entailed = backbone(
      base,
      antecedent,
      loss,
      literals ? [...literals.keys()] : atoms,
      deadline,
    );
    for (const [atom, value] of literals ?? []) {
      if (entailed.get(atom) !== value) entailed.delete(atom);
    }
    literals = entailed;
  }
  return { literals: literals!, areConclusions: rules.keepsSets };
}

/** The literals over some atoms that a closure concludes from facts of a finite rank. */
export function conclude(
  base: RankedBase,
  rules: ClosureRules,
  { facts, rank }: { readonly facts: Formula; readonly rank: number },
  atoms: readonly string[],
  deadline: Deadline,
): Literals {
  type Entries = readonly (readonly [string, boolean])[];
  /** Every closure concludes a conjunction just if it concludes each part, so many go at once. */
  function confirmed(entries: Entries): Entries {
    const all = and(entries.map(([atom, value]) => literalOf(atom, value)));
    if (follows(base, rules, [facts, all], deadline)) return entries;
    if (entries.length === 1) return [];
    const half = entries.length >> 1;
    return confirmed(entries.slice(0, half)).concat(confirmed(entries.slice(half)));
  }

  const question = new Question(base, facts, constant(true), deadline, { rank, entailed: true });
  try {
    const { literals, areConclusions } = candidates(question, rules, atoms);
    return areConclusions ? literals : new Map(confirmed([...literals]));
  } finally {
    question.dispose();
  }
}
