// A sum as it is collected, and as it is written.
import type { FunctionName, Linear } from '@klm/numbers';
import type { Formula } from '../../formulas/formula.js';

export type Shape =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'call'; readonly name: FunctionName; readonly operands: readonly Sum[] }
  | { readonly kind: 'count'; readonly conditions: readonly Formula[] }
  | {
      readonly kind: 'product';
      readonly factors: readonly Sum[];
      readonly divisors: readonly Sum[];
    };

/** What a sum adds up. Parts that are written alike are one object. */
export type Part = Shape & {
  /** Higher than that of any part within it. */
  readonly id: number;
  readonly isWhole: boolean;
  /** Whether it divides by something that may be 0. */
  readonly canFail: boolean;
  /** The line on which it is first written. */
  readonly line: number;
};

export type Sum = Linear<Part>;

/** A stretch of a written sum. The working of a case puts values in for names and conditions. */
export type Piece =
  | string
  | { readonly text: string; readonly name: string }
  | { readonly text: string; readonly condition: Formula };

/** A sum that a line gives to a name. */
export interface Amount {
  readonly sum: Sum;
  readonly pieces: readonly Piece[];
  /** Whether it is a date, as its day. */
  readonly isDate: boolean;
  /** The inputs and decisions that it names, with definitions put in. */
  readonly mentions: ReadonlySet<string>;
  /** How deep it is, with definitions put in. */
  readonly depth: number;
}

export const canFail = ({ terms }: Sum): boolean => terms.some(([part]) => part.canFail);

export function writeAmount({ pieces }: Pick<Amount, 'pieces'>): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : piece.text)).join('');
}

/** The sums straight within a part. */
export function operandsOf(part: Part): readonly Sum[] {
  if (part.kind === 'call') return part.operands;
  return part.kind === 'product' ? [...part.factors, ...part.divisors] : [];
}
