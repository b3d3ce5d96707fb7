import { without, type Costs } from '@klm/sat/internal';
import { and, not } from '@klm/syntax';
import type { Question } from '../../question.js';
import type { QueryModule } from '../../query-module.js';
import type { StatementIndex } from '../../statement-index.js';
import type { Answer, ClosureRules, Refutation } from '../answer.js';
import { failingSet } from '../kept-sets.js';
import { preferential } from '../preferential.js';
import { rational } from '../rational.js';
import { systemW, systemWSets } from '../system-w.js';
import { cheapestWorld } from './cheapest.js';
import { impactsFavouring, impactsFromSearch } from './impacts.js';
import { ImpactSearch } from './search.js';

function refute(module: QueryModule, impacts: Costs<StatementIndex>): Refutation {
  const { antecedent, consequent } = module;
  module.selectable.deadline.at('finding the cheapest worlds');
  const against = cheapestWorld(module, and(antecedent, not(consequent)), impacts)!;
  const agreeing = cheapestWorld(module, and(antecedent, consequent), impacts);
  return { discards: [], counterexample: against.world, prices: { impacts, against, agreeing } };
}

/** Refutes a query that System W does not entail either, with no search. */
function refuteAsSystemW({ closedModule: module }: Question): Refutation {
  const kept = failingSet(module, systemWSets(module))!;
  return refute(module, impactsFavouring(module, without(module.statements, kept)));
}

function bySearch({ closedModule: module }: Question): Answer {
  const result = new ImpactSearch(module).run();
  if ('forces' in result) return { entailed: true, grounds: () => [], forcing: result };
  return { entailed: false, refutation: () => refute(module, impactsFromSearch(module, result)) };
}

/**
 * Skeptical c-inference (Beierle, Eichhorn and Kern-Isberner). A world costs the impacts of the
 * defaults that it breaks, and a query follows if all impacts that accept each default accept it.
 */
export const cInference: ClosureRules = {
  answer(question): Answer {
    // It lies between preferential entailment and System W. At rank 0, the cheapest worlds of the
    // antecedent break nothing, whatever the impacts, and so are those of rational closure.
    const isRankPlain = question.rank === 0 || question.rank === Infinity;
    const weaker = isRankPlain ? rational.answer(question) : preferential.answer(question);
    if (weaker.entailed) return weaker;
    const isRuledOut = !systemW.answer(question).entailed;
    if (isRuledOut) return { entailed: false, refutation: () => refuteAsSystemW(question) };
    return bySearch(question);
  },
  losses: (question) => systemW.losses(question),
  keepsSets: false,
};
