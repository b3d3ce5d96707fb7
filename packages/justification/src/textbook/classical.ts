// The classical procedures as public calls. They read every statement in its material form.
import { Prover, TEXTBOOK } from '@klm/ranking/internal';
import type { TextbookOptions } from '@klm/ranking/textbook';
import type { Backend } from '@klm/sat';
import type { BaseSource, Formula, QuerySource, Statement } from '@klm/syntax';
import { materialOf, toQuery } from '@klm/syntax/internal';
import { toPlainBase } from '@klm/syntax/internal';
import { maxOf } from '../explain.js';
import { growTree, type HittingSetTree } from './hitting-set-tree.js';
import { contract, expand, single, type Statements } from './single.js';
import type { Step } from './step.js';

/** Options for the procedures that find many justifications. */
export interface TreeOptions extends TextbookOptions<Step> {
  /** The most justifications to find. By default, all are found. */
  readonly max?: number | undefined;
}

function problem(
  solver: Backend,
  base: BaseSource,
  query: QuerySource,
  options: TextbookOptions<Step>,
): [Prover<Step>, Statements, Formula] {
  const prover = new Prover(solver, options);
  const { deadline } = prover;
  return [
    prover,
    toPlainBase(TEXTBOOK, base, deadline).statements,
    materialOf(toQuery(query, deadline)),
  ];
}

/** ExpandFormulas, algorithm 6: a related part of the base that entails the query, or `null`. */
export function expandFormulas(
  solver: Backend,
  base: BaseSource,
  query: QuerySource,
  options: TextbookOptions<Step> = {},
): readonly Statement[] | null {
  return expand(...problem(solver, base, query, options));
}

/** ContractFormulas, algorithm 7: a minimal part that entails the query, or `null` if none does. */
export function contractFormulas(
  solver: Backend,
  base: BaseSource,
  query: QuerySource,
  options: TextbookOptions<Step> = {},
): readonly Statement[] | null {
  const [prover, statements, goal] = problem(solver, base, query, options);
  return prover.entails(statements, goal) ? contract(prover, statements, goal) : null;
}

/** ComputeSingleJustification, algorithm 8. It is `null` if the query is not entailed. */
export function computeSingleJustification(
  solver: Backend,
  base: BaseSource,
  query: QuerySource,
  options: TextbookOptions<Step> = {},
): readonly Statement[] | null {
  return single(...problem(solver, base, query, options));
}

/** ComputeAllJustifications, algorithm 9, with the tree that it grows. */
export function computeAllJustifications(
  solver: Backend,
  base: BaseSource,
  query: QuerySource,
  options: TreeOptions = {},
): HittingSetTree {
  return growTree(
    ...problem(solver, base, query, options),
    maxOf({ max: options.max ?? Infinity }),
  );
}
