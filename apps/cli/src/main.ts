import { statusOf } from './failure.js';
import { createProgram } from './program.js';
import { finish } from './terminal.js';

void createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = statusOf(error);
  })
  .then(finish);
