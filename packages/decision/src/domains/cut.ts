import type { Rational } from '@klm/numbers';

/** Parts the numbers in two. The upper part starts at a number, or just past it. */
export interface Cut {
  readonly number: Rational;
  readonly isPast: boolean;
}

export function compareCuts(a: Cut, b: Cut): number {
  return a.number.compare(b.number) || Number(a.isPast) - Number(b.isPast);
}

/** Whether a number is in the upper part. */
export function reaches(number: Rational, cut: Cut): boolean {
  return number.compare(cut.number) >= Number(cut.isPast);
}
