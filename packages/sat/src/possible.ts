import type { Literal, Solver } from './solver.js';

/** A solver, with the caller's ways to get a new variable and to solve under one more assumption. */
export interface Session {
  readonly solver: Pick<Required<Solver>, 'addClause' | 'prefer' | 'value'>;
  fresh(): Literal;
  admits(assumption: Literal): boolean;
}

/**
 * Those literals that are each true in some model. Each call asks for any of them and strikes out
 * all that the model satisfies; the first call that finds none ends the search.
 *
 * @param onFirstModel - Is called while the solver holds it.
 */
export function possibleAmong(
  literals: readonly Literal[],
  session: Session,
  onFirstModel?: () => void,
): Set<Literal> {
  const { solver } = session;
  const possible = new Set<Literal>();
  let open = literals;
  while (open.length > 0) {
    const guard = session.fresh();
    solver.addClause([-guard, ...open]);
    for (const literal of open) solver.prefer(literal);
    const found = session.admits(guard);
    const struck = found ? open.filter((literal) => solver.value(literal)) : [];
    if (found && possible.size === 0) onFirstModel?.();
    solver.addClause([-guard]);
    if (!found) break;
    if (struck.length === 0) throw new Error('The solver gave a model that breaks a clause.');
    for (const literal of struck) {
      possible.add(literal);
      solver.prefer(-literal);
    }
    open = open.filter((literal) => !possible.has(literal));
  }
  return possible;
}
