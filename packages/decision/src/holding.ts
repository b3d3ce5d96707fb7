// The defaults whose conditions a case is known to meet, though it may leave inputs out.
import type { Deadline } from '@klm/syntax/internal';
import type { Core } from './core.js';
import { Fillings } from './missing/fillings.js';
import type { Filling } from './outcome.js';
import type { Decision, Rule } from './program.js';

export interface Holding {
  /** The alternatives that hold in every valid filling. */
  readonly sure: readonly Rule[];
  /** Those, and the alternatives of each default of which one or another holds in every filling. */
  readonly rules: readonly Rule[];
  /** The alternatives that hold in some. */
  readonly possible: readonly Rule[];
}

function inEveryFilling({ circuit, logic, rivals }: Fillings, decision: Decision): Holding {
  const holds = (rule: Rule): number => circuit.holds(rule);
  const possible = logic.sometimes(rivals.live(decision), holds);
  const isPossible = new Set(possible);
  const alternatives = decision.defaults
    .map(({ rules }) => rules.filter((rule) => isPossible.has(rule)))
    .filter((rules) => rules.length > 0);
  const met = logic.always(alternatives, (rules) => logic.or(rules.map(holds)));
  return { sure: logic.always(met.flat(), holds), rules: met.flat(), possible };
}

/** For each of some decisions, what holds in a valid case. */
export function holdingIn(
  core: Core,
  given: Filling,
  decisions: readonly Decision[],
  deadline: Deadline,
): Holding[] {
  if (given.includes('missing')) {
    return Fillings.during(core, given, deadline, (fillings) => {
      fillings.keepConstraints();
      return decisions.map((decision) => inEveryFilling(fillings, decision));
    });
  }
  const { filling } = core.run(given, deadline);
  return decisions.map((decision) => {
    const rules = core.rulebookOf(decision).holding(filling);
    return { sure: rules, rules, possible: rules };
  });
}
