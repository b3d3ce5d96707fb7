import type { Monotone, Tested } from '@klm/sat/internal';
import { defeasible, not } from '@klm/syntax';
import type { Question } from '../question.js';
import { RankedBase } from '../ranked-base.js';
import { indicesOf, type StatementIndex, type Statements } from '../statement-index.js';
import type { Answer, ClosureRules, Grounds, Refutation } from './answer.js';
import { discardsBelow, rational } from './rational.js';

/** A ranking of some statements together with the query's opposite. */
interface WithOpposite {
  /** The rank of each statement, in the order given. */
  readonly ranks: readonly number[];
  readonly queryRank: number;
}

type Asked = Pick<Question, 'base' | 'antecedent' | 'consequent' | 'deadline'>;

function rankWithOpposite(question: Asked, statements: Statements): WithOpposite {
  const { base, antecedent, consequent, deadline } = question;
  const chosen = statements.map((index) => base.statements[index]!);
  const all = [...chosen, defeasible(antecedent, not(consequent))];
  const extended = new RankedBase(all, base.engine, deadline);
  extended.dispose();
  const ranks = indicesOf(all).map((index) => extended.ranks.of(index));
  return { ranks: ranks.slice(0, -1), queryRank: ranks.at(-1)! };
}

/** The property of entailing a query preferentially. */
export function provingPreferentially(question: Asked): Monotone<StatementIndex> {
  return {
    test(statements): Tested<StatementIndex> {
      const { ranks, queryRank } = rankWithOpposite(question, statements);
      if (queryRank < Infinity) return { outcome: 'lacks' };
      return { outcome: 'has', witness: statements.filter((_, at) => ranks[at] === Infinity) };
    },
  };
}

function groundsOf(question: Question): Grounds {
  const { base, antecedent, consequent, deadline } = question;
  const seeds = [antecedent, not(antecedent), not(consequent)];
  return {
    pool: base.checker.moduleOf(seeds, 'antecedents', deadline).statements,
    proves: provingPreferentially(question),
    discards: () => [],
  };
}

/** What a counterexample has to give up, by the ranks of the base with the query's opposite. */
function refute(question: Question): Refutation {
  const { base, module } = question;
  const { ranks, queryRank } = rankWithOpposite(question, indicesOf(base.statements));
  const rankOf = (statement: StatementIndex): number => ranks[statement]!;
  const kept = module.statements.filter((statement) => rankOf(statement) >= queryRank);
  return {
    discards: discardsBelow(question, rankOf, queryRank, module.proves),
    counterexample: module.counterexample(kept),
  };
}

function isEntailed(question: Question): boolean {
  // It is weaker than rational closure, and agrees with it on what is impossible.
  if (!question.isRational) return false;
  if (question.rank === Infinity) return true;
  const { pool, proves } = groundsOf(question);
  return proves.test(pool).outcome === 'has';
}

/**
 * Preferential entailment (Kraus, Lehmann and Magidor): `A |~ B` follows when adding `A |~ !B`
 * makes `A` impossible. It is monotonic, so a yes gives nothing up.
 */
export const preferential: ClosureRules = {
  answer(question): Answer {
    if (isEntailed(question)) return { entailed: true, grounds: () => [groundsOf(question)] };
    return { entailed: false, refutation: () => refute(question) };
  },
  losses: (question) => rational.losses(question),
  keepsSets: false,
};
