// This process as a host. Writes are synchronous, because reasoning is.
import { fstatSync, writeSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { STDERR, STDOUT } from './host.js';
import type { Host, Output } from './host.js';

function streamOf(fd: Output): NodeJS.WriteStream {
  return fd === STDOUT ? process.stdout : process.stderr;
}

/** Asks the file first, because merely creating Node's stream for a pipe takes milliseconds. */
function isTerminal(fd: Output): boolean {
  return fstatSync(fd).isCharacterDevice() && streamOf(fd).isTTY === true;
}

function write(fd: Output, text: string): boolean {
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

/** Ends the process without waiting for Node to finish optimising code that will not run again. */
export function finish(status: number): void {
  process.exitCode = status;

  // Only a terminal is written to through a stream, which may still hold output.
  const drained = (fd: Output): boolean => !isTerminal(fd) || streamOf(fd).writableLength === 0;
  if (drained(STDOUT) && drained(STDERR)) process.exit();
}

function input(): Readable {
  if (fstatSync(0).isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
  return process.stdin;
}

export const PROCESS: Host = { write, isTerminal, input, startedAt: 0 };
