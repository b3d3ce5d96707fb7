import { baseRankWith, Prover, rationalClosureWith, TEXTBOOK } from '@klm/ranking/internal';
import type { RankedAnswer } from '@klm/ranking/textbook';
import type { Backend } from '@klm/sat';
import type { BaseSource, QuerySource, Statement } from '@klm/syntax';
import { materialOf, toQuery } from '@klm/syntax/internal';
import { toPlainBase } from '@klm/syntax/internal';
import { maxOf } from '../explain.js';
import type { TreeOptions } from './classical.js';
import { growTree, type HittingSetTree } from './hitting-set-tree.js';
import { dematerialise, materialise, originalOf } from './material.js';

/** The result of {@link klmDefeasibleJustification}. For a no, the tree is empty. */
export interface DefeasibleJustification extends RankedAnswer, HittingSetTree {
  /** The statements that were not discarded. For a no, they are Wang's justification of it. */
  readonly remaining: readonly Statement[];
}

/** KLMDefeasibleJustification, algorithm 11: rank, discard, then justify classically. */
export function klmDefeasibleJustification(
  solver: Backend,
  base: BaseSource,
  query: QuerySource,
  options: TreeOptions = {},
): DefeasibleJustification {
  const max = maxOf({ max: options.max ?? Infinity });
  const prover = new Prover(solver, options);
  const { statements } = toPlainBase(TEXTBOOK, base, prover.deadline);
  const asked = toQuery(query, prover.deadline);
  const ranking = baseRankWith(prover, statements, ({ kind }) => kind === 'strict');
  const answer = rationalClosureWith(prover, ranking, asked);
  const discarded = new Set(answer.discardedRanks.flat());
  const remaining = statements.filter((statement) => !discarded.has(statement));
  if (!answer.entailed)
    return { ...answer, remaining, justifications: [], nodes: [], complete: true };

  const tree = growTree(prover, materialise(remaining), materialOf(asked), max);
  const nodes = tree.nodes.map((node) => ({
    ...node,
    removed: node.removed && originalOf(node.removed),
    justification: node.justification?.map(originalOf) ?? null,
  }));
  const justifications = dematerialise(tree.justifications);
  return { ...answer, remaining, justifications, nodes, complete: tree.complete };
}
