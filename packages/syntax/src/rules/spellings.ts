// How the values of a rule set are matched and written.
import { groupBy } from '@klm/common';
import { Rational, rationalOf, readExact } from '@klm/numbers';
import { clean } from '../text/source-text.js';
import { isName } from '../formulas/name.js';
import type { Comparison, Constant, Declaration, ValueType } from './tree.js';

const tidy = (text: string): string => clean(text).trim();
const folded = (text: string): string => tidy(text).toUpperCase().toLowerCase();

/** Finds a text among some, whatever its letter case, unless that is all that tells two apart. */
export class Spellings {
  readonly #exact: ReadonlyMap<string, number>;
  readonly #byFolded: ReadonlyMap<string, readonly string[]>;

  constructor(texts: readonly string[]) {
    this.#exact = new Map(texts.map((text, place) => [text, place]));
    this.#byFolded = groupBy(texts, folded);
  }

  /** The place of a text, or -1. */
  placeOf(text: string): number {
    const exact = this.#exact.get(text) ?? this.#exact.get(tidy(text));
    if (exact !== undefined) return exact;
    const alike = this.alike(text);
    return alike.length === 1 ? this.#exact.get(alike[0]!)! : -1;
  }

  /** Those that differ from a text by letter case at most. */
  alike(text: string): readonly string[] {
    return this.#byFolded.get(folded(text)) ?? [];
  }
}

export const NUMBER = /^-?\d+(?:\.\d+)?(?:e-?\d+)?$/i;

const NUMBERS = new WeakMap<readonly string[], readonly Rational[] | undefined>();

/** The values of a list, if they are distinct numbers. A quoted value is a text. */
export function numbersOf({
  values,
  texts,
}: Pick<Declaration, 'values' | 'texts'>): readonly Rational[] | undefined {
  if (values.length === 0 || texts.length > 0) return undefined;
  if (NUMBERS.has(values)) return NUMBERS.get(values);
  const isNumber = (value: string): boolean => NUMBER.test(value) && Number.isFinite(Number(value));
  const numbers = values.every(isNumber) ? values.map((value) => rationalOf(readExact(value))) : [];
  const areDistinct = new Set(numbers.map(({ key }) => key)).size === values.length;
  NUMBERS.set(values, areDistinct ? numbers : undefined);
  return NUMBERS.get(values);
}

export const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The text between a pair of quotation marks. */
export function unquoted(literal: string): string {
  return literal.slice(1, -1).replace(/\\(["\\])/g, '$1');
}

/** A number in plain digits, unless that would take more than some twenty zeros. */
function writeNumber(number: number): string {
  const [, sign, first, rest = '', power] =
    /^(-?)(\d)(?:\.(\d+))?e-(1?\d)$/.exec(String(number)) ?? [];
  if (power === undefined) return String(number).replace('e+', 'e');
  return `${sign}0.${'0'.repeat(Number(power) - 1)}${first}${rest}`;
}

export function writeValue(value: Constant, type: ValueType): string {
  if (value instanceof Rational) return value.toString();
  if (typeof value === 'number') return writeNumber(value);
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
export function writeDeclaration(declaration: Declaration): string {
  const { name, type, values, texts } = declaration;
  const fallback = declaration.longFallback ?? declaration.fallback;
  const isText = new Set(texts);
  const list = values
    .map((value) => (isText.has(value) ? quoted(value) : writeValue(value, type)))
    .join(', ');
  const typed = type === 'boolean' ? name : `${name}: ${type === 'list' ? list : type}`;
  return fallback === undefined ? typed : `${typed} = ${writeValue(fallback, type)}`;
}
