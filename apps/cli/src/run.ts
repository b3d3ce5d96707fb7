import { checkDashes } from './dashes.js';
import { EXIT, statusOf } from './failure.js';
import type { Host } from './host.js';
import { createProgram } from './program.js';
import { attach, clearProgress } from './terminal.js';

/** Runs one command, and gives its exit status. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  attach(host);
  let status: number = EXIT.answered;
  try {
    checkDashes(args);
    const program = createProgram((result) => {
      status = result;
    });
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    status = statusOf(error);
  }
  clearProgress();
  return status;
}
