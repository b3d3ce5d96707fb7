// Only the top of a JSON object is read. What lies deeper may have been meant to be.
import { ownField } from '@klm/common';
import { fallbackDoubt, type Names } from './names.js';
import type { Doubt } from './row.js';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

interface Field {
  readonly key: string;
  readonly value: unknown;
  readonly parent: Field | undefined;
}

/** The fields under some keys, and those inside them at any depth, from the top down. */
function* fieldsUnder(object: Record<string, unknown>, keys: readonly string[]): Generator<Field> {
  const fields = keys.map((key): Field => ({ key, value: object[key], parent: undefined }));
  for (const field of fields) {
    yield field;
    if (!isObject(field.value)) continue;
    for (const [key, value] of Object.entries(field.value))
      fields.push({ key, value, parent: field });
  }
}

function pathOf(field: Field): string {
  const keys: string[] = [];
  for (let at: Field | undefined = field; at; at = at.parent) keys.push(at.key);
  return keys.reverse().join('.');
}

/** Where an object has a list of objects, if it has one. An empty list counts if it is all there is. */
export function wrappedList(object: Record<string, unknown>): string | undefined {
  const keys = Object.keys(object);
  if (!keys.some((key) => isObject(object[key]))) return undefined;
  for (const field of fieldsUnder(object, keys)) {
    const { value } = field;
    if (!Array.isArray(value)) continue;
    if (value.length > 0 ? isObject(value[0]) : keys.length === 1) return pathOf(field);
  }
  return undefined;
}

/** A doubt for each input that takes its fallback, though an unread key seems to give it. */
export function doubtsOfUnread(
  object: Record<string, unknown>,
  unread: readonly string[],
  values: Readonly<Record<string, unknown>>,
  names: Names,
): Doubt[] | undefined {
  const fallen = names.withFallback.filter(({ name }) => (ownField(values, name) ?? null) === null);
  if (fallen.length === 0) return undefined;
  const doubts: Doubt[] = [];
  for (const field of fieldsUnder(object, unread)) {
    const { key, parent } = field;
    // `start_date` may be given as `date` inside `start`.
    const hinted = names.hintedAt(parent ? `${parent.key} ${key}` : key);
    const inputs = fallen.filter((input) => hinted.includes(input));
    const input = inputs[0] ?? (parent && names.slipOf(key, fallen));
    if (!input) continue;
    doubts.push(fallbackDoubt(input, pathOf(field)));
    fallen.splice(fallen.indexOf(input), 1);
  }
  return doubts.length > 0 ? doubts : undefined;
}
