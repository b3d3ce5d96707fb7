// What the closures beyond rational closure share: each chooses sets of statements to keep, and a
// query follows if every such set entails it. The public API calls these sets "bases".
import type { Literal } from '@klm/sat';
import { without } from '@klm/sat/internal';
import { not } from '@klm/syntax';
import type { Question } from '../question.js';
import type { QueryModule } from '../query-module.js';
import { inSourceOrder, type StatementIndex, type Statements } from '../statement-index.js';
import type { Answer, ClosureRules, Discard, Grounds, Loss, Refutation } from './answer.js';
import { rational } from './rational.js';

/** The sets that a closure keeps within one module, whose rank is finite and above 0. */
export interface KeptSets {
  /** Gives each set at most once, and at least those that have a world of the assumptions. */
  including(assumptions: readonly Literal[]): Iterable<Statements>;
  /** A minimal conflict that cost a statement its place in `kept`. */
  conflict(discarded: StatementIndex, kept: Statements): Statements;
  /** Decides the query, where that takes less than finding the sets. */
  entails?(): boolean;
}

/** A kept set that holds the statements `required` and does not entail the query. */
export function failingSet(
  module: QueryModule,
  sets: KeptSets,
  required: Statements = [],
): Statements | undefined {
  const { selectable, refuting } = module;
  for (const kept of sets.including([...refuting, ...selectable.select(required)])) {
    const holdsRequired = without(required, kept).length === 0;
    if (holdsRequired && selectable.admits(kept, refuting)) return kept;
  }
  return undefined;
}

/** The conflict behind a statement's absence from a set that is maximal rank by rank. */
export function conflictInMaximalSet(module: QueryModule): KeptSets['conflict'] {
  return (discarded, kept) => {
    const above = kept.filter((other) => module.rankOf(other) >= module.rankOf(discarded));
    return module.firstConflict([discarded, ...inSourceOrder(above)])!;
  };
}

function discardsOf(module: QueryModule, sets: KeptSets, kept: Statements): Discard[] {
  const unexplained = new Set(without(module.contested().reverse().flat(), kept));
  const discards: Discard[] = [];
  const total = unexplained.size;
  for (const discarded of unexplained) {
    module.selectable.deadline.at('finding conflicts', total - unexplained.size, total);
    const conflict = sets.conflict(discarded, kept);
    // The conflict is also the reason for its other discarded statements of this rank.
    const rank = module.rankOf(discarded);
    const statements = conflict.filter((s) => module.rankOf(s) === rank && unexplained.has(s));
    for (const statement of statements) unexplained.delete(statement);
    discards.push({ rank, statements, conflict });
  }
  return discards;
}

function* groundsOf(module: QueryModule, sets: KeptSets): Generator<Grounds, void, undefined> {
  for (const kept of sets.including([])) {
    yield { pool: kept, proves: module.proves, discards: () => discardsOf(module, sets, kept) };
  }
}

/** Refutes by the failing set that keeps the earliest statements, which no solver can change. */
function refute(module: QueryModule, sets: KeptSets): Refutation {
  let best = new Set(failingSet(module, sets));
  const required: StatementIndex[] = [];
  for (const statement of module.contested().flat()) {
    if (!best.has(statement)) {
      const better = failingSet(module, sets, [...required, statement]);
      if (!better) continue;
      best = new Set(better);
    }
    required.push(statement);
  }
  const kept = [...best];
  return { discards: discardsOf(module, sets, kept), counterexample: module.counterexample(kept) };
}

/**
 * The closure that keeps the sets that `choose` gives.
 *
 * @param areMaximal - Whether each set keeps all that it can, rank by rank from the top.
 */
export function keeping(
  choose: (module: QueryModule) => KeptSets,
  { areMaximal }: { readonly areMaximal: boolean },
): ClosureRules {
  function soleLoss({
    base,
    antecedent,
    deadline,
  }: Question): ReadonlySet<StatementIndex> | undefined {
    return areMaximal ? base.checker.soleLoss(antecedent, base.ranks, deadline) : undefined;
  }

  function answer(question: Question): Answer {
    // At rank 0 nothing is given up, and at the infinite rank nothing helps.
    if (question.rank === 0 || question.rank === Infinity) return rational.answer(question);
    let chosen: KeptSets | undefined;
    const sets = (): KeptSets => {
      chosen ??= choose(question.module);
      return chosen;
    };
    const isEntailed = (): boolean => {
      // Every kept set holds the remaining statements and admits the antecedent, so whatever
      // rational closure concludes stands, be it the query or its opposite.
      if (question.isRational) return true;
      if (question.oppositeIsRational()) return false;
      const { base, antecedent, consequent, deadline } = question;
      const lost = soleLoss(question);
      if (lost)
        return !base.checker.admits(
          [antecedent, not(consequent)],
          (one) => !lost.has(one),
          deadline,
        );
      return sets().entails?.() ?? failingSet(question.module, sets()) === undefined;
    };
    if (isEntailed()) return { entailed: true, grounds: () => groundsOf(question.module, sets()) };
    return { entailed: false, refutation: () => refute(question.module, sets()) };
  }

  function* losses(question: Question): Generator<Loss, void, undefined> {
    if (question.rank === 0) {
      yield* rational.losses(question);
      return;
    }
    const others = soleLoss(question);
    if (others) {
      yield { below: 0, others };
      return;
    }
    const { module } = question;
    for (const kept of choose(module).including([])) {
      yield { below: 0, others: new Set(without(module.statements, kept)) };
    }
  }

  return { answer, losses, keepsSets: true };
}
