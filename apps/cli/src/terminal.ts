// Standard output and standard error. Writes are synchronous, because reasoning is.
import { fstatSync, writeSync } from 'node:fs';
import type { Progress } from '@klm/syntax';

const [STDOUT, STDERR] = [1, 2];
const CHUNK = 1 << 16;
const CLEAR_LINE = '\r\x1b[K';

let progressShown = false;

function streamOf(fd: number): NodeJS.WriteStream {
  return fd === STDOUT ? process.stdout : process.stderr;
}

/** Asks the file first, because merely creating Node's stream for a pipe takes milliseconds. */
function isTerminal(fd: number): boolean {
  return fstatSync(fd).isCharacterDevice() && streamOf(fd).isTTY === true;
}

/** Writes all of the text. Returns false if the reader has gone, as `head` does. */
function write(fd: number, text: string): boolean {
  if (isTerminal(fd)) return streamOf(fd).write(text) || true;
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(fd, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'ECONNRESET') return false;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return true;
}

function clearProgress(): void {
  if (progressShown) write(STDERR, CLEAR_LINE);
  progressShown = false;
}

/** Prints pieces of text on standard output as they come. Returns false if the reader has gone. */
export function print(pieces: Iterable<string>): boolean {
  let buffer = '';
  const flush = (): boolean => {
    clearProgress();
    return write(STDOUT, buffer);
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
  write(STDERR, `${harmless(message)}\n`);
}

/** A progress callback, where standard error is a terminal. It is silent for the first second. */
export function progressLine(): ((progress: Progress) => void) | undefined {
  if (!isTerminal(STDERR) || process.env.TERM === 'dumb') return undefined;
  return ({ phase, done, total }) => {
    const seconds = performance.now() / 1000;
    if (seconds < 1) return;
    const amount = total ? ` ${Math.floor((100 * done) / total)}%` : done > 0 ? ` ${done}` : '';
    write(STDERR, `${CLEAR_LINE}${phase}${amount} (${seconds.toFixed(0)} s)`);
    progressShown = true;
  };
}

const COLOURS = { yes: '1;32', no: '1;31', warning: '1;33', heading: '1', faint: '2' } as const;
let coloured: boolean | undefined;

export function paint(role: keyof typeof COLOURS, text: string): string {
  coloured ??= !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(STDOUT);
  return coloured ? `\x1b[${COLOURS[role]}m${text}\x1b[0m` : text;
}

/** Ends the process without waiting for Node to finish optimising code that will not run again. */
export function finish(): void {
  clearProgress();
  // Only a terminal is written to through a stream, which may still hold output.
  const drained = (fd: number): boolean => !isTerminal(fd) || streamOf(fd).writableLength === 0;
  if (drained(STDOUT) && drained(STDERR)) process.exit();
}
