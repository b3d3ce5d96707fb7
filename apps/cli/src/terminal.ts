// The standard streams and the clock of the command that is running.
import type { Readable } from 'node:stream';
import type { Progress } from '@klm/syntax';
import { STDERR, STDOUT } from './host.js';
import type { Host } from './host.js';

const CHUNK = 1 << 16;
const CLEAR_LINE = '\r\x1b[K';

let host: Host;
let progressShown = false;
let coloured: boolean | undefined;

/** Makes a host that of all later calls. A host runs one command at a time. */
export function attach(next: Host): void {
  host = next;
  coloured = undefined;
}

export function standardInput(): Readable {
  return host.input();
}

export function elapsedMs(): number {
  return performance.now() - host.startedAt;
}

export function clearProgress(): void {
  if (progressShown) host.write(STDERR, CLEAR_LINE);
  progressShown = false;
}

/** Prints pieces of text on standard output as they come. Returns false if the reader has gone. */
export function print(pieces: Iterable<string>): boolean {
  let buffer = '';
  const flush = (): boolean => {
    clearProgress();
    return host.write(STDOUT, buffer);
  };
  for (const piece of pieces) {
    buffer += piece;
    if (buffer.length < CHUNK) continue;
    if (!flush()) return false;
    buffer = '';
  }
  return flush();
}

export function printLines(lines: Iterable<string>): void {
  function* ended(): Generator<string> {
    for (const line of lines) yield `${line}\n`;
  }
  print(ended());
}

/** Replaces the characters that a terminal would obey instead of showing. */
export function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n]|\p{Cf}/gu, '\uFFFD');
}

/** Prints a message on standard error. It may quote anything. */
export function tell(message: string): void {
  clearProgress();
  host.write(STDERR, `${harmless(message)}\n`);
}

/** A progress callback, where standard error is a terminal. It is silent for the first second. */
export function progressLine(): ((progress: Progress) => void) | undefined {
  if (!host.isTerminal(STDERR) || process.env.TERM === 'dumb') return undefined;
  return ({ phase, done, total }) => {
    const seconds = elapsedMs() / 1000;
    if (seconds < 1) return;
    const amount = total ? ` ${Math.floor((100 * done) / total)}%` : done > 0 ? ` ${done}` : '';
    host.write(STDERR, `${CLEAR_LINE}${phase}${amount} (${seconds.toFixed(0)} s)`);
    progressShown = true;
  };
}

const COLOURS = { yes: '1;32', no: '1;31', warning: '1;33', heading: '1', faint: '2' } as const;

export function paint(role: keyof typeof COLOURS, text: string): string {
  coloured ??= !process.env.NO_COLOR && process.env.TERM !== 'dumb' && host.isTerminal(STDOUT);
  return coloured ? `\x1b[${COLOURS[role]}m${text}\x1b[0m` : text;
}
