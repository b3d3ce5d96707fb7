import type { Backend } from '@klm/sat';
import { not, type BaseSource, type Statement } from '@klm/syntax';
import { antecedentOf } from '@klm/syntax/internal';
import { toPlainBase } from '@klm/syntax/internal';
import type { Ranking } from '../reasoner.js';
import { Prover, TEXTBOOK, type TextbookOptions } from './prover.js';
import type { RankingStep } from './step.js';

/** @param setAside - Picks statements that go to the infinite rank without a test. */
export function baseRankWith(
  prover: Prover<RankingStep>,
  statements: readonly Statement[],
  setAside: (statement: Statement) => boolean,
): Ranking {
  const ranks: Statement[][] = [];
  for (let current = statements; ;) {
    const rank = ranks.length;
    const next = current.filter((statement) => {
      if (setAside(statement)) return true;
      prover.deadline.at('ranking', statements.length - current.length, statements.length);
      const exceptional = prover.entails(current, not(antecedentOf(statement)));
      prover.report({ kind: 'test', rank, statement, exceptional });
      return exceptional;
    });
    if (next.length === current.length) {
      prover.report({ kind: 'rank', rank: null, statements: current });
      return { ranks, infinite: current };
    }
    const exceptional = new Set(next);
    ranks.push(current.filter((statement) => !exceptional.has(statement)));
    prover.report({ kind: 'rank', rank, statements: ranks[rank]! });
    current = next;
  }
}

/** BaseRank, algorithm 1 of both papers. A strict `F` is tested as `!F |~ false`. */
export function baseRank(
  solver: Backend,
  base: BaseSource,
  options: TextbookOptions<RankingStep> = {},
): Ranking {
  const prover = new Prover(solver, options);
  return baseRankWith(prover, toPlainBase(TEXTBOOK, base, prover.deadline).statements, () => false);
}

/** BaseRankForJustification, Wang's algorithm 4: the same ranks, without testing strict statements. */
export function baseRankForJustification(
  solver: Backend,
  base: BaseSource,
  options: TextbookOptions<RankingStep> = {},
): Ranking {
  const prover = new Prover(solver, options);
  const { statements } = toPlainBase(TEXTBOOK, base, prover.deadline);
  return baseRankWith(prover, statements, ({ kind }) => kind === 'strict');
}
