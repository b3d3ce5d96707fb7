// A case as the evaluator sees it: a cell for each variable, and a number for those that sums use.
import type { Rational } from '@klm/numbers';
import type { Filling, Outcome } from './outcome.js';

/** By variable. Only summed inputs and amounts have one. */
export type Numbers = readonly (Rational | undefined)[];

/** What a case gives. An input that it leaves out is missing. */
export interface Inputs {
  readonly cells: Filling;
  readonly numbers: Numbers;
}

export const NO_NUMBERS: Numbers = [];

export const isComplete = ({ cells }: Inputs): boolean => !cells.includes('missing');

/** A case that is being worked out. */
export interface Ledger {
  readonly filling: Outcome[];
  readonly numbers: (Rational | undefined)[];
  /** By id: each part of a sum that has been worked out, so that none is twice. `null` is no value. */
  readonly parts: (Rational | null | undefined)[];
}

/** @param blank - A ledger with room for all that a rule set works out, and nothing in it. */
export function ledgerOf({ cells, numbers }: Inputs, blank: Ledger): Ledger {
  const ledger = copyOf(blank);
  for (let input = 0; input < cells.length; input++) ledger.filling[input] = cells[input]!;
  for (let input = 0; input < numbers.length; input++) ledger.numbers[input] = numbers[input];
  return ledger;
}

export function copyOf({ filling, numbers, parts }: Ledger): Ledger {
  return { filling: filling.slice(), numbers: numbers.slice(), parts: parts.slice() };
}

/** Whether two variables came out alike. */
export function isSame(a: Ledger, b: Ledger, variable: number): boolean {
  const [first, second] = [a.numbers[variable], b.numbers[variable]];
  return first && second ? first.equals(second) : a.filling[variable] === b.filling[variable];
}

/** The value of a sum in a case, if it has one. */
export type Calculator = (ledger: Ledger) => Rational | undefined;
