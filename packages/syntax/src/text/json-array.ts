// A base as a JSON array of strings. Its strings are read as the lines of a native base.
import { clean, Fault, SourceText, type Span } from './source-text.js';

/** JSON has no comments, but people add them. */
const SPACE = /\s*(?:(?:#|\/\/).*\s*)*/y;
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;

function decoded(literal: string): string | undefined {
  try {
    return clean(JSON.parse(literal) as string);
  } catch {
    return undefined;
  }
}

/** The strings of the array, each with its literal. Throws the first fault. */
function stringsOf(text: string): { value: string; literal: Span }[] {
  let at = 0;
  let line = 1;
  let lineStart = 0;

  const matchHere = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0];
  };
  const here = (length: number): Span => {
    return { start: at, stop: at + length - 1, line, column: at - lineStart };
  };
  /** Moves past some characters and the space after them. */
  const pass = (length: number): void => {
    at += length;
    for (const end = at + matchHere(SPACE)!.length; at < end; at++) {
      if (text[at] !== '\n') continue;
      line++;
      lineStart = at + 1;
    }
  };

  const strings: { value: string; literal: Span }[] = [];
  pass(0);
  pass('['.length);
  while (text[at] !== ']') {
    if (at === text.length) throw new Fault(here(0), 'The JSON array is never closed. Add a "]".');
    const literal = matchHere(STRING);
    const value = literal && decoded(literal);
    if (literal === undefined || value === undefined) {
      throw new Fault(here(1), 'Expected a statement as a JSON string, in double quotes.');
    }
    strings.push({ value, literal: here(literal.length) });
    pass(literal.length);
    if (text[at] === ',') pass(1);
    else if (text[at] !== ']' && at < text.length) {
      throw new Fault(here(1), 'A "," or "]" is missing in the JSON array.');
    }
  }
  pass(1);
  if (at < text.length) throw new Fault(here(1), 'Nothing can follow the JSON array.');
  return strings;
}

/** How long the first `units` units of a string's value are in its literal. */
function writtenLength(literal: string, units: number): number {
  let at = 1;
  for (let unit = 0; unit < units && at < literal.length - 1; unit++) {
    if (literal[at] !== '\\') at += 1;
    else at += literal[at + 1] === 'u' ? 6 : 2;
  }
  return at;
}

/** The array's strings as lines, with places in the array. A fault is reported to `array`. */
export function linesOfArray(array: SourceText): SourceText | undefined {
  let strings: ReturnType<typeof stringsOf>;
  try {
    strings = stringsOf(array.text);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    array.error(error);
    return undefined;
  }
  // By line: the string that it comes from, and where that string starts among the lines.
  const origins: { literal: Span; start: number }[] = [];
  let start = 0;
  for (const { value, literal } of strings) {
    for (let count = value.split('\n').length; count > 0; count--) origins.push({ literal, start });
    start += value.length + 1;
  }
  const locate = (span: Span): Span => {
    const origin = origins[span.line - 1]!;
    const { literal } = origin;
    const from = writtenLength(array.slice(literal), span.start - origin.start);
    const to = writtenLength(array.slice(literal), span.stop + 1 - origin.start);
    const column = literal.column + from;
    return {
      start: literal.start + from,
      stop: literal.start + to - 1,
      line: literal.line,
      column,
    };
  };
  const lines = strings.map(({ value }) => value).join('\n');
  return new SourceText(lines, array.guessed, { text: array.text, locate });
}
