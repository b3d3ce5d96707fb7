// How the values of a rule set are matched and written.
import { clean } from '../reading/source-text.js';
import { isName } from '../values/name.js';
import type { Comparison, Declaration, Value, ValueType } from './rule-text.js';

const tidy = (text: string): string => clean(text).trim();
const folded = (text: string): string => tidy(text).toUpperCase().toLowerCase();

/** Finds a text among some, whatever its letter case, unless that is all that tells two apart. */
export class Spellings {
  readonly #exact: ReadonlyMap<string, number>;
  /** By folded text: its place, or -1 if several have it. */
  readonly #folded = new Map<string, number>();

  constructor(texts: readonly string[]) {
    this.#exact = new Map(texts.map((text, place) => [text, place]));
    for (const [place, text] of texts.entries()) {
      const key = folded(text);
      this.#folded.set(key, this.#folded.has(key) ? -1 : place);
    }
  }

  /** The place of a text, or -1. */
  placeOf(text: string): number {
    return (
      this.#exact.get(text) ?? this.#exact.get(tidy(text)) ?? this.#folded.get(folded(text)) ?? -1
    );
  }
}

export const NUMBER = /^-?\d+(?:\.\d+)?(?:e-?\d+)?$/i;

export const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The text between a pair of quotation marks. */
export function unquoted(literal: string): string {
  return literal.slice(1, -1).replace(/\\(["\\])/g, '$1');
}

export function writeValue(value: Value, type: ValueType): string {
  if (typeof value === 'number') return String(value).replace('e+', 'e');
  if (typeof value === 'boolean' || type === 'date') return String(value);
  const isBare = type === 'list' && (isName(value) || /^-\d+(?:\.\d+)?$/.test(value));
  return isBare ? value : quoted(value);
}

export function writeComparison(
  { name, operator, constants }: Comparison,
  type: ValueType,
): string {
  if (type === 'boolean') return constants[0] === (operator !== '!=') ? name : `!${name}`;
  const values = constants.map((constant) => writeValue(constant, type)).join(', ');
  return operator === 'in' ? `${name} in (${values})` : `${name} ${operator} ${values}`;
}

/** A declaration without its keyword. */
export function writeDeclaration({ name, type, values, fallback }: Declaration): string {
  const list = values.map((value) => writeValue(value, type)).join(', ');
  const typed = type === 'boolean' ? name : `${name}: ${type === 'list' ? list : type}`;
  return fallback === undefined ? typed : `${typed} = ${writeValue(fallback, type)}`;
}
