import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

export const KLM = createRequire(import.meta.url).resolve('@klm/cli/dist/klm.js');

/**
 * Prints the peak resident memory, in kilobytes, as the process ends. On Linux, `maxRSS` starts from
 * the size of the parent, so the kernel's own figure is read there.
 */
const MEMORY_PROBE = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync, writeSync } from 'node:fs';
  const onLinux = () => /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
  const peak = () => (process.platform === 'linux' ? onLinux() : process.resourceUsage().maxRSS);
  process.on('exit', () => writeSync(3, String(peak())));`)}`;

/** These two slow every start of Node, which would flatter each ratio. */
const CLEAN_ENV = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_OPTIONS: undefined,
};

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export function runOnce(args: readonly string[]): { ms: number; stdout: string; probe: string } {
  const started = performance.now();
  const { status, signal, stdout, stderr, output } = spawnSync(process.execPath, args, {
    env: CLEAN_ENV,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const ms = performance.now() - started;
  // Status 1 is a finding or an undecided case, which each workload looks at for itself.
  if (status !== 0 && (status !== 1 || /^(?!.*: warning: )./m.test(stderr)))
    throw new Error(`node ${args.join(' ')} ended with ${signal ?? status}: ${stderr}`);
  return { ms, stdout, probe: output[3] ?? '' };
}

/** Runs a command on a base, and gives its JSON, or nothing if it takes more than `limitMs`. */
export function runWithin(
  command: string,
  base: string,
  args: readonly string[],
  limitMs: number,
): { ms: number; json: string } | undefined {
  const flags = ['--json', '--timeout', String(limitMs / 1000)];
  const started = performance.now();
  const run = spawnSync(process.execPath, [KLM, command, '-', ...flags, ...args], {
    input: base,
    env: CLEAN_ENV,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const ms = performance.now() - started;
  if (run.status === 3) return undefined;
  if (run.status !== 0) throw new Error(`klm ${command} ended with ${run.status}: ${run.stderr}`);
  return { ms, json: run.stdout };
}

export function outputOf(args: readonly string[]): string {
  return runOnce(args).stdout;
}

/** The time and the peak memory of one run. */
export function runProbed(args: readonly string[]): { ms: number; megabytes: number } {
  const { ms, probe } = runOnce(['--import', MEMORY_PROBE, ...args]);
  return { ms, megabytes: Number(probe) / 1024 };
}

/** The median time of each command. They take turns, so that a slow spell falls on all alike. */
export function timeProcesses(commands: readonly (readonly string[])[], rounds: number): number[] {
  const samples = Array.from({ length: rounds }, () => commands.map((args) => runOnce(args).ms));
  return commands.map((_, index) => median(samples.map((round) => round[index]!)));
}

/** The median time of a call in this process, and its result. A slow call gets fewer runs. */
export async function timeCall<T>(call: () => T | Promise<T>): Promise<{ ms: number; value: T }> {
  const samples: number[] = [];
  for (let total = 0; ;) {
    const started = performance.now();
    const value = await call();
    samples.push(performance.now() - started);
    total += samples.at(-1)!;
    if (samples.length === 9 || total > 1500) return { ms: median(samples), value };
  }
}
