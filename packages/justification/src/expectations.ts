import type { ClosureName, QueryOptions, Reasoner } from '@klm/ranking';
import { BaseReasoner, follows, rulesOf } from '@klm/ranking/internal';
import { not, printFormula, type Expectation, type Statement } from '@klm/syntax';
import { antecedentOf, consequentOf, Deadline, defaultFor } from '@klm/syntax/internal';
import { distinct, type Citation } from './citation.js';
import { explainWithin } from './explain.js';

/** How one `expect` or `reject` line fared. */
export interface ExpectationResult {
  /** The line on which it stands. */
  readonly line: number;
  /** The whole line. */
  readonly text: string;
  /** The closure that decided it. */
  readonly closure: ClosureName;
  /** Whether the query has the answer expected. */
  readonly passed: boolean;
  /** Whether the query is a default that holds only because its antecedent is impossible. */
  readonly vacuous: boolean;
  /** For a failure or a vacuous pass, why in short: a sentence, and the statements that it ends on. */
  readonly reason: {
    /** The sentence. */
    readonly message: string;
    /** The statements, if it speaks of any. */
    readonly statements: readonly Citation[];
  } | null;
}

type ShortReason = NonNullable<ExpectationResult['reason']>;

function shortReason(
  reasoner: BaseReasoner,
  query: Statement,
  closure: ClosureName,
  deadline: Deadline,
): ShortReason {
  const antecedent = antecedentOf(query);
  const opposite = defaultFor(antecedent, not(consequentOf(query)));
  const decides = (asked: Statement): boolean =>
    follows(reasoner.open(), rulesOf(closure), [antecedent, consequentOf(asked)], deadline);
  const isOpposed = query.kind === 'defeasible' && !decides(query) && decides(opposite);
  const why = explainWithin(reasoner, isOpposed ? opposite : query, { closure, max: 1 }, deadline);

  if (why.entailed) {
    const statements =
      why.forcedBy ?? distinct(why.bases.flatMap((base) => base.justifications[0] ?? []));
    const lead = isOpposed ? 'The opposite follows' : 'It follows';
    if (why.vacuous) {
      const impossible = `The case ${printFormula(antecedent)} is impossible, so anything follows from it`;
      const proof = defaultFor(antecedent, { kind: 'constant', value: false });
      const [conflict = []] = explainWithin(
        reasoner,
        proof,
        { closure, max: 1 },
        deadline,
      ).justifications;
      return {
        message: impossible + (conflict.length > 0 ? '. It is ruled out by:' : '.'),
        statements: conflict,
      };
    }
    return { message: statements.length > 0 ? `${lead}, by:` : `${lead}.`, statements };
  }
  const lead = query.kind === 'strict' ? 'It can fail' : 'Neither it nor its opposite follows';
  if (!why.blocked) return { message: `${lead}.`, statements: [] };
  return {
    message: `${lead}. This argument needs a default that is set aside:`,
    statements: why.blocked,
  };
}

export function runExpectation(
  reasoner: BaseReasoner,
  { query, entailed, line, text }: Expectation,
  closure: ClosureName,
  deadline: Deadline,
): ExpectationResult {
  const base = reasoner.open();
  const antecedent = antecedentOf(query);
  const answer = follows(base, rulesOf(closure), [antecedent, consequentOf(query)], deadline);
  const passed = answer === entailed;
  const mayBeVacuous = answer && query.kind === 'defeasible';
  const vacuous = mayBeVacuous && !base.admits(antecedent, base.ranks.height, deadline);
  const reason = passed && !vacuous ? null : shortReason(reasoner, query, closure, deadline);
  return { line, text, closure, passed, vacuous, reason };
}

/**
 * Runs the base's `expect` and `reject` lines in order, each when it is pulled. A spent budget
 * throws a {@link TimeoutError}, and is never a failure. It counts only the time spent on them.
 */
export function* expectations(
  reasoner: Reasoner,
  options: QueryOptions<ClosureName> = {},
): Generator<ExpectationResult, void, undefined> {
  const deadline = new Deadline(options);
  const own = BaseReasoner.of(reasoner);
  const closure = own.closureOf(options);
  const lines = own.base.expectations ?? [];
  function* results(): Generator<ExpectationResult, void, undefined> {
    for (const [done, expectation] of lines.entries()) {
      deadline.at('testing', done, lines.length);
      yield runExpectation(own, expectation, closure, deadline);
    }
  }
  yield* deadline.whilePulled(results());
}
