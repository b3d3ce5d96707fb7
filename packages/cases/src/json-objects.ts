// Cuts lines into JSON objects. Most files have one on each line, but an object may be laid out on many.
// It then goes on until it is closed, or until a line comes that no object could go on with.
import type { Item } from './json-array.js';
import { isBlank, type Lines } from './lines.js';
import { MAX_ROW, rowTooLong } from './row.js';

const STRINGS = /"[^"\\]*(?:\\.[^"\\]*)*"?/g;

const indentOf = (text: string): number => text.search(/\S|$/);

export class ObjectSplitter {
  /** The lines of the object that is open. */
  #held: Item[] = [];
  #length = 0;
  /** Its open brackets, and its last character outside a string. */
  #brackets: string[] = [];
  #last = '';

  push({ first, texts }: Lines, isLast: boolean): Item[] {
    const items: Item[] = [];
    for (const [at, text] of texts.entries()) {
      if (isBlank(text)) continue;
      const breaksOff = this.#held.length > 0 && !this.#goesOnWith(text);
      for (const broken of breaksOff ? this.#brokenOff() : []) items.push(broken);
      const item = { line: first + at, text };
      const isWhole = this.#held.length === 0 && (text.endsWith('}') || !/^\s*\{/.test(text));
      const done = isWhole ? item : this.#hold(item);
      if (done) items.push(done);
    }
    return isLast ? items.concat(this.#brokenOff()) : items;
  }

  #goesOnWith(text: string): boolean {
    const wantsValue =
      this.#last === ':' || (this.#brackets.at(-1) === '[' && /[[,]/.test(this.#last));
    if (/^\s*\{/.test(text)) return wantsValue;
    return (
      wantsValue || /^\s*["}\],:]/.test(text) || indentOf(text) > indentOf(this.#held[0]!.text)
    );
  }

  /** Takes one more line, and gives the object if that closes it. */
  #hold(item: Item): Item | undefined {
    this.#held.push(item);
    this.#length += item.text.length;
    if (this.#length > MAX_ROW) throw rowTooLong(this.#held[0]!.line);
    const outline = item.text.replace(STRINGS, '"').trim();
    this.#last = outline.slice(-1);
    for (const [bracket] of outline.matchAll(/[{}[\]]/g)) {
      if (bracket === '{' || bracket === '[') this.#brackets.push(bracket);
      else this.#brackets.pop();
    }
    return this.#brackets.length > 0 ? undefined : joined(this.#release());
  }

  /** An object that was never closed costs its own lines: those up to the next that starts like it. */
  #brokenOff(): Item[] {
    const held = this.#release();
    const groups: Item[][] = [];
    for (const item of held) {
      const startsOne = /^\s*\{/.test(item.text) && indentOf(item.text) <= indentOf(held[0]!.text);
      if (startsOne) groups.push([item]);
      else groups.at(-1)!.push(item);
    }
    return groups.map(joined);
  }

  #release(): Item[] {
    const held = this.#held;
    this.#held = [];
    this.#length = 0;
    this.#brackets = [];
    return held;
  }
}

function joined(items: readonly Item[]): Item {
  return { line: items[0]!.line, text: items.map(({ text }) => text).join('\n') };
}
