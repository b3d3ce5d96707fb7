import { print } from './terminal.js';

interface Placed {
  readonly line: number;
  readonly text: string;
  readonly labelled?: string;
  readonly impact?: string;
}

/** Whether this is a statement or a citation, and not a result that has a line among its fields. */
function isStatement(value: object): value is Placed {
  const { line, text } = value as Partial<Placed>;
  const isPlaced = typeof line === 'number' && typeof text === 'string';
  return isPlaced && ('index' in value || 'column' in value);
}

const statement = ({ line, text, labelled, impact }: Placed): string =>
  JSON.stringify({ line, text, labelled, impact });

function* pieces(value: unknown): Generator<string> {
  if (typeof value !== 'object' || value === null) yield JSON.stringify(value);
  else if (isStatement(value)) yield statement(value);
  else if (Symbol.iterator in value) {
    let separator = '';
    yield '[';
    for (const item of value as Iterable<unknown>) {
      if (item instanceof Object && isStatement(item)) yield separator + statement(item);
      else {
        yield separator;
        yield* pieces(item);
      }
      separator = ',';
    }
    yield ']';
  } else if (!Object.values(value).some((field) => field instanceof Object)) {
    yield JSON.stringify(value);
  } else {
    let separator = '{';
    for (const [key, field] of Object.entries(value)) {
      if (field === undefined) continue;
      yield `${separator}${JSON.stringify(key)}:`;
      yield* pieces(field);
      separator = ',';
    }
    yield '}';
  }
}

/**
 * Prints one object, piece by piece, so that its size is not bound by memory. Any iterable is an
 * array, and any statement is `{ line, text }`, with its `labelled` and its `impact` if it has them.
 */
export function printJson(value: object): void {
  function* document(): Generator<string> {
    yield* pieces(value);
    yield '\n';
  }
  print(document());
}

/** One line of JSON. What a terminal would obey is escaped, which leaves the value the same. */
export function jsonLine(value: object): string {
  const escaped = (text: string): string =>
    text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `${JSON.stringify(value).replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, escaped)}\n`;
}
