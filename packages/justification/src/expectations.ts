import { Deadline } from '@klm/common';
import type { ClosureName, QueryOptions, Reasoner } from '@klm/ranking';
import { BaseReasoner, follows, rulesOf } from '@klm/ranking/internal';
import { and, constant, not, printFormula, queryWarnings } from '@klm/syntax';
import type { Expectation, Formula, Statement } from '@klm/syntax';
import { antecedentOf, atomsOf, bracketedAt, consequentOf, defaultFor } from '@klm/syntax/internal';
import { materialOf } from '@klm/syntax/internal';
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
  /** Whether the query is a default or an implication that holds because its antecedent is impossible. */
  readonly vacuous: boolean;
  /**
   * Each bad reason for which it passes: its antecedent is impossible, the base is contradictory,
   * or it names an atom that the base lacks. A line that fails has none.
   */
  readonly warnings: readonly string[];
  /** For a failure or a vacuous pass, why in short: a sentence, and the statements that it ends on. */
  readonly reason: {
    /** The sentence. */
    readonly message: string;
    /** The statements, if it speaks of any. */
    readonly statements: readonly Citation[];
  } | null;
}

type ShortReason = NonNullable<ExpectationResult['reason']>;

/** The two sides of a default, or of a chain of implications. Any other query is about every case. */
function sidesOf(query: Statement): [antecedent: Formula, consequent: Formula] {
  if (query.kind === 'defeasible') return [query.antecedent, query.consequent];
  const premises: Formula[] = [];
  let rest = query.formula;
  for (; rest.kind === 'implies'; rest = rest.conclusion) premises.push(rest.premise);
  return [and(premises), rest];
}

function impossibility(
  reasoner: BaseReasoner,
  antecedent: Formula,
  deadline: Deadline,
): ShortReason {
  const base = reasoner.open();
  const isContradictory = !base.admits(constant(true), base.ranks.height, deadline);
  const never = defaultFor(isContradictory ? constant(true) : antecedent, constant(false));
  const why = explainWithin(reasoner, never, { closure: 'rational', max: 1 }, deadline);
  const [statements = []] = why.justifications;
  const lead = isContradictory
    ? 'The base is contradictory'
    : `The case ${printFormula(antecedent)} is impossible`;
  const proof = isContradictory ? ' These cannot all hold:' : ' It is ruled out by:';
  const message = `${lead}, so anything follows from it.${statements.length > 0 ? proof : ''}`;
  return { message, statements };
}

/** A base of conditionals reads `(F)` as a default, which an expectation does not. */
function strictFailure({ base }: BaseReasoner, { text }: Statement): string {
  const isConditional = (other: Statement): boolean => bracketedAt(other.text) === 'conditional';
  if (!bracketedAt(text) || !base.statements.some(isConditional)) return 'It can fail';
  return `It can fail: an expectation reads ${text} as strict. For a default, write true |~ ${text}`;
}

export function shortReason(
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
    return { message: statements.length > 0 ? `${lead}, by:` : `${lead}.`, statements };
  }
  const lead =
    query.kind === 'strict'
      ? strictFailure(reasoner, query)
      : 'Neither it nor its opposite follows';
  if (!why.blocked) return { message: `${lead}.`, statements: [] };
  return {
    message: `${lead}. This argument needs a default that is set aside:`,
    statements: why.blocked,
  };
}

function unknownAtoms(reasoner: BaseReasoner, query: Statement): string[] {
  if ([...atomsOf([materialOf(query)])].every((atom) => reasoner.has(atom))) return [];
  const { atoms, ontology } = reasoner.base;
  return queryWarnings({ atoms, ontology }, [query]).map(({ message }) => message);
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
  const [theCase, claim] = sidesOf(query);
  const isPossible = (formula: Formula): boolean =>
    base.admits(formula, base.ranks.height, deadline);
  const vacuous = answer && !isPossible(theCase);
  // With the consequent `false`, that the case is impossible is the very thing expected.
  const saysImpossible = claim.kind === 'constant' && !claim.value;
  const isHollow = vacuous && !(passed && saysImpossible && isPossible(constant(true)));

  let reason: ShortReason | null = null;
  if (isHollow) reason = impossibility(reasoner, theCase, deadline);
  else if (!passed) reason = shortReason(reasoner, query, closure, deadline);
  const warnings = passed ? unknownAtoms(reasoner, query) : [];
  if (passed && reason) warnings.push(reason.message);
  return { line, text, closure, passed, vacuous, warnings, reason };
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
