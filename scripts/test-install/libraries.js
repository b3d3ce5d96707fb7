import { deepEqual, equal, notDeepEqual } from 'node:assert/strict';

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from '../../test/support/child-process.js';
import { packStandalone } from '../pack.js';
import { blocksOf, examplesOf } from '../markdown.js';
import { libraries, root } from '../workspace.js';
import { run, captured, emptyProject, npmInstall, packedLibraries, quiet } from './project.js';
import { scratch, takeRequests, tarballsFor } from './project.js';

function runsItsExample(cwd, name) {
  const [{ code, output }] = examplesOf(join(cwd, 'node_modules', '@klm', name, 'README.md'));
  writeFileSync(join(cwd, 'example.ts'), code);
  const strict = ['--strict', '--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess'];
  run('tsc', [...strict, '--module', 'nodenext', '--target', 'es2022', 'example.ts'], { cwd });
  equal(run(process.execPath, ['example.js'], { ...captured, cwd }).trimEnd(), output);
}

function checkPublishable(tarball) {
  run('publint', ['run', '--strict', tarball]);
  run('attw', [tarball, '--profile', 'esm-only', '--no-definitely-typed', '--quiet']);
}

/** By package: a call that loads a solver. The default one would fall back, and hide a broken path. */
const LOADERS = {
  sat: "loadSolver('cadical')",
  ranking: "createReasoner('a', { solver: 'cadical' })",
  justification: "createReasoner('a', { solver: 'cadical' })",
  models: "buildModel('a', { representation: 'formulas', solver: 'cadical' })",
  decision: "compileRules('decide a', { solver: 'cadical' })",
};

function loadsCadical(cwd, name) {
  if (!(name in LOADERS)) return;
  const script = `await (await import('@klm/${name}')).${LOADERS[name]}`;
  run(process.execPath, ['--input-type=module', '-e', script], { cwd });
}

export function packages() {
  for (const { name, tarball } of packedLibraries().values()) {
    checkPublishable(tarball);
    runsItsExample(npmInstall(emptyProject(name), tarballsFor(name)), name);
    console.log(`@klm/${name} installs, type-checks and runs its example.`);
  }
}

/** Each library alone, by one command of npm and one of pnpm. */
export function standalones() {
  takeRequests();
  for (const library of libraries()) {
    const { name } = library;
    const tarball = packStandalone(library, scratch);
    checkPublishable(tarball);
    const withNpm = npmInstall(emptyProject(`npm-${name}`), [tarball]);
    const withPnpm = emptyProject(`pnpm-${name}`);
    run('pnpm', ['add', '--prefer-offline', tarball], { ...quiet, cwd: withPnpm });
    deepEqual(takeRequests(), [], `Installing ${name} asked the registry for our scope.`);
    for (const cwd of [withNpm, withPnpm]) {
      runsItsExample(cwd, name);
      loadsCadical(cwd, name);
    }
    console.log(`@klm/${name} installs alone with npm and with pnpm, and runs its example.`);
  }
}

/** Follows the recipes in docs/install.md, which must never ask the registry for our scope. */
export function recipes() {
  const blocks = blocksOf(join(root, 'docs', 'install.md'));
  const blockOf = (info) => blocks.find((block) => block.info === info).code;
  const manifest = JSON.parse(blockOf('json'));

  const withPnpm = emptyProject('pnpm', { dependencies: manifest.dependencies });
  const withNpm = emptyProject('npm', manifest);
  for (const cwd of [withPnpm, withNpm]) {
    run('npm', ['run', 'tarballs', '--', join(cwd, 'vendor')], quiet);
  }

  takeRequests();
  const pnpm = join(root, 'node_modules', 'pnpm', 'bin', 'pnpm.cjs');
  spawnSync(process.execPath, [pnpm, 'install'], { cwd: withPnpm });
  notDeepEqual(takeRequests(), [], 'Without the overrides, pnpm is expected to ask the registry.');

  writeFileSync(join(withPnpm, 'pnpm-workspace.yaml'), blockOf('yaml'));
  run('pnpm', ['install', '--prefer-offline'], { ...quiet, cwd: withPnpm });
  deepEqual(takeRequests(), [], 'pnpm asked the registry for our scope.');
  npmInstall(withNpm);
  deepEqual(takeRequests(), [], 'npm asked the registry for our scope.');

  for (const cwd of [withPnpm, withNpm]) runsItsExample(cwd, 'justification');
  console.log('The recipes for npm and pnpm work, and ask the registry for no @klm package.');
}
