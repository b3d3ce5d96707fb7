// Decides a case that leaves inputs out: an outcome stands only if no valid filling gives another.
import type { Deadline } from '@klm/syntax/internal';
import type { Core, Run } from '../core.js';
import { disagreement, minimalRefutation } from '../encoding/minimal.js';
import type { Filling } from '../outcome.js';
import type { Decision } from '../program.js';
import type { Settled, Verdict } from '../verdict.js';
import { Fillings } from './fillings.js';
import { reasonsFor } from './reasons.js';
import { inputsThatMatter } from './relevance.js';

/** The decisions that some valid filling makes otherwise than this one. */
function unsettledAmong(core: Core, fillings: Fillings, first: Run): Decision[] {
  const { decisions } = core.program;
  const unsettled = new Set<Decision>();
  for (const decision of decisions) {
    if (unsettled.has(decision)) continue;
    const inputs = fillings.find([-fillings.circuit.outcome(decision, first.of(decision).outcome)]);
    if (!inputs) continue;
    const other = core.run(inputs, fillings.logic.deadline);
    for (const each of decisions)
      if (other.of(each).outcome !== first.of(each).outcome) unsettled.add(each);
    if (!unsettled.has(decision)) throw disagreement();
  }
  return [...unsettled];
}

export function decidePartial(core: Core, given: Filling, deadline: Deadline): Settled {
  const { constraints, decisions } = core.program;
  return Fillings.during(core, given, deadline, (fillings) => {
    const { circuit, logic, rivals } = fillings;
    const inputs = fillings.find([circuit.valid()]);
    if (!inputs) {
      const gates = constraints.map((one) => [one, circuit.formula(one.formula)] as const);
      return { verdicts: undefined, broken: minimalRefutation(logic, [], new Map(gates)) };
    }
    fillings.keepConstraints();
    const first = core.run(inputs, deadline);
    const unsettled = unsettledAmong(core, fillings, first);
    const mattering = inputsThatMatter(core, rivals, given, unsettled, deadline);
    const verdicts = decisions.map((decision): Verdict => {
      const needed = mattering.get(decision);
      if (needed) return { outcome: 'missing', lines: [], inputs: needed };
      return reasonsFor(fillings, decision, first.of(decision).outcome);
    });
    return { verdicts, broken: undefined };
  });
}
