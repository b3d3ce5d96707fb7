// Runs the code in the docs, and compares the output that they show.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { conformance } from '../packages/sat/test/conformance.js';
import { blocksOf, examplesOf } from '../scripts/markdown.js';

const root = join(import.meta.dirname, '..');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'apps/cli/README.md',
  'apps/demo/api-home.md',
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const toJs = (code) =>
  ts.transpile(code, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext });
const env = { ...process.env, FORCE_COLOR: undefined };

describe.each(pages)('%s', (page) => {
  const path = join(root, page);

  test('shows what its code and commands print, the files as they are, and links that exist', () => {
    for (const { code, output } of examplesOf(path)) {
      const options = { cwd: import.meta.dirname, encoding: 'utf8', env };
      const { stdout, stderr } = spawnSync(
        process.execPath,
        ['--input-type=module', '-e', toJs(code)],
        options,
      );
      expect((stdout + stderr).trimEnd()).toBe(output);
    }
    for (const { info, code } of blocksOf(path)) {
      if (info.startsWith('text '))
        expect(code).toBe(readFileSync(join(root, info.slice(5)), 'utf8'));
      for (const transcript of info === 'console' ? code.split(/^\$ /m).slice(1) : []) {
        const [command, ...output] = transcript.split('\n');
        const script = `klm() { "$0" apps/cli/dist/klm.js "$@"; }; exec 2>&1; ${command.replace('npm start --', 'klm')}`;
        const { stdout } = spawnSync('sh', ['-c', script, process.execPath], {
          cwd: root,
          encoding: 'utf8',
        });
        expect(stdout.trimEnd(), command).toBe(output.join('\n').trimEnd());
      }
    }
    const targets = [
      ...readFileSync(path, 'utf8').matchAll(/\]\((?!https:|#|\/site\/)([^)#]+)/g),
    ].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(dirname(path), target)))).toEqual([]);
  });
});

describe('the back-end in docs/solvers.md', () => {
  const [{ code }] = examplesOf(join(root, 'docs/solvers.md'));
  const PlainSolver = new Function(`return ${toJs(code).match(/^class [^]*?^\}/m)[0]}`)();
  conformance(() => new PlainSolver());
});
