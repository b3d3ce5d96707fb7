import { closeSync, constants, createReadStream, openSync, readSync, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { LimitError, LIMITS, TimeoutError } from '@klm/syntax';
import { Failure } from './failure.js';
import { standardInput } from './terminal.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
};

/** The longest delay that a timer can hold. */
const MAX_DELAY = 2 ** 31 - 1;

function readRegular(path: string, size: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(Math.min(size, LIMITS.bytes + 1));
  const fd = openSync(path, 'r');
  try {
    let done = 0;
    for (let read = 1; read > 0 && done < bytes.length; done += read) {
      read = readSync(fd, bytes, done, bytes.length - done, null);
    }
    return bytes.subarray(0, done);
  } finally {
    closeSync(fd);
  }
}

async function* chunksOf(stream: Readable, timeoutMs = Infinity): AsyncGenerator<Buffer> {
  const giveUp = (): void => void stream.destroy(new TimeoutError('waiting for input'));
  const timer = timeoutMs > MAX_DELAY ? undefined : setTimeout(giveUp, timeoutMs);
  try {
    yield* stream as AsyncIterable<Buffer>;
  } finally {
    clearTimeout(timer);
  }
}

async function openStream(path: string): Promise<Readable> {
  if (path === '-') return standardInput();
  const stats = statSync(path);
  if (stats.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });

  if (!stats.isFIFO()) return createReadStream(path);
  // A file stream would block a thread on a silent pipe, and outlast the time budget.
  const { Socket } = await import('node:net');
  // Opening it would block too, until it has a writer. Only Linux can wait for one later.
  const flags = process.platform === 'linux' ? constants.O_RDONLY | constants.O_NONBLOCK : 'r';
  return new Socket({ fd: openSync(path, flags), writable: false });
}

function failureToRead(path: string, error: unknown): Error {
  if (error instanceof TimeoutError || error instanceof LimitError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Failure(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
}

/** The bytes of a file, or of standard input for `-`. It stops just past the limit on size. */
export async function readBytes(path: string, timeoutMs: number | undefined): Promise<Uint8Array> {
  try {
    const stats = path === '-' ? undefined : statSync(path);
    if (stats?.isFile() && stats.size > 0) return readRegular(path, stats.size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of chunksOf(await openStream(path), timeoutMs)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMITS.bytes) break;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw failureToRead(path, error);
  }
}

/** The bytes of a file of any length, in pieces as they arrive. */
export async function* readPieces(path: string, timeoutMs?: number): AsyncGenerator<Uint8Array> {
  try {
    yield* chunksOf(await openStream(path), timeoutMs);
  } catch (error) {
    throw failureToRead(path, error);
  }
}

export function checkOneStdin(paths: readonly (string | undefined)[]): void {
  if (paths.filter((path) => path === '-').length > 1)
    throw new Failure('Standard input can be read only once.');
}
