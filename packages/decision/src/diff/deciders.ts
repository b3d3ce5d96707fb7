// An amount has no list of values to go through, so it has one change for each pair of an old and a new
// deciding line that can give different numbers.
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import type { Circuit } from '../circuit/circuit.js';
import { FALSE } from '../circuit/constants.js';
import { byLine } from '../circuit/gates.js';
import { quantityOf } from '../circuit/terms.js';
import type { Decision } from '../program/statements.js';
import type { Joint } from './joint.js';

/** A line that gives the value, or nothing for having none. */
type DecidingLine = Line | undefined;

/** For each line: that it decides. In every case, some gate holds. */
export function decidersOf(circuit: Circuit, decision: Decision): Map<DecidingLine, Literal> {
  const gates = circuit.of(decision);
  return new Map([...byLine(circuit.values, gates.deciders()), [undefined, -gates.decided]]);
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
