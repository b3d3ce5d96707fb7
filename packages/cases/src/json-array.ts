// Cuts a JSON array of any length into the texts of its items.
import { isBlank } from './lines.js';
import { MAX_CELL, MAX_ROW, rowTooLong } from './row.js';

export interface Item {
  readonly line: number;
  readonly text: string;
}

/**
 * Whether a file that starts so is an array, and not JSON Lines with a bad first line: its first
 * object is followed by a comma or by the closing bracket. Nothing, if it is too early to say.
 */
export function startsArray(start: string, isLast: boolean): boolean | undefined {
  const text = start.trimStart();
  if (text === '') return isLast ? false : undefined;
  if (!/^\[\s*(?:$|[\][{"\d\u0085tfn-])/.test(text)) return false;
  const outline = text.slice(0, MAX_CELL).replace(/"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?/g, '""');
  const afterObject = /\}[\s\u0085]*([^\s\u0085}])/.exec(outline)?.[1];
  if (afterObject) return afterObject === ',' || afterObject === ']';
  if (isLast) return /^\[\s*\]\s*$/.test(text);
  return text.length > MAX_CELL ? /^\[\s*\{/.test(text) : undefined;
}

export class ArraySplitter {
  /** The line that has been reached. */
  line = 1;
  /** What follows the closing bracket, once that has been read. */
  rest: string | undefined;
  #depth = 0;
  #inString = false;
  #isEscaped = false;
  #previous = '';
  /** The item in hand: its text from earlier pieces, and its line once it has begun. */
  #text = '';
  #itemLine: number | undefined;

  push(piece: string): Item[] {
    const items: Item[] = [];
    let start = 0;
    for (let at = 0; at < piece.length; at++) {
      const character = piece[at]!;
      const depth = this.#depth;
      if (!this.#isStructure(character)) continue;
      if (character === '[' || character === '{') this.#depth++;
      else if (character === ']' || (character === '}' && depth > 1)) this.#depth--;
      const endsItem = depth === 1 && (character === ',' || character === ']');
      if (depth > 0 && !endsItem) {
        this.#itemLine ??= this.line;
        continue;
      }
      const text = this.#text + piece.slice(start, at);
      if (endsItem && !isBlank(text)) items.push({ line: this.#itemLine ?? this.line, text });
      this.#text = '';
      this.#itemLine = undefined;
      start = at + 1;
      if (endsItem && character === ']') {
        this.rest = piece.slice(start);
        return items;
      }
    }
    this.#text += piece.slice(start);
    if (this.#text.length > MAX_ROW) throw rowTooLong(this.#itemLine ?? this.line);
    return items;
  }

  /** The item that the end of the file cut off, or that it left without a closing bracket. */
  unfinished(): Item | undefined {
    return isBlank(this.#text)
      ? undefined
      : { line: this.#itemLine ?? this.line, text: this.#text };
  }

  /** Follows lines and strings, and says whether a character is neither space nor inside a string. */
  #isStructure(character: string): boolean {
    const isEnd = character === '\r' || (character === '\n' && this.#previous !== '\r');
    this.#previous = character;
    if (isEnd) this.line++;
    if (this.#inString) {
      // No string holds a line end, so a lost quotation mark does no harm past one.
      this.#inString = !isEnd && (this.#isEscaped || character !== '"');
      this.#isEscaped = !this.#isEscaped && character === '\\';
      return false;
    }
    this.#inString = character === '"';
    return character > ' ';
  }
}
