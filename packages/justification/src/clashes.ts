import { Deadline } from '@klm/common';
import type { ClosureName, QueryOptions, Reasoner } from '@klm/ranking';
import { BaseReasoner, follows, inSourceOrder, rulesOf } from '@klm/ranking/internal';
import type { ClosureRules, RankedBase, StatementIndex } from '@klm/ranking/internal';
import { and, not, printFormula, type Formula, type Statement } from '@klm/syntax';
import { antecedentOf, conjunctsOf, consequentOf, defaultLine, keyOf } from '@klm/syntax/internal';
import { cite, type Citation } from './citation.js';

/** Two defaults that can apply at once, of which either can be followed but not both, and neither wins. */
export interface Clash {
  /** Tells it from the findings of {@link check}. */
  readonly kind: 'clash';
  /** The problem, in a sentence. */
  readonly message: string;
  /** The two defaults. */
  readonly statements: readonly Citation[];
  /**
   * For each of the two, the line to add so that it wins, in the base's own notation. One that the
   * base does not allow to win, since that would make the case impossible, has none. Nor has
   * one whose atoms no single notation can spell.
   */
  readonly fixes: readonly {
    /** The default that wins. */
    readonly winner: Citation;
    /** The new line. */
    readonly text: string;
  }[];
}

/** The case in which two defaults both apply, with no condition twice. */
function jointCase(statements: readonly Statement[]): Formula {
  const conditions = statements
    .flatMap((statement) => conjunctsOf(antecedentOf(statement)))
    .filter((condition) => condition.kind !== 'constant' || !condition.value);
  const byText = new Map(conditions.map((condition) => [keyOf(condition), condition]));
  return and([...byText.values()]);
}

function isClash(
  base: RankedBase,
  rules: ClosureRules,
  pair: readonly Statement[],
  deadline: Deadline,
): boolean {
  const both = and(pair.map(antecedentOf));
  const consequents = pair.map(consequentOf);
  const isPossible = (formula: Formula): boolean =>
    base.admits(and(both, formula), base.ranks.height, deadline);
  if (isPossible(and(consequents))) return false;
  // The later default is more often the exception, and so the winner.
  const wins = (side: Formula): boolean => follows(base, rules, [both, side], deadline);
  return !consequents.toReversed().some(wins) && consequents.every(isPossible);
}

function describe(reasoner: BaseReasoner, indices: StatementIndex[], deadline: Deadline): Clash {
  const base = reasoner.open();
  const pair = indices.map((index) => base.statements[index]!);
  const statements = cite(base.statements, indices);
  const both = jointCase(pair);
  const fixes = pair.flatMap((statement, at) => {
    const consequent = consequentOf(statement);
    const cannotWin = follows(base, rulesOf('preferential'), [both, not(consequent)], deadline);
    const text = cannotWin ? undefined : defaultLine(reasoner.base, [both, consequent], statement);
    return text === undefined ? [] : { winner: statements[at]!, text };
  });
  const message = `Two defaults clash when ${printFormula(both)}, and neither wins.`;
  return { kind: 'clash', message, statements, fixes };
}

function* search(
  reasoner: BaseReasoner,
  rules: ClosureRules,
  deadline: Deadline,
): Generator<Clash, void, undefined> {
  const base = reasoner.open();
  const defaults = base.ranks.finite();
  const rivalsOf = base.checker.rivals(base.ranks, rules.keepsSets, deadline);
  for (const [done, statement] of defaults.entries()) {
    deadline.at('finding clashes', done, defaults.length);
    for (const rival of rivalsOf(statement)) {
      // Each pair is tried once: for the default of higher rank, or for the earlier line within a rank.
      if ((base.ranks.of(statement) - base.ranks.of(rival) || rival - statement) <= 0) continue;
      const indices = inSourceOrder([statement, rival]);
      const pair = indices.map((index) => base.statements[index]!);
      if (!isClash(base, rules, pair, deadline)) continue;
      yield describe(reasoner, indices, deadline);
      // The reasoner may have been disposed while this waited.
      reasoner.open();
    }
  }
}

/**
 * The clashes of a base under a closure, in a fixed order, each found when it is pulled. There can be
 * quadratically many. The budget counts only the time spent searching.
 */
export function* clashes(
  reasoner: Reasoner,
  options: QueryOptions<ClosureName> = {},
): Generator<Clash, void, undefined> {
  const deadline = new Deadline(options);
  const own = BaseReasoner.of(reasoner);
  own.requirePlain('The search for clashes');
  yield* deadline.whilePulled(search(own, rulesOf(own.closureOf(options)), deadline));
}
