import { LimitError, ParseError, TimeoutError } from '@klm/syntax';
import { CommanderError } from 'commander';
import { tell } from './terminal.js';

export const EXIT = { answered: 0, unmet: 1, badInput: 2, limit: 3 } as const;

export const NO_CLOSURE = 'A rule set has no closure, so --closure cannot be used with one.';

/** Ends the command with a message, or with none if it has been printed already. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.badInput,
  ) {
    super(message);
  }
}

/** Reports an error without a stack trace, and gives the exit status for it. */
export function statusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answered : EXIT.badInput;
  const message = error instanceof Error ? error.message : String(error);
  if (message !== '') tell(error instanceof ParseError ? message : `klm: ${message}`);
  if (error instanceof Failure) return error.status;
  return error instanceof LimitError || error instanceof TimeoutError ? EXIT.limit : EXIT.badInput;
}
