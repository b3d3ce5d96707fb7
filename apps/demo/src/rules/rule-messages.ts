// The messages about rule sets, between the page and its workers.
import type { Shape } from '@klm/cases';
import type { Declaration, Difference, Explanation, WhatIf } from '@klm/decision';
import type { PicturedRule } from '@klm/editing';
import type { Point } from '../views/arrows.js';

export type Habits = Pick<Shape, 'dates' | 'decimal' | 'sheet'>;

export type RuleTask =
  | { readonly kind: 'declare' | 'decide' | 'pin' }
  | { readonly kind: 'cases'; readonly file: Blob; readonly habits: Habits }
  | { readonly kind: 'changes'; readonly older: string }
  | { readonly kind: 'picture'; readonly decision: string | undefined };

export interface Declared {
  readonly kind: 'declared';
  readonly inputs: readonly Declaration[];
  readonly decisions: readonly string[];
}

/** What became of a row, from the worst to the best. */
export type RowState = 'bad' | 'failed' | 'undecided' | 'doubtful' | 'decided';

export interface TableRow {
  readonly state: RowState;
  readonly cells: readonly string[];
}

export interface Table {
  readonly kind: 'table';
  readonly columns: readonly string[];
  readonly counts: Readonly<Record<RowState, number>>;
  readonly warnings: readonly string[];
  /** One JSON array of rows after another. Unlike an array, a blob costs the page nothing to receive. */
  readonly pages: Blob;
  /** The byte at which each page ends. */
  readonly pageEnds: readonly number[];
  /** All the results, in the order of the file. */
  readonly csv: Blob;
}

export interface Drawing {
  readonly kind: 'drawing';
  readonly decision: string;
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly (PicturedRule &
    Point & {
      readonly width: number;
      readonly height: number;
      readonly rows: readonly string[];
    })[];
  readonly arrows: readonly {
    readonly points: readonly Point[];
    readonly isLit: boolean;
    readonly from: number;
    readonly to: number;
  }[];
  readonly omitted: number;
}

export type RuleReport =
  | Declared
  | Table
  | Drawing
  | { readonly kind: 'decided'; readonly explanation: Explanation; readonly english: string }
  | { readonly kind: 'bad case'; readonly message: string }
  | { readonly kind: 'what-if'; readonly changes: Readonly<Record<string, readonly WhatIf[]>> }
  | { readonly kind: 'difference'; readonly difference: Difference };
