import { misuse } from '@klm/common';
import type { Backend } from '@klm/sat';
import { not, type QuerySource, type Statement } from '@klm/syntax';
import { antecedentOf, materialOf, toPlainBase, toQuery } from '@klm/syntax/internal';
import { BaseReasoner, type Ranking } from '../reasoner.js';
import { Prover, TEXTBOOK, type TextbookOptions } from './prover.js';
import type { RankingStep } from './step.js';

/** An answer of rational closure, with what was given up for it. */
export interface RankedAnswer {
  /** Whether the query is entailed. */
  readonly entailed: boolean;
  /** The rank of the query, or `null` if its antecedent is impossible. */
  readonly rank: number | null;
  /** The ranks that were discarded, from 0. */
  readonly discardedRanks: readonly (readonly Statement[])[];
}

export function rationalClosureWith(
  prover: Prover<RankingStep>,
  { ranks, infinite }: Ranking,
  query: Statement,
): RankedAnswer {
  for (let rank = 0; ; rank++) {
    prover.deadline.at('answering', rank);
    const remaining = [...ranks.slice(rank).flat(), ...infinite];
    const exceptional = prover.entails(remaining, not(antecedentOf(query)));
    prover.report({ kind: 'test-query', rank, exceptional });
    if (exceptional && rank < ranks.length) {
      prover.report({ kind: 'discard', rank, statements: ranks[rank]! });
      continue;
    }
    const entailed = prover.entails(remaining, materialOf(query));
    prover.report({ kind: 'answer', statements: remaining, entailed });
    return { entailed, rank: exceptional ? null : rank, discardedRanks: ranks.slice(0, rank) };
  }
}

/** RationalClosureForJustification, Wang's algorithm 5, on a ranking made beforehand. */
export function rationalClosureForJustification(
  solver: Backend,
  ranking: Ranking,
  query: QuerySource,
  options: TextbookOptions<RankingStep> = {},
): RankedAnswer {
  const prover = new Prover(solver, options);
  if (![ranking?.ranks, ranking?.infinite].every(Array.isArray)) {
    throw misuse('The ranking', 'the result of baseRank, or a reasoner', ranking);
  }
  if (ranking instanceof BaseReasoner) ranking.requirePlain(TEXTBOOK);
  toPlainBase(TEXTBOOK, [...ranking.ranks.flat(), ...ranking.infinite], prover.deadline);
  return rationalClosureWith(prover, ranking, toQuery(query, prover.deadline));
}

/** RationalClosure, algorithm 2 of both papers, on a ranking made beforehand. */
export function rationalClosure(
  solver: Backend,
  ranking: Ranking,
  query: QuerySource,
  options: TextbookOptions<RankingStep> = {},
): boolean {
  return rationalClosureForJustification(solver, ranking, query, options).entailed;
}
