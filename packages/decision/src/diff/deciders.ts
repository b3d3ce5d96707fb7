// An amount has no list of values to go through, so it has one change for each pair of an old and a new
// deciding line that can give different numbers.
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import { groupBy } from '@klm/syntax/internal/collections';
import { numbersOf } from '@klm/syntax/internal/rules';
import type { Quantity } from '../arithmetic/quantity.js';
import { AmountGates } from '../encoding/amount-gates.js';
import type { Circuit } from '../encoding/circuit.js';
import { FALSE } from '../encoding/constants.js';
import { listedQuantity } from '../encoding/terms.js';
import type { Decision } from '../statements.js';
import type { Joint } from './joint.js';

/** A line that gives the value, or nothing for having none. */
export type Decider = Line | undefined;

function quantityOf(circuit: Circuit, decision: Decision): Quantity | undefined {
  const { term } = circuit.of(decision);
  const listed = numbersOf(decision);
  return listed ? listedQuantity(circuit.logic, term, listed) : term.quantity?.();
}

/** For each line: that it decides. In every case, some gate holds. */
export function decidersOf(circuit: Circuit, decision: Decision): Map<Decider, Literal> {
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
  const byLine = [...groupBy(offers, ({ source }) => source)].map(
    ([line, own]): [Decider, Literal] => [line, logic.or(own.map(({ gate }) => gate))],
  );
  return new Map([...byLine, [undefined, -decided]]);
}

/** That the two versions give a decision different numbers, or that only one gives it any. */
export function differing({ older, newer, space }: Joint, name: string): Literal {
  const { logic } = space;
  const [before, after] = [older, newer].map((circuit) => {
    const decision = circuit.program.decision(name)!;
    return { decided: circuit.of(decision).decided, quantity: quantityOf(circuit, decision) };
  });
  const areEqual =
    before!.quantity && after!.quantity
      ? logic.arithmetic.bounds.equal(before!.quantity, after!.quantity)
      : FALSE;
  const decided = [before!.decided, after!.decided];
  return logic.and([logic.or(decided), -logic.and([...decided, areEqual])]);
}
