// An amount has no list of values to go through, so it has one change for each pair of an old and a new
// deciding line that can give different numbers.
import { difference, negated } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import type { Quantity } from '../arithmetic/quantity.js';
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

/** Each version's gate for a decision having a value, and its number if it has one. */
function numbersIn(
  { older, newer, space }: Joint,
  name: string,
): { decided: Literal; quantity: Quantity | undefined }[] {
  return [older, newer].map((circuit) => {
    const decision = circuit.program.decision(name)!;
    const { decided, term } = circuit.of(decision);
    return { decided, quantity: quantityOf(space.logic, decision, term) };
  });
}

/** The way that an amount moves in all the cases of a gate, if that is proved. In each it must change. */
export function directionOf(joint: Joint, name: string, gate: Literal): 'up' | 'down' | undefined {
  const { space } = joint;
  const [before, after] = numbersIn(joint, name);
  if (!before?.quantity || !after?.quantity) return undefined;
  const rise = difference(after.quantity, before.quantity);
  const { bounds } = space.logic.arithmetic;
  const isAlways = (move: Quantity): boolean =>
    !space.mayHold([
      gate,
      -space.logic.and([before.decided, after.decided, bounds.aboveZero(move)]),
    ]);
  if (isAlways(rise)) return 'up';
  return isAlways(negated(rise)) ? 'down' : undefined;
}

/** That the two versions give a decision different numbers, or that only one gives it any. */
export function differing(joint: Joint, name: string): Literal {
  const { logic } = joint.space;
  const [before, after] = numbersIn(joint, name);
  const areEqual =
    before!.quantity && after!.quantity
      ? logic.arithmetic.bounds.equal(before!.quantity, after!.quantity)
      : FALSE;
  const decided = [before!.decided, after!.decided];
  return logic.and([logic.or(decided), -logic.and([...decided, areEqual])]);
}
