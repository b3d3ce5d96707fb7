// The defaults whose conditions a case is known to meet, though it may leave inputs out.
import type { Deadline } from '@klm/common';
import type { Core } from './core.js';
import { TRUE } from './encoding/constants.js';
import { isComplete, type Inputs } from './ledger.js';
import { Fillings } from './missing/fillings.js';
import type { Decision, Rule } from './statements.js';

export interface Holding {
  /** The alternatives that hold in every valid filling. */
  readonly sure: readonly Rule[];
  /** Those, and the alternatives of each default of which one or another holds in every filling. */
  readonly rules: readonly Rule[];
  /** The alternatives that hold in some. */
  readonly possible: readonly Rule[];
  /** Those of `rules` that do not give an amount its number, in any valid filling. */
  readonly others: readonly Rule[];
}

function inEveryFilling({ circuit, logic, rivals }: Fillings, decision: Decision): Holding {
  const holds = (rule: Rule): number => circuit.holds(rule);
  const possible = logic.sometimes(rivals.live(decision), holds);
  const isPossible = new Set(possible);
  const alternatives = decision.defaults
    .map(({ rules }) => rules.filter((rule) => isPossible.has(rule)))
    .filter((rules) => rules.length > 0);
  const met = logic.always(alternatives, (rules) => logic.or(rules.map(holds)));
  const rules = met.flat();
  const gates = circuit.of(decision);
  const differs = ({ value }: Rule): number => (decision.options ? -gates.gives(value) : TRUE);
  return {
    sure: logic.always(rules, holds),
    rules,
    possible,
    others: logic.always(rules, differs),
  };
}

/** For each of some decisions, what holds in a valid case. */
export function holdingIn(
  core: Core,
  given: Inputs,
  decisions: readonly Decision[],
  deadline: Deadline,
): Holding[] {
  if (!isComplete(given)) {
    return Fillings.during(core, given, deadline, (fillings) => {
      fillings.keepConstraints();
      return decisions.map((decision) => inEveryFilling(fillings, decision));
    });
  }
  const { ledger } = core.run(given, deadline);
  return decisions.map((decision) => {
    const rules = core.rulebookOf(decision).holding(ledger.filling);
    const amount = ledger.numbers[decision.index];
    const differs = ({ value }: Rule): boolean =>
      !amount || !decision.options![value]!.valueIn(ledger)?.equals(amount);
    return { sure: rules, rules, possible: rules, others: rules.filter(differs) };
  });
}
