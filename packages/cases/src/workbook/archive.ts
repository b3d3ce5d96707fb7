// The parts of a workbook, which is a zip file of XML.
import { LimitError } from '@klm/syntax';
import { Uint8ArrayReader, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { BadCases, MEGABYTE } from '../row.js';

/** About half a million rows of twenty columns. A part is read as a stream, and only its texts are kept. */
const MAX_UNPACKED = 512 * MEGABYTE;
const MAX_PACKED = 128 * MEGABYTE;

export function damaged(cause?: unknown): BadCases {
  return new BadCases('This workbook is damaged or cut off. Save it again.', { cause });
}

function pastLimit(what: string, limit: number): LimitError {
  return new LimitError(
    `This workbook ${what} more than the limit of ${limit / MEGABYTE} MB. Save the sheet as CSV, which has no limit.`,
  );
}

async function wholeOf(pieces: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  let size = 0;
  for await (const piece of pieces) {
    all.push(piece);
    size += piece.length;
    if (size > MAX_PACKED) throw pastLimit('is', MAX_PACKED);
  }
  const whole = new Uint8Array(size);
  let at = 0;
  for (const piece of all) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Names of parts have no letter case, and some programs on Windows write them with backslashes. */
const keyOf = (path: string): string => path.toLowerCase().replaceAll('\\', '/');

export class Archive {
  private constructor(private readonly parts: ReadonlyMap<string, FileEntry>) {}

  static async open(pieces: AsyncIterable<Uint8Array>): Promise<Archive> {
    const options = { useWebWorkers: false, checkCrc32: true };
    const reader = new ZipReader(new Uint8ArrayReader(await wholeOf(pieces)), options);
    const entries = await reader.getEntries().catch((cause: unknown) => {
      throw damaged(cause);
    });
    const files = entries.filter((entry) => !entry.directory);
    const unpacked = files.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
    if (unpacked > MAX_UNPACKED) throw pastLimit('unpacks to', MAX_UNPACKED);
    return new Archive(new Map(files.map((file) => [keyOf(file.filename), file])));
  }

  has(path: string): boolean {
    return this.parts.has(keyOf(path));
  }

  /** The text of a part, in pieces. It is never longer than the archive has declared. */
  async *text(path: string): AsyncGenerator<string> {
    const part = this.parts.get(keyOf(path));
    if (!part) throw damaged();
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
    const reader = readable.getReader();
    const unpacking = part.getData(writable).then(
      () => undefined,
      (cause: unknown) => damaged(cause),
    );
    // A part that fails before its first byte leaves the stream open.
    void unpacking.then((error) => error && reader.cancel()).catch(() => undefined);
    const decoder = new TextDecoder();
    let size = 0;
    try {
      for (;;) {
        const { done, value } = await reader.read().catch((cause: unknown) => {
          throw damaged(cause);
        });
        if (done) break;
        size += value.length;
        if (size > part.uncompressedSize) throw damaged();
        yield decoder.decode(value, { stream: true });
      }
      const error = await unpacking;
      if (error) throw error;
    } finally {
      await reader.cancel().catch(() => undefined);
    }
  }
}
