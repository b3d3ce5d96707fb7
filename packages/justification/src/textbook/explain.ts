import type { Reasoner } from '@klm/ranking';
import { BaseReasoner, indicesOf } from '@klm/ranking/internal';
import type { QuerySource, Statement } from '@klm/syntax';
import { bySizeThenLine, cite, type Citation } from '../citation.js';
import { explain, maxOf } from '../explain.js';
import type { Explanation } from '../explanation.js';
import type { TreeOptions } from './classical.js';
import { klmDefeasibleJustification } from './defeasible.js';

/**
 * An explanation under rational closure whose answer, rank, discarded statements and justifications
 * come from {@link klmDefeasibleJustification}. What the papers do not compute (conflicts, the
 * counterexample, the blocked argument) comes from the reasoner. `max` is 10 by default.
 */
export function explainByTextbook(
  reasoner: Reasoner,
  query: QuerySource,
  options: TreeOptions = {},
): Explanation {
  const started = performance.now();
  const max = maxOf(options);
  const { onProgress, timeoutMs = Infinity } = options;
  const { base, solver } = BaseReasoner.of(reasoner);
  const result = klmDefeasibleJustification(solver, base, query, {
    ...options,
    max,
  });
  const left = Math.max(0, timeoutMs - (performance.now() - started));
  const extras = explain(reasoner, query, {
    closure: 'rational',
    max: 1,
    onProgress,
    timeoutMs: left,
  });

  const position = new Map(
    indicesOf(base.statements).map((index) => [base.statements[index], index]),
  );
  const cited = (statements: readonly Statement[]): Citation[] =>
    cite(
      base.statements,
      statements.map((statement) => position.get(statement)!),
    );
  const justifications = result.justifications.map(cited).sort(bySizeThenLine);
  const discarded = cited(result.discardedRanks.flat());
  const { entailed, rank, complete } = result;
  const bases = [{ discarded, reasons: extras.bases[0]!.reasons, justifications }];
  return { ...extras, entailed, rank, discarded, justifications, bases, complete };
}
