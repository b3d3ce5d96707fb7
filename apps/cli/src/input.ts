import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { LIMITS, TimeoutError } from '@klm/syntax';
import { Failure } from './failure.js';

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

async function readStream(stream: Readable, timeoutMs = Infinity): Promise<Uint8Array> {
  const giveUp = (): void => void stream.destroy(new TimeoutError('waiting for input'));
  const timer = setTimeout(giveUp, Math.min(timeoutMs, MAX_DELAY));
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMITS.bytes) break;
    }
  } finally {
    clearTimeout(timer);
  }
  return Buffer.concat(chunks);
}

/** The bytes of a file, or of standard input for `-`. It stops just past the limit on size. */
export async function readBytes(path: string, timeoutMs: number | undefined): Promise<Uint8Array> {
  try {
    const stats = path === '-' ? fstatSync(0) : statSync(path);
    if (stats.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    if (path === '-') return await readStream(process.stdin, timeoutMs);
    if (stats.isFile() && stats.size > 0) return readRegular(path, stats.size);
    if (!stats.isFIFO()) return await readStream(createReadStream(path), timeoutMs);
    // A file stream would block a thread on a silent pipe, and outlast the time budget.
    const { Socket } = await import('node:net');
    return await readStream(new Socket({ fd: openSync(path, 'r'), writable: false }), timeoutMs);
  } catch (error) {
    if (error instanceof TimeoutError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Failure(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
}
