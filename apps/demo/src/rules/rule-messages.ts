// The messages about rule sets, between the page and its workers.
import type { Shape } from '@klm/cases';
import type {
  Declaration,
  Case,
  Difference,
  Example,
  Explanation,
  Line,
  WhatIf,
} from '@klm/decision';
import type { Curve, PicturedRule, Stretch } from '@klm/editing';
import type { Point } from '../views/arrows.js';

export type Habits = Pick<Shape, 'dates' | 'decimal' | 'percent' | 'sheet'>;

/** What the user has chosen to plot, with the ends of the range as they were typed. */
export type PlotChoice = Readonly<Partial<Record<'amount' | 'input' | 'from' | 'to', string>>>;

export type RuleTask =
  | { readonly kind: 'declare' | 'decide' | 'pin' }
  | { readonly kind: 'cases'; readonly file: Blob; readonly habits: Habits }
  | { readonly kind: 'changes'; readonly older: string; readonly choice: PlotChoice }
  | { readonly kind: 'plot'; readonly choice: PlotChoice }
  | { readonly kind: 'sheet'; readonly hasSamples: boolean }
  | { readonly kind: 'picture'; readonly decision: string | undefined };

export interface Declared {
  readonly kind: 'declared';
  readonly inputs: readonly Declaration[];
  /** For each input, the comment on its line. */
  readonly help: readonly string[];
  readonly decisions: readonly string[];
}

/** What became of a row, from the worst to the best. */
export type RowState = 'bad' | 'failed' | 'undecided' | 'doubtful' | 'decided';

export interface TableRow {
  readonly state: RowState;
  readonly line: number;
  readonly id: string;
  /** For each decision. `expected` is there where the row fails. */
  readonly values: readonly { readonly text: string; readonly expected?: string | undefined }[];
  readonly problems: string;
  readonly because: string;
  /** The inputs, unless the row could not be read. */
  readonly given: Example | undefined;
}

export interface Table {
  readonly kind: 'table';
  readonly decisions: readonly string[];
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
    readonly isPreferred: boolean;
    readonly from: number;
    readonly to: number;
  }[];
  readonly omitted: number;
}

export interface Plot extends Stretch {
  readonly kind: 'plot';
  /** What can be chosen, and what is. */
  readonly amounts: readonly string[];
  readonly inputs: readonly string[];
  readonly amount: string;
  readonly input: string;
  /** The value of the input in the form. */
  readonly at: number | undefined;
  readonly now?: Curve;
  readonly before?: Curve;
  /** Why a curve is missing. */
  readonly problem?: string;
}

export interface Sheet {
  readonly kind: 'sheet';
  readonly csv: string;
  /** The lines that no sample case reaches. */
  readonly unreached: readonly Line[];
}

export type RuleReport =
  | Plot
  | Sheet
  | Declared
  | Table
  | Drawing
  | {
      readonly kind: 'decided';
      readonly explanation: Explanation;
      readonly english: string;
      readonly given: Case;
    }
  | { readonly kind: 'bad case'; readonly message: string }
  | { readonly kind: 'what-if'; readonly changes: Readonly<Record<string, readonly WhatIf[]>> }
  | Compared;

export interface Compared {
  readonly kind: 'difference';
  readonly difference: Difference;
  /** The decisions that are an amount in either version. */
  readonly amounts: readonly string[];
}
