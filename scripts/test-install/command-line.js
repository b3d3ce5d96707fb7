import { equal, match } from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openEditor } from '../../apps/language-server/test/client.js';
import { pack } from '../pack.js';
import { root } from '../workspace.js';
import { run, captured, emptyProject, npmInstall, scratch } from './project.js';

/** The oldest supported release, and one of each later line. */
const NODE_VERSIONS = ['20.19.0', '22.23.3', '24.9.0'];

const PENGUINS = join(root, 'examples', 'penguins.klm');

/** @param command - The words that start `klm`. */
function runsTheMainJob([command, ...words], cwd) {
  const klm = (...args) => run(command, [...words, ...args], { ...captured, cwd });
  match(klm('rank', PENGUINS), /^Rank 0.*Rank 2.*Infinite rank/s);
  match(klm('explain', PENGUINS, 'robin |~ wings', '--solver', 'cadical'), /^Yes.*line 2.*line 5/s);
}

async function installedCommand(name, spec) {
  const cwd = npmInstall(emptyProject(name), [spec]);
  const klm = [join(cwd, 'node_modules', '.bin', 'klm')];
  runsTheMainJob(klm, cwd);
  const editor = await openEditor('a |~ b\nreject a |~ b', { klm });
  match((await editor.diagnostics())[0].message, /^This expectation fails/);
  equal(await editor.close(), 0);
}

export async function commandLine() {
  const tarball = pack({ name: 'cli', folder: join(root, 'apps', 'cli') }, scratch);
  run('publint', ['run', '--strict', tarball]);
  await installedCommand('cli', tarball);
  console.log('The packed command line runs the main job, and serves an editor.');

  // This installs the last commit, not the working tree.
  await installedCommand('git', `git+${pathToFileURL(root)}`);
  console.log('An install from git gives a working klm.');
}

/** Runs the one build on each version of Node: twice, since the first run may fill a cache. */
export function nodeVersions() {
  for (const version of NODE_VERSIONS) {
    const cwd = npmInstall(emptyProject(`node-${version}`), [`node@${version}`]);
    const node = join(cwd, 'node_modules', 'node', 'bin', 'node');
    equal(run(node, ['--version'], captured).trim(), `v${version}`);
    const klm = [node, join(root, 'apps', 'cli', 'dist', 'klm.js')];
    runsTheMainJob(klm, cwd);
    runsTheMainJob(klm, cwd);
    const script = `import { createReasoner, explain } from '@klm/justification';
      const reasoner = await createReasoner('a |~ b', { solver: 'cadical' });
      console.log(explain(reasoner, 'a |~ b').justifications[0][0].text);`;
    const options = { ...captured, cwd: join(root, 'test') };
    equal(run(node, ['--input-type=module', '-e', script], options), 'a |~ b\n');
    console.log(`The command and the library run on Node ${version}.`);
  }
}
