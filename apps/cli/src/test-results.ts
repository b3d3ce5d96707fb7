// What `klm test` has found so far, in files of any kind.
import type { ClosureName } from '@klm/syntax';

/** What the summary needs of an expectation. */
export interface Counted {
  readonly file: string;
  readonly passed: boolean;
  readonly settled?: false;
  readonly warnings: readonly string[];
  readonly closure?: ClosureName;
}

export interface SheetResults {
  passed: number;
  failed: number;
  /** The rows that expect nothing. Under `--strict` they fail instead. */
  unchecked: number;
  /** The first failures, or all of them under `--all`. */
  readonly failures: object[];
}

export interface TestResults {
  readonly results: Counted[];
  readonly sheet: SheetResults;
}
