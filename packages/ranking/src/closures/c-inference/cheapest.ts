// What given impacts make of a query.
import { CheapestViolations, costOf, without, type Costs } from '@klm/sat/internal';
import { and, not, type Formula } from '@klm/syntax';
import type { QueryModule } from '../../query-module.js';
import type { StatementIndex } from '../../statement-index.js';
import type { PricedWorld } from '../answer.js';
import type { Answerer } from '../follows.js';

export function cheapestWorld(
  module: QueryModule,
  formula: Formula,
  impacts: Costs<StatementIndex>,
): PricedWorld | undefined {
  const { selectable } = module;
  const defaults = module.where((rank) => rank < Infinity);
  const assumptions = [selectable.encoder.literal(formula)];
  const infinite = without(module.statements, defaults);
  const costs = new Map(defaults.map((statement) => [statement, impacts.get(statement)!]));
  const violated = new CheapestViolations(selectable, infinite, defaults, assumptions).cheapest(
    costs,
  );
  if (!violated) return undefined;
  return {
    world: module.worldOf(without(module.statements, violated), assumptions),
    cost: costOf(violated, costs),
    broken: violated.filter((statement) => costs.get(statement)! > 0n),
  };
}

/** Answers by whether the cheapest worlds of the antecedent all satisfy the consequent. */
export function byImpacts(impacts: Costs<StatementIndex>): Answerer {
  return {
    answer({ module, antecedent, consequent }) {
      const against = cheapestWorld(module, and(antecedent, not(consequent)), impacts);
      if (!against) return { entailed: true };
      return { entailed: cheapestWorld(module, antecedent, impacts)!.cost < against.cost };
    },
  };
}
