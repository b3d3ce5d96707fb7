#!/usr/bin/env node
// Starts main.js from the code cache that the build made. Another version of Node rejects the cache
// and compiles the source as usual.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

const [filename, cache] = [join(__dirname, 'main.js'), join(__dirname, 'main.cache')];

/** The build reads the cache from this. */
export const script = new Script(`(require, moduleUrl) => {${readFileSync(filename, 'utf8')}\n}`, {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
const main = script.runInThisContext() as (load: NodeJS.Require, moduleUrl: string) => void;
main(require, pathToFileURL(filename).href);
