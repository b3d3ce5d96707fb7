// Child processes for tests. Each has a time-out, so that one which hangs fails its test.
import * as node from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const LIMITED = { timeout: 150_000, killSignal: 'SIGKILL' };

export const spawn = (command, args, options) =>
  node.spawn(command, args, { ...LIMITED, ...options });

export const spawnSync = (command, args, options) =>
  node.spawnSync(command, args, { ...LIMITED, ...options });

export const execFileSync = (command, args, options) =>
  node.execFileSync(command, args, { ...LIMITED, ...options });

/** The path of a program, if it is on `PATH`. It is not run to find out. */
export function onPath(name) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** The same, for a program that tests are skipped without. With `KLM_REQUIRE_TOOLS` they fail instead. */
export function tool(name) {
  const path = onPath(name);
  if (path) return path;
  if (process.env.KLM_REQUIRE_TOOLS) throw new Error(`There is no ${name} on PATH.`);
  process.stderr.write(`Skipped the tests that need ${name}, because it is not on PATH.\n`);
  return undefined;
}
