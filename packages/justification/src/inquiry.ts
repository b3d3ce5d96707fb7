import type { Deadline } from '@klm/common';
import type { ClosureName, QueryOptions, Reasoner } from '@klm/ranking';
import { BaseReasoner, Question, rulesOf } from '@klm/ranking/internal';
import type { Answer, Discard, Grounds, StatementIndex } from '@klm/ranking/internal';
import { minimalSets } from '@klm/sat/internal';
import type { QuerySource, Statement } from '@klm/syntax';
import { antecedentOf, consequentOf, toQuery } from '@klm/syntax/internal';
import { cite, type Citation } from './citation.js';
import type { EarlyAnswer, Reason } from './explanation.js';

/** One query under one closure: its answer, and the closure's evidence as results show it. */
export class Inquiry {
  readonly closure: ClosureName;
  readonly query: Statement;
  readonly question: Question;
  readonly answer: Answer;

  constructor(
    reasoner: Reasoner,
    source: QuerySource,
    options: QueryOptions<ClosureName>,
    readonly deadline: Deadline,
  ) {
    const own = BaseReasoner.of(reasoner);
    this.closure = own.closureOf(options);
    const query = toQuery(source, deadline, own.base);
    this.query = query;
    deadline.at('answering');
    this.question = new Question(own.open(), antecedentOf(query), consequentOf(query), deadline);
    try {
      this.answer = rulesOf(this.closure).answer(this.question);
      deadline.at('explaining');
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  cite(statements: Iterable<StatementIndex>): Citation[] {
    return cite(this.question.base.statements, statements);
  }

  earlyAnswer(): EarlyAnswer {
    const { entailed } = this.answer;
    const { rank } = this.question;
    if (rank === Infinity) return { entailed, rank: null, conflict: [] };
    if (rank === 0) return { entailed, rank, conflict: [] };
    const { module } = this.question;
    const conflict = module.firstConflict(module.where((own) => own >= rank - 1))!;
    return { entailed, rank, conflict: this.cite(conflict) };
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
