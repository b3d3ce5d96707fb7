// Runs the code in the docs, and compares the output that they show.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { spawnSync } from './support/child-process.js';
import { conformance } from '../packages/sat/test/conformance.js';
import { blocksOf, examplesOf } from '../scripts/markdown.js';
import { pages, root } from './support/pages.js';
const toJs = (code) =>
  ts.transpile(code, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext });
const env = { ...process.env, FORCE_COLOR: undefined };

describe.each(pages)('%s', (page) => {
  const path = join(root, page);

  test('shows what its code prints, the files as they are, and links that exist', () => {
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

test('each file and folder that the architecture names exists', () => {
  const text = readFileSync(join(root, 'docs/architecture.md'), 'utf8');
  const paths = [...text.matchAll(/`(\w+)\/([\w./-]+)`/g)].filter(([, name]) =>
    existsSync(join(root, 'packages', name)),
  );
  const missing = paths.filter(
    ([, name, path]) => !existsSync(join(root, 'packages', name, 'src', path)),
  );
  expect(paths.length).toBeGreaterThan(40);
  expect(missing.map(([path]) => path)).toEqual([]);
});
