import type { Deadline } from '@klm/common';
import type { Backend } from '@klm/sat';
import { Selectable, type Background } from '@klm/sat/internal';
import type { Statement } from '@klm/syntax';
import { materialOf } from '@klm/syntax/internal';
import type { StatementIndex, Statements } from './statement-index.js';

/** The material forms of some of a base's statements, in a new solver. The caller must dispose of it. */
export function materialSolver(
  statements: readonly Statement[],
  members: Statements,
  backend: Backend,
  deadline: Deadline,
  background?: Background<StatementIndex>,
): Selectable<StatementIndex> {
  const material = new Map(members.map((index) => [index, materialOf(statements[index]!)]));
  return new Selectable(backend, material, deadline, background);
}
