#!/usr/bin/env node
import { statusOf } from './failure.js';
import { createProgram } from './program.js';

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = statusOf(error);
  });
