import type { Closure, QueryOptions, Reasoner } from '@klm/ranking';
import { BaseReasoner, Question, rulesOf } from '@klm/ranking/internal';
import type { Answer, Discard, Grounds, StatementIndex } from '@klm/ranking/internal';
import { minimalSets } from '@klm/sat/internal';
import type { QuerySource } from '@klm/syntax';
import { toQuery, type Deadline } from '@klm/syntax/internal';
import { cite, type Citation } from './citation.js';
import type { Reason } from './explanation.js';

/** One query under one closure: its answer, and the closure's evidence as results show it. */
export class Inquiry {
  readonly closure: Closure;
  readonly question: Question;
  readonly answer: Answer;

  constructor(
    reasoner: Reasoner,
    query: QuerySource,
    { closure = 'rational' }: QueryOptions,
    readonly deadline: Deadline,
  ) {
    const rules = rulesOf(closure);
    this.closure = closure;
    this.question = new Question(BaseReasoner.open(reasoner), toQuery(query, deadline), deadline);
    try {
      this.answer = rules.answer(this.question);
      deadline.at('explaining');
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  cite(statements: Iterable<StatementIndex>): Citation[] {
    return cite(this.question.base.statements, statements);
  }

  reasons(discards: readonly Discard[]): Reason[] {
    // Many ranks can share one conflict, which is then cited once.
    const conflicts = new Set(discards.map(({ conflict }) => conflict));
    const cited = new Map([...conflicts].map((conflict) => [conflict, this.cite(conflict)]));
    return discards.map(({ rank, statements, conflict }) => ({
      rank,
      discarded: this.cite(statements),
      conflict: cited.get(conflict)!,
    }));
  }

  *justifications({ pool, proves }: Grounds): Generator<Citation[], void, undefined> {
    const { backend } = this.question.base.engine;
    let count = 0;
    for (const justification of minimalSets(proves, pool, backend, this.deadline)) {
      yield this.cite(justification);
      count++;
      this.deadline.at('finding justifications', count);
    }
  }

  dispose(): void {
    this.question.dispose();
  }
}
