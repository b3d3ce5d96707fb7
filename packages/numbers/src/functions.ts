// The functions of numbers that a sum can call. A date is its day.
import { yearsBetween } from './dates.js';
import { Rational } from './rational.js';

type Operands = readonly Rational[];

export const FUNCTIONS = {
  min: (operands: Operands): Rational => operands.reduce((a, b) => (b.compare(a) < 0 ? b : a)),
  max: (operands: Operands): Rational => operands.reduce((a, b) => (b.compare(a) > 0 ? b : a)),
  floor: (operands: Operands): Rational => operands[0]!.floor(),
  ceil: (operands: Operands): Rational => operands[0]!.ceil(),
  round: (operands: Operands): Rational => operands[0]!.rounded(operands[1]!.toNumber()),
  days: (operands: Operands): Rational => operands[1]!.minus(operands[0]!),
  years: (operands: Operands): Rational =>
    Rational.of(yearsBetween(operands[0]!.toNumber(), operands[1]!.toNumber())),
};

export type FunctionName = keyof typeof FUNCTIONS;

/** With `count`, which takes conditions. */
export const FUNCTION_NAMES: readonly string[] = [...Object.keys(FUNCTIONS), 'count'];
