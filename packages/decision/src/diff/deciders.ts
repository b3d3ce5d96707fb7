// An amount has no list of values to go through, so it has one change for each pair of an old and a new
// deciding line that can give different numbers.
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import { AmountGates } from '../encoding/amount-gates.js';
import type { Circuit } from '../encoding/circuit.js';
import { FALSE } from '../encoding/constants.js';
import { byLine } from '../encoding/gates.js';
import { quantityOf } from '../encoding/terms.js';
import type { Decision } from '../statements.js';
import type { Joint } from './joint.js';

/** A line that gives the value, or nothing for having none. */
type DecidingLine = Line | undefined;

/** For each line: that it decides. In every case, some gate holds. */
export function decidersOf(circuit: Circuit, decision: Decision): Map<DecidingLine, Literal> {
  const { logic } = circuit;
  const gates = circuit.of(decision);
  const { decided, open } = gates;
  const offers =
    gates instanceof AmountGates
      ? gates.deciding
      : [
          ...decision.requirements.map((one) => ({
            source: one.source,
            gate: logic.and([decided, -open, gates.binds(one)]),
          })),
          ...decision.rules.map((rule) => ({
            source: rule.source,
            gate: logic.and([open, gates.stands(rule), gates.gives(rule.value)]),
          })),
        ];
  return new Map([...byLine(circuit.values, offers), [undefined, -decided]]);
}

/** That the two versions give a decision different numbers, or that only one gives it any. */
export function differing({ older, newer, space }: Joint, name: string): Literal {
  const { logic } = space;
  const [before, after] = [older, newer].map((circuit) => {
    const decision = circuit.program.decision(name)!;
    const { decided, term } = circuit.of(decision);
    return { decided, quantity: quantityOf(logic, decision, term) };
  });
  const areEqual =
    before!.quantity && after!.quantity
      ? logic.arithmetic.bounds.equal(before!.quantity, after!.quantity)
      : FALSE;
  const decided = [before!.decided, after!.decided];
  return logic.and([logic.or(decided), -logic.and([...decided, areEqual])]);
}
