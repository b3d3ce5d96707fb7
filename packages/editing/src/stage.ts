// What a review gives, for either kind of text.
import type { Example, Finding, Line } from '@klm/decision';
import type { ClosureName, SolverChoice } from '@klm/justification';
import type { Fix, Note } from './notes.js';
import type { Range } from './places.js';

/** One thing that was checked, for a list. */
export interface Check {
  readonly kind: Finding['kind'] | 'proved' | 'passed' | 'hollow' | 'failed' | 'unanswered';
  readonly message: string;
  readonly lines: readonly Line[];
  /** A case that shows it. */
  readonly example: Example | null;
  readonly fixes: readonly Fix[];
}

/** What stands in the margin of a line. */
export type Mark = Range &
  (
    | { readonly kind: 'rank'; readonly rank: number | null }
    | { readonly kind: Exclude<Check['kind'], 'proved'> }
  );

/** One stage's results, which add to those of the stages before it. */
export interface Review {
  readonly marks: readonly Mark[];
  readonly notes: readonly Note[];
  /** For a rule set: the same as a list, with what was proved. */
  readonly checks?: readonly Check[];
}

export interface ReviewOptions {
  /** The budget of each stage: ranking, the checks, all expectations, and clashes. */
  readonly timeoutMs: number;
  readonly closure?: ClosureName | undefined;
  readonly solver?: SolverChoice | undefined;
}
