// One JSON object as a case.
import { clean, setOwn } from '@klm/syntax/internal';
import { readCell } from './cells.js';
import { isId, tidy, type Matching, type Names } from './names.js';
import { BadCases, badRow, cellTooLong, MAX_CELL, type Row } from './row.js';

const SHAPE = 'A case is one JSON object, such as {"staff": true}, or a row of CSV under a header.';
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]:]|[^\s,"{}[\]:]+/g;

function parsed(text: string): unknown {
  for (const attempt of [() => text, () => clean(text)]) {
    try {
      return JSON.parse(attempt());
    } catch {
      continue;
    }
  }
  throw new BadCases(`This is not JSON. ${SHAPE}`);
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

function idOf(key: string, value: unknown, text: string): string | undefined {
  if (typeof value === 'string') return value.slice(0, MAX_CELL);
  if (typeof value !== 'number') return value === null ? undefined : JSON.stringify(value);
  // A long number has more digits than its value keeps.
  return fieldsOf(text).find(([written]) => written === `"${key}"`)?.[1] ?? String(value);
}

export class JsonCases {
  /** The latest keys, which the next case most often has too. */
  #latest: { readonly keys: readonly string[]; readonly matching: Matching } | undefined;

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
      const values: Record<string, unknown> = {};
      for (const [at, column] of this.#matchingOf(keys).columns.entries()) {
        if (!column) continue;
        const value = object[keys[at]!];
        // JSON has no dates of its own.
        const isDate = column.type === 'date' && typeof value === 'string';
        setOwn(values, column.name, isDate ? readCell(tidy(value), column, shape) : value);
      }
      return { line, id, values };
    } catch (error) {
      return badRow(line, id, error);
    }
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
