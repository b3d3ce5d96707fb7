// The functions of numbers that a sum can call. A date is its day.
import { yearsBetween } from './dates.js';
import { Rational } from './rational.js';

type Operands = readonly Rational[];

/** Each takes one or two operands. `min` and `max` of more go through them in pairs. */
export const OPERATIONS = {
  min: (a: Rational, b: Rational): Rational => (b.compare(a) < 0 ? b : a),
  max: (a: Rational, b: Rational): Rational => (b.compare(a) > 0 ? b : a),
  floor: (a: Rational): Rational => a.floor(),
  ceil: (a: Rational): Rational => a.ceil(),
  round: (a: Rational, places: Rational): Rational => a.rounded(places.toNumber()),
  days: (from: Rational, to: Rational): Rational => to.minus(from),
  years: (from: Rational, to: Rational): Rational =>
    Rational.of(yearsBetween(from.toNumber(), to.toNumber())),
};

export type FunctionName = keyof typeof OPERATIONS;

export function call(name: FunctionName, operands: Operands): Rational {
  if (name === 'floor' || name === 'ceil') return OPERATIONS[name](operands[0]!);
  return operands.reduce((a, b) => OPERATIONS[name](a, b));
}

/** With `count`, which takes conditions. */
export const FUNCTION_NAMES: readonly string[] = [...Object.keys(OPERATIONS), 'count'];
