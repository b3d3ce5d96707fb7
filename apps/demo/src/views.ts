import type { Check, Edit } from '@klm/editing';
import type { Work } from './work.js';

/** The checks of a rule set so far. */
export interface Checks {
  readonly checks: readonly Check[];
  readonly state: 'running' | 'done' | 'has errors';
  readonly onFix: (edit: Edit) => void;
}

/** The tabs of one kind of file, and the work that fills them. */
export interface Views {
  /** Whether the review's findings have a tab here, and so are not listed under the editor. */
  readonly listsChecks: boolean;
  /** Starts afresh on work that has just been opened. */
  reset(work: Work): void;
  /** Stops all work, because the text or an option has just changed. */
  invalidate(work: Work): void;
  show(work: Work): void;
  /** Takes work that differs only in its case. */
  showCase(work: Work): void;
  showChecks(checks: Checks): void;
  /** Gives the panel up to another kind. */
  leave(): void;
  /** Takes a file as cases, if this kind has any. */
  runCases(file: File): boolean;
}
