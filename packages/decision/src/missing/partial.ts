// Decides a case that leaves inputs out: an outcome stands only if no valid filling gives another.
import type { Deadline } from '@klm/syntax/internal';
import type { Core } from '../core.js';
import { Logic } from '../encoding/logic.js';
import { disagreement, minimalRefutation } from '../encoding/minimal.js';
import { Rivals } from '../encoding/rivals.js';
import { MISSING, type Filling, type Outcome } from '../outcome.js';
import type { Decision, Requirement } from '../program.js';
import { Fillings } from './fillings.js';
import { inputsThatMatter } from './relevance.js';

export interface Decided {
  readonly outcomes: readonly Outcome[];
  /** The valid filling, with its decisions, that the lines of the outcomes come from. */
  readonly filling: Filling;
}

export interface Invalid {
  readonly broken: readonly Requirement[];
}

export function decidePartial(core: Core, given: Filling, deadline: Deadline): Decided | Invalid {
  const { program, evaluator } = core;
  const rivals = new Rivals(core.specificity, given);
  const unsettled = new Set<Decision>();
  const result = Logic.during(core.engine.backend, deadline, (logic): Decided | Invalid => {
    const fillings = new Fillings(core, logic, rivals, given);
    const { circuit } = fillings;
    const valid = circuit.valid();
    const filling = fillings.find([valid]);
    if (!filling) {
      const gates = program.constraints.map(
        (constraint) => [constraint, circuit.formula(constraint.formula)] as const,
      );
      return { broken: minimalRefutation(logic, [], new Map(gates)) };
    }
    const outcomes = evaluator.decideAll(filling, deadline);
    for (const decision of program.decisions) {
      if (unsettled.has(decision)) continue;
      const other = fillings.find([valid, -circuit.outcome(decision, filling[decision.index]!)]);
      if (!other) continue;
      evaluator.decideAll(other, deadline);
      for (const each of program.decisions)
        if (other[each.index] !== filling[each.index]) unsettled.add(each);
      if (!unsettled.has(decision)) throw disagreement();
    }
    return { outcomes, filling };
  });
  if ('broken' in result || unsettled.size === 0) return result;
  const inputs = inputsThatMatter(core, rivals, given, [...unsettled], deadline);
  const outcomes = program.decisions.map((decision, at): Outcome => {
    return unsettled.has(decision)
      ? { cell: MISSING, lines: [], inputs: inputs.get(decision)! }
      : result.outcomes[at]!;
  });
  return { ...result, outcomes };
}
