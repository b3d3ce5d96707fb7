import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { spawnSync } from '../../../test/support/child-process.js';
import { run } from '../src/run.js';

export const KLM = fileURLToPath(new URL('../dist/klm.js', import.meta.url));
export const PENGUINS = fileURLToPath(new URL('../../../examples/penguins.klm', import.meta.url));

/** Runs a command in this process. */
export async function klm(args: string[], { input = '' } = {}) {
  const written = { 1: '', 2: '' };
  const status = await run(args, {
    write(output, text) {
      written[output] += text;
      return true;
    },
    isTerminal: () => false,
    input: () => Readable.from([Buffer.from(input)]),
    startedAt: performance.now(),
  });
  return { status, stdout: written[1], stderr: written[2] };
}

/** Does some work on each item, one after another: commands in one process cannot overlap. */
export async function inTurn(items, work) {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}

/** Runs the built command in a process of its own, under caps on processor seconds and heap megabytes. */
export function klmProcess(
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

export const json = async (args: string[], input = '') =>
  JSON.parse((await klm([...args, '--json'], { input })).stdout);

/** Writes a file that lasts for the current test. */
export function file(content: string | Uint8Array, name = 'base.txt') {
  const folder = mkdtempSync(join(tmpdir(), 'klm-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const example = (name) => PENGUINS.replace('penguins.klm', name);
