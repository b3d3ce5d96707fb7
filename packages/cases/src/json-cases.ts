// One JSON object as a case.
import { quote, setOwn } from '@klm/common';
import { clean } from '@klm/syntax/internal';
import { CellReader } from './cells.js';
import { readDate } from './dates.js';
import { doubtsOfUnread, wrappedList } from './json-depths.js';
import { isId, tidy, type Matching, type Names } from './names.js';
import { BadCases, badRow, cellTooLong, MAX_CELL, type Column, type Row } from './row.js';

const SHAPE = 'A case is one JSON object, such as {"staff": true}, or a row of CSV under a header.';
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]:]|[^\s,"{}[\]:]+/g;

/** Pasted JSON has odd spaces between its tokens, and tabs in its strings. Both are plain spaces. */
function plain(text: string): string {
  if (!/[^ -~\n\r]/.test(text)) return text;
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[^"]+/g, (part) =>
    part.startsWith('"') ? part.replaceAll('\t', ' ') : clean(part),
  );
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(plain(text));
  } catch {
    throw new BadCases(`This is not JSON. ${SHAPE}`);
  }
}

/** Each key of an object with the start of its value, as written. `JSON.parse` loses both. */
function fieldsOf(text: string): [key: string, value: string][] {
  const tokens = text.match(TOKEN) ?? [];
  const fields: [string, string][] = [];
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    else if (token === ':' && depth === 1) fields.push([tokens[at - 1]!, tokens[at + 1]!]);
  }
  return fields;
}

function objectOf(text: string): Record<string, unknown> {
  const value = parsed(text);
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new BadCases(SHAPE);
  return value as Record<string, unknown>;
}

function checkFields(object: Record<string, unknown>, keys: readonly string[], text: string): void {
  const mayRepeat = text.split(':').length - 1 > keys.length;
  if (mayRepeat && fieldsOf(text).length > keys.length) throw new BadCases('A key is given twice.');
  const isLong = (value: unknown): boolean => typeof value === 'string' && value.length > MAX_CELL;
  if (text.length > MAX_CELL && Object.values(object).some(isLong)) throw cellTooLong();
}

/** A number loses digits when it is parsed: those past a double's, and the zero of `1.10`. */
function asWritten(key: string, value: number, text: string): string {
  return fieldsOf(text).find(([written]) => written === `"${key}"`)?.[1] ?? String(value);
}

function idOf(key: string, value: unknown, text: string): string | undefined {
  if (typeof value === 'string') return value.slice(0, MAX_CELL);
  if (typeof value !== 'number') return value === null ? undefined : JSON.stringify(value);
  return asWritten(key, value, text);
}

export class JsonCases {
  /** The latest keys, which the next case most often has too. */
  #latest: { readonly keys: readonly string[]; readonly matching: Matching } | undefined;
  readonly #readers = new Map<Column, CellReader>();

  /** @param onMatching - Called when the keys are not those of the case before. */
  constructor(
    private readonly names: Names,
    private readonly onMatching: (matching: Matching) => void,
  ) {}

  rowOf(line: number, text: string): Row {
    const { shape } = this.names;
    let id: string | undefined;
    try {
      const object = objectOf(text);
      const keys = Object.keys(object);
      const idKey = shape.hasExactKeys
        ? undefined
        : keys.find((key) => key.length < 4 && isId(key));
      if (idKey !== undefined) id = idOf(idKey, object[idKey], text);
      checkFields(object, keys, text);
      if (shape.hasExactKeys) return { line, values: object };
      if (idKey === undefined) this.#refuseWrapper(object, keys);
      const values: Record<string, unknown> = {};
      const { columns, extras } = this.#matchingOf(keys);
      for (const [at, column] of columns.entries()) {
        if (column) setOwn(values, column.name, this.#valueOf(object, keys[at]!, column, text));
      }
      if (extras.length === 0) return { line, id, values };
      const unread = keys.filter((key, at) => !columns[at] && key !== idKey);
      return { line, id, values, doubts: doubtsOfUnread(object, unread, values, this.names) };
    } catch (error) {
      return badRow(line, id, error);
    }
  }

  #refuseWrapper(object: Record<string, unknown>, keys: readonly string[]): void {
    const path = wrappedList(object);
    if (path === undefined || keys.some((key) => this.names.knows(key))) return;
    throw new BadCases(
      `This object only wraps a list, under ${quote(path)}. Give the list itself: as a JSON array, or with one object on each line.`,
    );
  }

  #valueOf(object: Record<string, unknown>, key: string, column: Column, text: string): unknown {
    const value = object[key];
    // JSON has no dates of its own.
    if (column.type === 'date' && typeof value === 'string')
      return readDate(tidy(value), column, this.names.shape.dates);
    if (column.type !== 'list' || typeof value !== 'number') return value;
    const reader = this.#readers.get(column) ?? new CellReader(column, {});
    this.#readers.set(column, reader);
    const written = asWritten(key, value, text);
    return reader.isListed(written) ? written : reader.listedAs(value, written);
  }

  #matchingOf(keys: readonly string[]): Matching {
    const latest = this.#latest;
    const isSame =
      keys.length === latest?.keys.length && keys.every((key, at) => key === latest.keys[at]);
    if (isSame) return latest.matching;
    const matching = this.names.match(keys);
    this.#latest = { keys, matching };
    this.onMatching(matching);
    return matching;
  }
}
