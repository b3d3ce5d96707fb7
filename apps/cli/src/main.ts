import { setFlagsFromString } from 'node:v8';
import { statusOf } from './failure.js';
import { createProgram } from './program.js';
import { finish } from './terminal.js';

// V8 starts to optimise CaDiCaL within milliseconds, and a short run then waits for that on exit.
// With about the largest budget that V8 takes, only a search that lasts is optimised.
setFlagsFromString('--wasm-tiering-budget=2000000000');

void createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = statusOf(error);
  })
  .then(finish);
