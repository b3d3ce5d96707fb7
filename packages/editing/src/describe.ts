// What an editor says of the statement or the expectation that is pointed at.
import { capitalised, Deadline } from '@klm/common';
import { createReasoner, explain, LimitError, TimeoutError } from '@klm/justification';
import type { Budget, Reasoner } from '@klm/justification';
import { runExpectation, shortReason } from '@klm/justification/internal';
import { BaseReasoner } from '@klm/ranking/internal';
import { constant, defeasible, type Expectation, type Statement } from '@klm/syntax';
import { Wording } from '@klm/syntax/internal';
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

function outcomeOf(reasoner: Reasoner, expectation: Expectation, budget: Budget): string {
  const own = BaseReasoner.of(reasoner);
  const deadline = new Deadline(budget);
  const { passed, closure, reason } = runExpectation(own, expectation, own.closure, deadline);
  const { message, statements } = reason ?? shortReason(own, expectation.query, closure, deadline);
  return citing(`This ${passed ? 'passes' : 'fails'} under ${closure}. ${message}`, statements);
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
