// Decides a case that leaves inputs out: an outcome stands only if it is proved that no valid filling
// gives another.
import type { Deadline } from '@klm/common';
import type { Core, Run } from '../core.js';
import { disagreement, minimalRefutation } from '../encoding/minimal.js';
import { isSame, type Inputs } from '../ledger.js';
import type { Decision } from '../statements.js';
import { settledOr } from '../unsettled.js';
import type { Settled, Verdict } from '../verdict.js';
import { Fillings } from './fillings.js';
import { reasonsFor } from './reasons.js';
import { inputsThatMatter } from './relevance.js';

/** The decisions that some valid filling makes otherwise than this one, or may. */
function varyingAmong(core: Core, fillings: Fillings, first: Run): Decision[] {
  const { decisions } = core.program;
  const varying = new Set<Decision>();
  function examine(decision: Decision): void {
    const inputs = fillings.find([-fillings.circuit.outcome(decision, first.of(decision))]);
    if (!inputs) return;
    const { ledger } = core.run(inputs, fillings.logic.deadline);
    for (const each of decisions) if (!isSame(ledger, first.ledger, each.index)) varying.add(each);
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
  return Fillings.during(core, given, deadline, (fillings) => {
    const { circuit, logic, rivals, unknowns } = fillings;
    const inputs = settledOr<Inputs | 'not settled' | undefined>(
      () => fillings.find([circuit.valid()]),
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
    fillings.keepConstraints();
    const first = core.run(inputs, deadline);
    const varying = varyingAmong(core, fillings, first);
    const mattering = inputsThatMatter(core, rivals, given, first, varying, deadline);
    const verdicts = decisions.map((decision): Verdict => {
      const needed = mattering.get(decision);
      if (needed) return { outcome: 'missing', lines: [], inputs: needed };
      return reasonsFor(fillings, decision, first.of(decision));
    });
    return { verdicts, broken: undefined };
  });
}
