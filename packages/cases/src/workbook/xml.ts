// The elements of one part, by their names without any prefix.
import { SaxesParser } from 'saxes';
import { damaged, type Archive } from './archive.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface Handlers {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

export const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Reads a part, and pauses after each piece of it. */
export async function* walk(
  archive: Archive,
  path: string,
  handlers: Handlers,
): AsyncGenerator<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  parser.on('opentag', ({ name, attributes }) => handlers.open(withoutPrefix(name), attributes));
  parser.on('closetag', ({ name }) => handlers.close?.(withoutPrefix(name)));
  if (handlers.text) {
    parser.on('text', (text) => handlers.text!(text));
    parser.on('cdata', (text) => handlers.text!(text));
  }
  parser.on('error', (cause) => {
    throw damaged(cause);
  });
  for await (const piece of archive.text(path)) {
    parser.write(piece);
    yield;
  }
  parser.close();
}

export async function read(archive: Archive, path: string, handlers: Handlers): Promise<void> {
  const pieces = walk(archive, path, handlers);
  while (!(await pieces.next()).done) continue;
}

/** Collects a text that may come in runs, each in a `t`, beside a guide to its sound in an `rPh`. */
export class RichText {
  #text = '';
  #isInRun = false;
  #isInGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.#isInGuide = true;
    this.#isInRun = name === 't' && !this.#isInGuide;
  }

  close(name: string): void {
    if (name === 'rPh') this.#isInGuide = false;
    this.#isInRun = false;
  }

  add(text: string): void {
    if (this.#isInRun) this.#text += text;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return unescaped(text);
  }
}

/** A character that XML cannot hold is written as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';
