import type { Work } from './work.js';

/** The current work, as the page's controls see it. */
export interface Desk {
  current(): Work;
  /** Replaces the work, and keeps what was there. */
  open(work: Work, from?: 'file'): void;
  change(changes: Partial<Work>): void;
  /** Takes a file as cases, if a rule set is open. */
  runCases(file: File): boolean;
}
