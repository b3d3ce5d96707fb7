import { explain } from '@klm/justification';
import { reasonsOf } from './answers.js';
import { budget, report, type Problem } from './problem.js';

/** After this, what has been found is shown. */
const SEARCH_MS = 10_000;
const JUSTIFICATIONS = 3;

export function strong(problem: Problem, max: number): Promise<void> {
  const query = problem.requireQuery();
  const options = { ...budget, strong: true, max, timeoutMs: SEARCH_MS };
  return problem.withReasoner((reasoner) => {
    report({ kind: 'strong', explanation: explain(reasoner, query, options) });
  });
}

/** Explains the query in the base without some statements, given by index. */
export function without(problem: Problem, dropped: readonly number[]): Promise<void> {
  const query = problem.requireQuery();
  const { base } = problem;
  const statements = base.statements.filter((_, index) => !dropped.includes(index));
  return problem.withReasoner(
    (reasoner) => {
      const explanation = explain(reasoner, query, { ...budget, max: JUSTIFICATIONS });
      report({ kind: 'without', reasons: reasonsOf(reasoner, explanation) });
    },
    { ...base, statements },
  );
}
