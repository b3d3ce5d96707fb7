// Decides a case that leaves inputs out: an outcome stands only if it is proved that no valid completion
// gives another.
import type { Deadline } from '@klm/common';
import type { Core, Run } from '../evaluation/core.js';
import { disagreement, minimalRefutation } from '../circuit/minimal.js';
import { isSame, type Inputs } from '../evaluation/valuation.js';
import type { Decision } from '../program/statements.js';
import { settledOr } from '../circuit/unsettled.js';
import type { Settled, Verdict } from '../evaluation/verdict.js';
import { Completions } from './completions.js';
import { reasonsFor } from './reasons.js';
import { inputsThatMatter } from './relevance.js';

/** The decisions that some valid completion makes otherwise than this one, or may. */
function varyingAmong(core: Core, completions: Completions, first: Run): Decision[] {
  const { decisions } = core.program;
  const varying = new Set<Decision>();
  function examine(decision: Decision): void {
    const inputs = completions.find([-completions.circuit.outcome(decision, first.of(decision))]);
    if (!inputs) return;
    const { valuation } = core.run(inputs, completions.logic.deadline);
    for (const each of decisions)
      if (!isSame(valuation, first.valuation, each.index)) varying.add(each);
    if (!varying.has(decision)) throw disagreement();
  }
  for (const decision of decisions) {
    if (varying.has(decision)) continue;
    settledOr(
      () => examine(decision),
      () => {
        varying.add(decision);
      },
    );
  }
  return [...varying];
}

export function decidePartial(core: Core, given: Inputs, deadline: Deadline): Settled {
  const { constraints, decisions } = core.program;
  return Completions.during(core, given, deadline, (completions) => {
    const { circuit, logic, rivals, unknowns } = completions;
    const inputs = settledOr<Inputs | 'not settled' | undefined>(
      () => completions.find([circuit.valid()]),
      () => 'not settled',
    );
    if (inputs === 'not settled') {
      const verdict: Verdict = { outcome: 'missing', lines: [], inputs: [...unknowns.keys()] };
      return { verdicts: decisions.map(() => verdict), broken: undefined };
    }
    if (!inputs) {
      const gates = constraints.map((one) => [one, circuit.formula(one.formula)] as const);
      return { verdicts: undefined, broken: minimalRefutation(logic, [], new Map(gates)) };
    }
    completions.keepConstraints();
    const first = core.run(inputs, deadline);
    const varying = varyingAmong(core, completions, first);
    const mattering = inputsThatMatter(core, rivals, given, first, varying, deadline);
    const verdicts = decisions.map((decision): Verdict => {
      const needed = mattering.get(decision);
      if (needed) return { outcome: 'missing', lines: [], inputs: needed };
      return reasonsFor(completions, decision, first.of(decision));
    });
    return { verdicts, broken: undefined };
  });
}
