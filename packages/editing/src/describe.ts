// What an editor says of the statement or the expectation that is pointed at.
import { createReasoner, explain, LimitError, TimeoutError } from '@klm/justification';
import type { Budget, Reasoner } from '@klm/justification';
import { capitalised, Wording } from '@klm/syntax/internal';
import { constant, defeasible, type Expectation, type Statement } from '@klm/syntax';
import type { BaseDocument } from './document.js';
import { citing } from './notes.js';

function rankOf(reasoner: Reasoner, statement: Statement, budget: Budget): string {
  if (statement.kind === 'strict') return 'Infinite rank: it is strict.';
  const rank = reasoner.ranks.findIndex((members) => members.includes(statement));
  if (rank === 0) return 'Rank 0: its case is not exceptional.';
  const never = defeasible(statement.antecedent, constant(false));
  const why = explain(reasoner, never, { ...budget, closure: 'rational', max: 1 });
  if (rank < 0) {
    return citing('Infinite rank: its case is impossible.', why.justifications[0] ?? []);
  }
  const { conflict } = why.bases[0]!.reasons.at(-1)!;
  return citing(`Rank ${rank}: its case is exceptional, because these rule it out:`, conflict);
}

function outcomeOf(reasoner: Reasoner, { query, entailed }: Expectation, budget: Budget): string {
  const why = explain(reasoner, query, { ...budget, max: 1 });
  const lead = `This ${why.entailed === entailed ? 'passes' : 'fails'} under ${why.closure}.`;
  if (why.entailed) {
    const proof = why.forcedBy ?? why.bases.flatMap((base) => base.justifications[0] ?? []);
    const verdict = why.vacuous ? 'The case is impossible, so anything follows' : 'It follows';
    return citing(`${lead} ${verdict}${proof.length > 0 ? ', by:' : '.'}`, proof);
  }
  const verdict = `${lead} It does not follow.`;
  if (!why.blocked) return verdict;
  return citing(`${verdict} This argument needs a default that is set aside:`, why.blocked);
}

/** Plain text about what stands at an offset, if that is a statement or an expectation. */
export async function describeInBase(
  document: BaseDocument,
  offset: number,
  budget: Budget,
): Promise<string | undefined> {
  const expectation = document.expectationAt(offset);
  const statement = expectation?.query ?? document.statementAt(offset);
  if (!statement) return undefined;
  const clause = new Wording(document.base.phrases).statement(statement);
  const english = `${capitalised(clause)}.`;
  if (document.hasErrors) return english;
  try {
    using reasoner = await createReasoner(document.base, budget);
    const reasoning = expectation
      ? outcomeOf(reasoner, expectation, budget)
      : rankOf(reasoner, statement, budget);
    return `${english}\n\n${reasoning}`;
  } catch (error) {
    if (!(error instanceof TimeoutError || error instanceof LimitError)) throw error;
    return `${english}\n\n${error.message}`;
  }
}
