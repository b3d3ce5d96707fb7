import type { Diagnostic } from './diagnostic.js';

const MAX_ERRORS = 100;
const MAX_WARNINGS = 20;

/** A stretch of the cleaned text. ANTLR's tokens have this shape; `stop` is inclusive. */
export interface Span {
  readonly start: number;
  readonly stop: number;
  readonly line: number;
  readonly column: number;
}

/** A fault at one place, which ends the reading of the statement that holds it. */
export class Fault extends Error {
  constructor(
    readonly span: Span,
    message: string,
    readonly code: Diagnostic['code'] = 'syntax',
    readonly replacement?: string,
  ) {
    super(message);
  }
}

/** Every line end that is read, which is more than an editor knows. */
export const LINE_END = /\r\n?|[\n\u0085\u2028\u2029]/g;

export const unixLines = (text: string): string => text.replace(LINE_END, '\n');

/** Makes every way of saving or pasting the same visible text into the same string. */
export function clean(text: string): string {
  if (!/[^ -~\n]/.test(text)) return text;
  const lines = unixLines(text);
  // DOS editors end a file with Ctrl-Z.
  return (lines.endsWith('\x1A') ? lines.slice(0, -1) : lines)
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[^\S\n ]/g, ' ')
    .normalize('NFC');
}

/** The file that a text was taken out of, such as a JSON array. */
interface Origin {
  readonly text: string;
  locate(span: Span): Span;
}

/** The cleaned text of one input, and the diagnostics reported against it. */
export class SourceText {
  readonly text: string;
  readonly diagnostics: Diagnostic[] = [];
  errors = 0;
  /** Each use of an atom by its offset, if somebody has asked for them. */
  uses: Map<number, Span> | undefined;
  /** Told where each statement stands, and then each expectation along with its query. */
  onExtent: ((statement: Span, whole: Span) => void) | undefined;
  /** Set when reading must stop: at a limit, or at the cap on errors. */
  stopped = false;

  /** @param guessed - Whether the encoding was a guess, which may then be what is really wrong. */
  constructor(
    raw: string,
    readonly guessed: boolean,
    readonly origin?: Origin,
  ) {
    this.text = clean(raw);
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.stop + 1);
  }

  /** Where a stretch of the text stands in the user's file. */
  locate(span: Span): Span {
    return this.origin?.locate(span) ?? span;
  }

  error({ span, message, code, replacement }: Fault): void {
    this.errors++;
    this.stopped = this.errors >= MAX_ERRORS || code === 'limit';
    const cap = this.errors >= MAX_ERRORS ? ` (Reading stopped after ${MAX_ERRORS} errors.)` : '';
    const garbled = this.guessed && /[^\n -~]/.test(this.slice(span));
    const hint = garbled
      ? ' The file was read as Windows-1252. If it is not, save it as UTF-8.'
      : '';
    this.#report('error', code, span, message + hint + cap, replacement);
  }

  warn(code: Diagnostic['code'], span: Span, message: string, replacement?: string): void {
    const count = this.diagnostics.length - this.errors + 1;
    if (count > MAX_WARNINGS) return;
    const cap = count === MAX_WARNINGS ? ' (Further warnings are not shown.)' : '';
    this.#report('warning', code, span, message + cap, replacement);
  }

  #report(
    severity: Diagnostic['severity'],
    code: Diagnostic['code'],
    place: Span,
    message: string,
    replacement?: string,
  ): void {
    const { text } = this.origin ?? this;
    const span = this.locate(place);
    const found = text.indexOf('\n', span.start);
    const end = found < 0 ? text.length : found;
    this.diagnostics.push({
      severity,
      code,
      message,
      line: span.line,
      column: span.column + 1,
      length: Math.min(span.stop + 1, end) - span.start,
      sourceLine: text.slice(span.start - span.column, end),
      ...(replacement !== undefined && { replacement }),
    });
  }
}
