import type { Deadline } from '@klm/common';
import { and, constant, type Formula } from '@klm/syntax';
import { literalOf } from '@klm/syntax/internal';
import type { Literals } from '../checks/checker.js';
import type { ClosureRules } from '../closures/answer.js';
import { follows } from '../closures/follows.js';
import { Question } from '../question.js';
import type { RankedBase } from '../ranked-base.js';
import type { StatementIndex } from '../statement-index.js';

/** There can be exponentially many kept sets. Past this many, the closure is asked instead. */
const MAX_LOSSES = 32;
/** A conclusion that is in fewer antecedents than this lengthens the facts for little gain. */
const MANY = 3;

/** The literals that each of a closure's sets entails, and whether those are its conclusions. */
function candidates(
  question: Question,
  rules: ClosureRules,
  atoms: readonly string[],
): { literals: Literals; areConclusions: boolean } {
  const { base, antecedent, deadline } = question;
  let literals: Literals | undefined;
  let count = 0;
  for (const { below, others } of rules.losses(question)) {
    if (literals && count === MAX_LOSSES) return { literals, areConclusions: false };
    count++;
    const isKept = (one: StatementIndex): boolean =>
      base.ranks.of(one) >= below && !others.has(one);
    const entailed = base.checker.entailed(
      antecedent,
      isKept,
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

/**
 * Those of some literals that a closure concludes. Every closure concludes a conjunction just if it
 * concludes each part, so many go at once. A conclusion can join the facts and change no other, and
 * one that settles the antecedents of many defaults makes the later questions easier.
 */
function confirm(question: Question, rules: ClosureRules, literals: Literals): Literals {
  const { base, antecedent, deadline } = question;
  const concluded = new Set<string>();
  let facts = antecedent;
  const conjunction = (atoms: readonly string[]): Formula =>
    and(atoms.map((atom) => literalOf(atom, literals.get(atom)!)));
  function ask(atoms: readonly string[]): void {
    if (follows(base, rules, [facts, conjunction(atoms)], deadline)) {
      for (const atom of atoms) concluded.add(atom);
      facts = and(facts, conjunction(atoms.filter((atom) => base.antecedentsWith(atom) >= MANY)));
    } else if (atoms.length > 1) {
      const half = atoms.length >> 1;
      ask(atoms.slice(0, half));
      ask(atoms.slice(half));
    }
  }
  ask([...literals.keys()].sort((a, b) => base.antecedentsWith(b) - base.antecedentsWith(a)));
  return new Map([...literals].filter(([atom]) => concluded.has(atom)));
}

/** The literals over some atoms that a closure concludes from facts of a finite rank. */
export function conclude(
  base: RankedBase,
  rules: ClosureRules,
  { facts, rank }: { readonly facts: Formula; readonly rank: number },
  atoms: readonly string[],
  deadline: Deadline,
): Literals {
  const question = new Question(base, facts, constant(true), deadline, { rank, entailed: true });
  try {
    const { literals, areConclusions } = candidates(question, rules, atoms);
    return areConclusions ? literals : confirm(question, rules, literals);
  } finally {
    question.dispose();
  }
}
