// What each function takes.
import { isConstant, type FunctionName } from '@klm/numbers';
import { Fault, type Span } from '../../text/source-text.js';
import type { Amount } from './sum.js';

const MAX_PLACES = 20;

export const NOT_FOR_DATES =
  'This is a date, and not a number. Compare it with another date, or count from one to another ' +
  'with "days(from, to)" or "years(from, to)".';

type Signature = readonly [least: number, most: number, takes: string];

const SIGNATURES: Readonly<Record<FunctionName, Signature>> = {
  min: [2, Infinity, 'two or more numbers: min(a, b)'],
  max: [2, Infinity, 'two or more numbers: max(a, b)'],
  floor: [1, 1, 'one number: floor(x). For two places, write floor(x * 100) / 100'],
  ceil: [1, 1, 'one number: ceil(x). For two places, write ceil(x * 100) / 100'],
  round: [1, 2, 'a number, and then any number of places: round(x) or round(x, 2)'],
  days: [2, 2, 'two dates: days(from, to)'],
  years: [2, 2, 'two dates: years(from, to)'],
};

export function checkCall(
  name: FunctionName,
  operands: readonly (Amount & { readonly span: Span })[],
  word: Span,
): void {
  const [least, most, takes] = SIGNATURES[name];
  const usage = `${name} takes ${takes}.`;
  if (operands.length < least || operands.length > most) throw new Fault(word, usage);
  const takesDates = name === 'days' || name === 'years';
  const wrong = operands.find(({ isDate }) => isDate !== takesDates);
  if (wrong) throw new Fault(wrong.span, takesDates ? usage : NOT_FOR_DATES);
  const places = name === 'round' ? operands[1] : undefined;
  if (!places) return;
  const { constant } = places.sum;
  const isInRange = constant.isWhole && constant.sign >= 0 && constant.toNumber() <= MAX_PLACES;
  if (isConstant(places.sum) && isInRange) return;
  const advice = 'For hundreds, write round(x / 100) * 100.';
  throw new Fault(places.span, `The places are a constant from 0 to ${MAX_PLACES}. ${advice}`);
}
