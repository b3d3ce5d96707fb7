import { LimitError, LIMITS, ParseError } from '@klm/syntax';
import type { Place } from './term.js';

/** Something wrong with the file. `readOwl` adds the line that it stands on. */
export class Fault extends Error {
  /** @param place - Its column is 0 where only the line is known. */
  constructor(
    message: string,
    private readonly place?: Place,
  ) {
    super(message);
  }

  in(text: string): ParseError {
    const { line = 0, column = 0 } = this.place ?? {};
    const sourceLine = line > 0 ? (text.split('\n', line)[line - 1] ?? '') : '';
    const wholeLine = { column: sourceLine.search(/\S|$/) + 1, length: sourceLine.trim().length };
    const stretch = line > 0 && column === 0 ? wholeLine : { column, length: Math.min(1, line) };
    const { message } = this;
    return new ParseError([
      { severity: 'error', code: 'syntax', message, line, ...stretch, sourceLine },
    ]);
  }
}

/** The place of an offset in a text. */
export function placeAt(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

export function tooDeep(place?: Place, limit = LIMITS.nesting): LimitError {
  const lead = place ? `Line ${place.line}: This` : 'An expression';
  return new LimitError(`${lead} is past the limit on nesting, ${limit} deep.`);
}

export function tooLarge(subject: string): LimitError {
  return new LimitError(`${subject} past the limit of ${LIMITS.bytes / 2 ** 20} MB.`);
}
