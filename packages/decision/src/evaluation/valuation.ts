// A case as the evaluator sees it: a cell for each variable, and a number for those that sums use.
import type { Rational } from '@klm/numbers';
import type { Outcomes, Outcome } from './outcome.js';

/** By variable. Only summed inputs and amounts have one. */
export type Numbers = readonly (Rational | undefined)[];

/** What a case gives. An input that it leaves out is missing. */
export interface Inputs {
  readonly cells: Outcomes;
  readonly numbers: Numbers;
}

export const NO_NUMBERS: Numbers = [];

export const isComplete = ({ cells }: Inputs): boolean => !cells.includes('missing');

/** A case that is being worked out. */
export interface Valuation {
  readonly outcomes: Outcome[];
  readonly numbers: (Rational | undefined)[];
  /** By id: each part of a sum that has been worked out, so that none is twice. `null` is no value. */
  readonly parts: (Rational | null | undefined)[];
}

/** @param blank - A valuation with room for all that a rule set works out, and nothing in it. */
export function valuationOf({ cells, numbers }: Inputs, blank: Valuation): Valuation {
  const valuation = copyOf(blank);
  for (let input = 0; input < cells.length; input++) valuation.outcomes[input] = cells[input]!;
  for (let input = 0; input < numbers.length; input++) valuation.numbers[input] = numbers[input];
  return valuation;
}

export function copyOf({ outcomes, numbers, parts }: Valuation): Valuation {
  return { outcomes: outcomes.slice(), numbers: numbers.slice(), parts: parts.slice() };
}

/** Whether two variables came out alike. */
export function isSame(a: Valuation, b: Valuation, variable: number): boolean {
  const [first, second] = [a.numbers[variable], b.numbers[variable]];
  return first && second ? first.equals(second) : a.outcomes[variable] === b.outcomes[variable];
}

/** The value of a sum in a case, if it has one. */
export type Calculator = (valuation: Valuation) => Rational | undefined;
