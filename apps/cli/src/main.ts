import { checkDashes } from './dashes.js';
import { statusOf } from './failure.js';
import { createProgram } from './program.js';
import { finish } from './terminal.js';

async function main(): Promise<void> {
  try {
    checkDashes(process.argv.slice(2));
    await createProgram().parseAsync();
  } catch (error) {
    process.exitCode = statusOf(error);
  }
  finish();
}

void main();
