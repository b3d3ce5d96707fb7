// What given impacts make of a query.
import { CheapestViolations, costOf, without, type Costs } from '@klm/sat/internal';
import { and, not, type Formula } from '@klm/syntax';
import type { Slice } from '../../slice.js';
import type { StatementIndex } from '../../statement-index.js';
import type { PricedWorld } from '../answer.js';
import type { Answerer } from '../follows.js';

export function cheapestWorld(
  slice: Slice,
  formula: Formula,
  impacts: Costs<StatementIndex>,
): PricedWorld | undefined {
  const { selectable } = slice;
  const defaults = slice.where((rank) => rank < Infinity);
  const assumptions = [selectable.encoder.literal(formula)];
  const infinite = without(slice.statements, defaults);
  const costs = new Map(defaults.map((statement) => [statement, impacts.get(statement)!]));
  const violated = new CheapestViolations(selectable, infinite, defaults, assumptions).cheapest(
    costs,
  );
  if (!violated) return undefined;
  return {
    world: slice.worldOf(without(slice.statements, violated), assumptions),
    cost: costOf(violated, costs),
    broken: violated.filter((statement) => costs.get(statement)! > 0n),
  };
}

/** Answers by whether the cheapest worlds of the antecedent all satisfy the consequent. */
export function byImpacts(impacts: Costs<StatementIndex>): Answerer {
  return {
    answer({ slice, antecedent, consequent }) {
      const against = cheapestWorld(slice, and(antecedent, not(consequent)), impacts);
      if (!against) return { entailed: true };
      return { entailed: cheapestWorld(slice, antecedent, impacts)!.cost < against.cost };
    },
  };
}
