import type { ClosureName, QueryOptions, Reasoner } from '@klm/ranking';
import { BaseReasoner, follows, indicesOf, inSourceOrder, rulesOf } from '@klm/ranking/internal';
import type { ClosureRules, RankedBase, StatementIndex } from '@klm/ranking/internal';
import { and, not, printFormula, type Formula, type Statement } from '@klm/syntax';
import { antecedentOf, consequentOf, Deadline, defaultFor } from '@klm/syntax/internal';
import { cite, type Citation } from './citation.js';
import { rivalsAmong } from './clash-candidates.js';

/** Two defaults that can apply at once and cannot both be followed, of which neither wins. */
export interface Clash {
  /** Tells it from the findings of {@link check}. */
  readonly kind: 'clash';
  /** The problem, in a sentence. */
  readonly message: string;
  /** The two defaults. */
  readonly statements: readonly Citation[];
  /**
   * For each of the two, the line to add so that it wins, in the base's own notation. One that the
   * base does not allow to win, since that would make the case impossible, has none.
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
    .map(antecedentOf)
    .flatMap((f) => (f.kind === 'and' ? f.operands : f));
  const byText = new Map(conditions.map((condition) => [printFormula(condition), condition]));
  byText.delete('true');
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
  if (base.admits(and(both, consequents), base.ranks.height, deadline)) return false;
  // A case that is impossible entails both, and so is no clash either. The later default is more
  // often the exception, and so the winner.
  return !consequents.toReversed().some((side) => follows(base, rules, [both, side], deadline));
}

function describe(base: RankedBase, indices: StatementIndex[], deadline: Deadline): Clash {
  const pair = indices.map((index) => base.statements[index]!);
  const statements = cite(base.statements, indices);
  const both = jointCase(pair);
  const fixes = pair.flatMap((statement, at) => {
    const consequent = consequentOf(statement);
    const cannotWin = follows(base, rulesOf('preferential'), [both, not(consequent)], deadline);
    return cannotWin
      ? []
      : { winner: statements[at]!, text: defaultFor(both, consequent, statement).text };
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
  const defaults = indicesOf(base.statements).filter((index) => base.ranks.of(index) < Infinity);
  const rivalsOf = rivalsAmong(base, defaults, rules.keepsSets, deadline);
  for (const [done, statement] of defaults.entries()) {
    deadline.at('finding clashes', done, defaults.length);
    for (const rival of rivalsOf(statement)) {
      const indices = inSourceOrder([statement, rival]);
      const pair = indices.map((index) => base.statements[index]!);
      if (!isClash(base, rules, pair, deadline)) continue;
      yield describe(base, indices, deadline);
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
  yield* deadline.whilePulled(search(own, rulesOf(own.closureOf(options)), deadline));
}
