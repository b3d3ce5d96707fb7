#!/usr/bin/env node
// A file of its own, because Node's compile cache covers only what is loaded after it is enabled.
import module from 'node:module';

// It exists from Node 22.8, and keeps the entries of each version of Node apart.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

void import('./main.js');
