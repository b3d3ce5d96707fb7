import type { Readable } from 'node:stream';

export const STDOUT = 1;
export const STDERR = 2;
export type Output = typeof STDOUT | typeof STDERR;

/** Where a command runs: a process, or a caller that stands in for one. */
export interface Host {
  /** Writes all of the text. Returns false if the reader has gone, as `head` does. */
  write(output: Output, text: string): boolean;
  isTerminal(output: Output): boolean;
  /** Standard input. */
  input(): Readable;
  /** When the command began, as `performance.now()` counts. */
  readonly startedAt: number;
}
