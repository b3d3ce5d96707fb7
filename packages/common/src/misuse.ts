// The errors for a caller that passes the wrong thing, as plain JavaScript allows.
import { quote } from './sentences.js';

function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Promise) return 'a promise, which needs to be awaited';
  const { kind } = value as { kind?: unknown };
  if (kind === 'strict' || kind === 'defeasible') return 'a statement';
  return typeof kind === 'string' ? `an object of kind ${quote(kind)}` : 'some other object';
}

/** The error for a value that is not what it must be. */
export function misuse(subject: string, expected: string, value: unknown, hint = ''): TypeError {
  return new TypeError(`${subject} must be ${expected}, but is ${describe(value)}.${hint}`);
}

/** Throws unless the options are an object, as in `{ closure: 'rational' }`. */
export function checkOptions(options: unknown): void {
  const isObject = typeof options === 'object' && options !== null;
  if (isObject && !Array.isArray(options) && !(options instanceof Promise)) return;
  throw misuse('The options argument', 'an object of named options', options);
}
