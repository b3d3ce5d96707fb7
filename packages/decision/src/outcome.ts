import type { Line } from '@klm/syntax';

/** The cell of each variable, by its number. One that has no value has a code below 0 instead. */
export type Filling = number[];

export const MISSING = -1;
export const GAP = -2;
export const CONFLICT = -3;
export const BLOCKED = -4;

/** How one decision came out. */
export interface Outcome {
  /** The cell of its value, or one of the codes above. */
  readonly cell: number;
  /** The lines that made the value, or the problem, in source order. */
  readonly lines: readonly Line[];
  /** Where it is missing, the inputs that can change it. */
  readonly inputs?: readonly number[];
}

export function inOrder(lines: readonly Line[]): Line[] {
  return lines.length < 2 ? [...lines] : [...new Set(lines)].sort((a, b) => a.line - b.line);
}
