// Installs the project as a stranger would, each time in an empty folder outside the checkout.
import { equal, match } from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { examplesOf } from './markdown.js';
import { libraries, root, run } from './workspace.js';

const scratch = mkdtempSync(join(tmpdir(), 'klm-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const quiet = { stdio: ['ignore', 'ignore', 'inherit'] };
const captured = { stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' };

function pack({ name, folder }) {
  const tarball = join(scratch, `${name}.tgz`);
  run('pnpm', ['pack', '--out', tarball], { ...quiet, cwd: folder });
  run('publint', ['run', '--strict', tarball]);
  return tarball;
}

/** The scope is not ours on the public registry, so it points at a folder that no install can use. */
function installed(name, specs) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  // npm looks each name up even when a tarball supplies it, and would wait a minute to retry.
  const settings = [
    `@klm:registry=${pathToFileURL(cwd)}`,
    'fetch-retry-mintimeout=50',
    'fetch-retry-maxtimeout=200',
  ];
  writeFileSync(join(cwd, '.npmrc'), settings.join('\n'));
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', ...specs], {
    ...quiet,
    cwd,
  });
  return cwd;
}

function runsTheMainJob(cwd) {
  const args = ['explain', join(root, 'examples', 'penguins.klm'), 'robin |~ wings'];
  const klm = join(cwd, 'node_modules', '.bin', 'klm');
  match(run(klm, [...args, '--solver', 'cadical'], { ...captured, cwd }), /^Yes.*line 2.*line 5/s);
}

const packages = new Map(libraries().map((one) => [one.name, { ...one, tarball: pack(one) }]));

function tarballsFor(name) {
  const { folder, tarball } = packages.get(name);
  const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json')));
  const below = Object.keys(dependencies).filter((dependency) => dependency.startsWith('@klm/'));
  return [tarball, ...below.flatMap((dependency) => tarballsFor(dependency.slice('@klm/'.length)))];
}

for (const { name, tarball } of packages.values()) {
  run('attw', [tarball, '--profile', 'esm-only', '--no-definitely-typed', '--quiet']);
  const cwd = installed(name, new Set(tarballsFor(name)));
  const [{ code, output }] = examplesOf(join(cwd, 'node_modules', '@klm', name, 'README.md'));
  writeFileSync(join(cwd, 'example.ts'), code);
  const strict = ['--strict', '--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess'];
  run('tsc', [...strict, '--module', 'nodenext', '--target', 'es2022', 'example.ts'], { cwd });
  equal(run(process.execPath, ['example.js'], { ...captured, cwd }).trimEnd(), output);
  console.log(`@klm/${name} installs, type-checks and runs its example.`);
}

runsTheMainJob(installed('cli', [pack({ name: 'cli', folder: join(root, 'apps', 'cli') })]));
console.log('The packed command line runs the main job.');

// This installs the last commit, not the working tree.
runsTheMainJob(installed('git', [`git+${pathToFileURL(root)}`]));
console.log('An install from git gives a working klm.');
