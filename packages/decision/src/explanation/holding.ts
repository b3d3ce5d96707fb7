// The defaults whose conditions a case is known to meet, though it may leave inputs out.
import type { Deadline } from '@klm/common';
import type { Core } from '../evaluation/core.js';
import { TRUE } from '../circuit/constants.js';
import { isComplete, type Inputs } from '../evaluation/valuation.js';
import { Completions } from '../missing/completions.js';
import type { Decision, Rule } from '../program/statements.js';

export interface Holding {
  /** The alternatives that hold in every valid completion. */
  readonly sure: readonly Rule[];
  /** Those, and the alternatives of each default of which one or another holds in every completion. */
  readonly rules: readonly Rule[];
  /** The alternatives that hold in some. */
  readonly possible: readonly Rule[];
  /** Those of `rules` that do not give an amount its number, in any valid completion. */
  readonly others: readonly Rule[];
}

function inEveryCompletion({ circuit, logic, rivals }: Completions, decision: Decision): Holding {
  const holds = (rule: Rule): number => circuit.holds(rule);
  const possible = logic.sometimes(rivals.live(decision), holds);
  const isPossible = new Set(possible);
  const alternatives = decision.defaults
    .map(({ rules }) => rules.filter((rule) => isPossible.has(rule)))
    .filter((rules) => rules.length > 0);
  const met = logic.always(alternatives, (rules) => logic.or(rules.map(holds)));
  const rules = met.flat();
  const gates = circuit.of(decision);
  const differs = ({ value }: Rule): number =>
    decision.kind === 'amount' ? -gates.gives(value) : TRUE;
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
    return Completions.during(core, given, deadline, (completions) => {
      completions.keepConstraints();
      return decisions.map((decision) => inEveryCompletion(completions, decision));
    });
  }
  const { valuation } = core.run(given, deadline);
  return decisions.map((decision) => {
    const rules = core.rulebookOf(decision).holding(valuation.outcomes);
    const amount = valuation.numbers[decision.index];
    const differs = ({ value }: Rule): boolean =>
      !amount ||
      decision.kind === 'value' ||
      !decision.options[value]!.valueIn(valuation)?.equals(amount);
    return { sure: rules, rules, possible: rules, others: rules.filter(differs) };
  });
}
