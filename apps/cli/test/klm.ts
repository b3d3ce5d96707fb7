import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const KLM = fileURLToPath(new URL('../dist/klm.js', import.meta.url));
export const PENGUINS = fileURLToPath(new URL('../../../examples/penguins.klm', import.meta.url));

/** Runs the built command, under caps on processor seconds and heap megabytes. */
export function klm(
  args: string[],
  { input = '', seconds = 120, megabytes = 2048, node = [] } = {},
) {
  const command = [process.execPath, `--max-old-space-size=${megabytes}`, ...node, KLM, ...args];
  const capped = ['-c', `ulimit -t ${seconds}; exec "$@"`, 'sh', ...command];
  const { status, stdout, stderr } = spawnSync('sh', capped, {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export const json = (args: string[], input = '') =>
  JSON.parse(klm([...args, '--json'], { input }).stdout);

/** Writes a file that lasts for the current test. */
export function file(content: string | Uint8Array, name = 'base.txt') {
  const folder = mkdtempSync(join(tmpdir(), 'klm-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
