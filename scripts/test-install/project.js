// Empty projects to install into.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { pack } from '../pack.js';
import { libraries, run as runTool } from '../workspace.js';

/** Runs a tool, with a time-out that leaves room for an install from git to build. */
export const run = (command, args, options) =>
  runTool(command, args, { timeout: 600_000, killSignal: 'SIGKILL', ...options });

export const scratch = mkdtempSync(join(tmpdir(), 'klm-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export const quiet = { stdio: ['ignore', 'ignore', 'inherit'] };
export const captured = { stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' };

// The scope is not ours on the public registry, so it points at a stand-in that has nothing, and
// notes what it is asked for. It has a thread of its own, because installing blocks this one.
const log = join(scratch, 'requests.txt');
writeFileSync(log, '');
const registry = new Worker(new URL('./registry.js', import.meta.url), { workerData: log });
const [port] = await once(registry, 'message');

export const stopRegistry = () => registry.terminate();

/** The `@klm` packages that the registry was asked for since the last call. */
export function takeRequests() {
  const requests = readFileSync(log, 'utf8').split('\n').filter(Boolean);
  writeFileSync(log, '');
  return requests;
}

export function emptyProject(name, manifest = {}) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  const fields = { private: true, type: 'module', ...manifest };
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(fields));
  writeFileSync(join(cwd, '.npmrc'), `@klm:registry=http://127.0.0.1:${port}/\n`);
  return cwd;
}

export function npmInstall(cwd, specs = []) {
  const flags = ['--no-audit', '--no-fund', '--loglevel=error', '--prefer-offline'];
  run('npm', ['install', ...flags, ...specs], { ...quiet, cwd });
  return cwd;
}

let packed;

/** The libraries by name, each with its tarball. */
export function packedLibraries() {
  packed ??= new Map(
    libraries().map((library) => [library.name, { ...library, tarball: pack(library, scratch) }]),
  );
  return packed;
}

/** The tarballs of a library and of the others that it needs. */
export function tarballsFor(name) {
  const { folder, tarball } = packedLibraries().get(name);
  const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json')));
  const below = Object.keys(dependencies).filter((dependency) => dependency.startsWith('@klm/'));
  const needed = below.flatMap((dependency) => tarballsFor(dependency.slice('@klm/'.length)));
  return [...new Set([tarball, ...needed])];
}
