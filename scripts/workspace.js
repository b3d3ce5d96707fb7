// Installs and builds the workspace on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The library packages. */
export function libraries() {
  const parent = join(root, 'packages');
  const isPublished = ({ folder }) =>
    !JSON.parse(readFileSync(join(folder, 'package.json'))).private;
  return readdirSync(parent)
    .map((name) => ({ name, folder: join(parent, name) }))
    .filter(isPublished);
}

/** Runs a tool of the workspace, and ends this process if it fails. */
export function run(command, args, options = {}) {
  const path = `${join(root, 'node_modules', '.bin')}${delimiter}${process.env.PATH}`;
  // On Windows the tools are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath;
  const result = spawnSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: root,
    stdio: 'inherit',
    shell,
    env: { ...process.env, PATH: path, TURBO_TELEMETRY_DISABLED: '1' },
    ...options,
  });
  if (result.error) console.error(`Could not run ${command}: ${result.error.message}`);
  if (result.status !== 0 && result.stderr) process.stderr.write(result.stderr);
  if (result.signal) {
    console.error(`${[command, ...args].join(' ')} was ended by the signal ${result.signal}.`);
    process.exit(128 + constants.signals[result.signal]);
  }
  if (result.status !== 0) process.exit(result.status ?? 1);
  return result.stdout;
}

/** Standard input and output belong to the user's command, so tools get standard error alone. */
const aside = { stdio: ['ignore', 2, 2] };

/** Installs the dependencies, unless this lockfile is installed already. */
export function install() {
  const stamp = join(root, 'node_modules', '.klm-lockfile');
  const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'));
  const hash = createHash('sha256').update(lockfile).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
  run('npx', ['--yes', packageManager, 'install', ...flags], aside);
  writeFileSync(stamp, hash);
}

/** Builds one package with its dependencies, or all of them. Silent when nothing has changed. */
export function build(name) {
  install();
  const args = ['run', 'build', ...(name ? [`--filter=${name}`] : [])];
  const captured = { stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: 1 << 26 };
  const plan = run('turbo', [...args, '--dry=json'], captured);
  const tasks = JSON.parse(plan).tasks.filter((task) => task.command !== '<NONEXISTENT>');
  // The stamp lies in dist, so that it goes when the build output goes.
  const stampOf = (task) => join(root, task.directory, 'dist', '.built');
  const fresh = (task) =>
    existsSync(stampOf(task)) && readFileSync(stampOf(task), 'utf8') === task.hash;
  if (tasks.every(fresh)) return;
  run('turbo', [...args, '--output-logs=errors-only'], aside);
  for (const task of tasks) writeFileSync(stampOf(task), task.hash);
}
