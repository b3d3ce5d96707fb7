import { LimitError, misuse } from '@klm/common';
import { inputError, ParseError } from './diagnostic.js';
import { LIMITS } from './limits.js';

/** Bytes 0x80 to 0x9F of Windows-1252. Some versions of Node decode them as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const SAMPLE = 4096;
const MAX_HELD = 65_536;

function unreadable(message: string): ParseError {
  return new ParseError([inputError('encoding', message)]);
}

function strictly(encoding: string, bytes: Uint8Array, keepsMark = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: keepsMark }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The byte order of UTF-16, by its mark, or else by the side on which ASCII leaves its zeros. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE);
  const zeros = (side: number): number => sample.filter((b, i) => b === 0 && i % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 8 < sample.length || Math.min(even, odd) * 4 >= Math.max(even, odd)) {
    return undefined;
  }
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/**
 * Reads each run of bytes beyond ASCII as UTF-8 if it is valid, and as Windows-1252 if not, so
 * that a name means the same throughout a file that was pasted together from both.
 */
function legacy(bytes: Uint8Array, keepsMarks = false): string {
  let latin = '';
  for (let at = 0; at < bytes.length; at += SAMPLE) {
    latin += String.fromCharCode(...bytes.subarray(at, at + SAMPLE));
  }
  const known = new Map<string, string>();
  return latin.replace(/[\x80-\xFF]+/g, (run, at: number) => {
    const text =
      known.get(run) ??
      strictly('utf-8', bytes.subarray(at, at + run.length), keepsMarks) ??
      run.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
    known.set(run, text);
    return text;
  });
}

/** The byte order of a file in UTF-16, or nothing for one of single bytes. */
function orderOf(bytes: Uint8Array): string | undefined {
  if (['255,254,0,0', '0,0,254,255'].includes(bytes.subarray(0, 4).join())) {
    throw unreadable('This file is in UTF-32. Save it as UTF-8.');
  }
  return utf16Order(bytes);
}

export function tooLarge(): string {
  return `The input is larger than the limit of ${LIMITS.bytes / 2 ** 20} MB.`;
}

/**
 * Turns the bytes of a file into text: UTF-8, UTF-16 or Windows-1252, with or without a byte-order
 * mark. Throws a {@link ParseError} for a file that is not text, and a {@link LimitError} for one
 * that is too large.
 */
export function decode(bytes: Uint8Array): string {
  if (!ArrayBuffer.isView(bytes)) throw misuse('The input', 'a Uint8Array', bytes);
  return decodeFile(bytes).text;
}

/** Like {@link decode}. `guessed` says that the file named no encoding and was not UTF-8. */
export function decodeFile(bytes: Uint8Array): { text: string; guessed: boolean } {
  if (bytes.length > LIMITS.bytes) throw new LimitError(tooLarge());
  const order = orderOf(bytes);
  const binary = 'This is a binary file, not text. Save the statements as plain text in UTF-8.';
  if (!order && bytes.includes(0)) throw unreadable(binary);
  const valid = strictly(order ?? 'utf-8', bytes);
  const text = order ? valid : (valid ?? legacy(bytes));
  if (text === undefined) throw unreadable('This file is damaged UTF-16, or is not text.');
  if (text.includes('\0') || /^(?:%PDF-|\{\\rtf)/.test(text)) throw unreadable(binary);
  return { text, guessed: valid === undefined };
}

/** How many of some single bytes can be decoded before more arrive: all but a run beyond ASCII. */
function wholeLength(bytes: Uint8Array): number {
  const lastAscii = bytes.findLastIndex((byte) => byte < 0x80);
  if (bytes.length - lastAscii <= MAX_HELD) return lastAscii + 1;
  // A very long run is cut before its last character.
  return Math.max(
    bytes.length - 4,
    bytes.findLastIndex((byte) => byte >= 0xc0),
  );
}

/** Decodes a file of any length piece by piece, in the encodings that {@link decode} reads. */
export class StreamDecoder {
  #held: Uint8Array = new Uint8Array();
  #isStarted = false;
  #hasText = false;
  #isGuessing = false;
  #utf16: InstanceType<typeof TextDecoder> | undefined;

  /** @param onGuess - Called at the first bytes that are taken for Windows-1252. */
  constructor(private readonly onGuess: () => void) {}

  push(piece: Uint8Array, isLast = false): string {
    const text = this.#decode(piece, isLast);
    // Only the first character of the file is a byte-order mark, and not that of each piece.
    const isFirst = !this.#hasText;
    this.#hasText ||= text !== '';
    return isFirst ? text.replace(/^\uFEFF/, '') : text;
  }

  #decode(piece: Uint8Array, isLast: boolean): string {
    const bytes = new Uint8Array(this.#held.length + piece.length);
    bytes.set(this.#held);
    bytes.set(piece, this.#held.length);
    this.#held = bytes;
    if (!this.#isStarted && !this.#start(bytes, isLast)) return '';
    const length = this.#utf16 || isLast ? bytes.length : wholeLength(bytes);
    const whole = bytes.subarray(0, length);
    this.#held = bytes.subarray(length);
    if (this.#utf16) return this.#utf16.decode(whole, { stream: !isLast });
    const valid = strictly('utf-8', whole, true);
    if (valid !== undefined) return valid;
    if (!this.#isGuessing) this.onGuess();
    this.#isGuessing = true;
    return legacy(whole, true);
  }

  /** Tells UTF-16 by the first line, however that arrives. Says whether it has. */
  #start(bytes: Uint8Array, isLast: boolean): boolean {
    const lineEnd = bytes.subarray(0, SAMPLE).findIndex((byte) => byte === 10 || byte === 13);
    const least = bytes[0] === 0xff || bytes[0] === 0 ? 4 : 2;
    const size = lineEnd < 0 ? SAMPLE : Math.max(lineEnd + 1, least);
    if (bytes.length < size && !isLast) return false;
    const order = orderOf(bytes.subarray(0, size));
    this.#utf16 = order ? new TextDecoder(order) : undefined;
    this.#isStarted = true;
    return true;
  }
}
