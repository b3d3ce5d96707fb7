/** Something wrong with an input, as data. */
export interface Diagnostic {
  /** An error stops the input from being used; a warning does not. */
  readonly severity: 'error' | 'warning';
  /** The kind of fault. Later releases may add kinds. */
  readonly code:
    | 'syntax'
    | 'encoding'
    | 'limit'
    | 'several-blocks'
    | 'undeclared-atom'
    | 'unknown-atom'
    | 'case-clash'
    | 'constant-like-atom'
    | 'two-readings'
    | 'comment-in-name'
    | 'no-defaults'
    | 'hidden-rules'
    | 'rule-set'
    | 'plain-base'
    | 'other-language'
    | 'ontology'
    | 'left-out'
    | 'unread-import';
  /** What is wrong and what to do about it. */
  readonly message: string;
  /** The line, from 1, or 0 where the input as a whole is meant. */
  readonly line: number;
  /** The column, from 1, in UTF-16 units. */
  readonly column: number;
  /** How many UTF-16 units are meant. */
  readonly length: number;
  /** The line itself, with invisible characters removed and every kind of space made plain. */
  readonly sourceLine: string;
  /** What to write in place of the units that are meant, where the advice is that one edit. */
  readonly replacement?: string;
}

/** The input has errors, so it was not reasoned over. */
export class ParseError extends Error {
  /** The name of this class. */
  override readonly name = 'ParseError';
  /** Every error that was found. */
  readonly diagnostics: readonly Diagnostic[];

  /** @param diagnostics - The errors. */
  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** An error in the input as a whole. */
export function inputError(code: Diagnostic['code'], message: string): Diagnostic {
  return { severity: 'error', code, message, line: 0, column: 0, length: 0, sourceLine: '' };
}

const CONTEXT = 60;

/** Replaces the characters that a terminal would obey instead of showing. */
function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu, '\uFFFD');
}

/** The number of terminal cells: combining marks take none, East Asian scripts two. */
function width(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
  return [...text.replace(/\p{Mn}/gu, '').replace(wide, '  ')].length;
}

/**
 * Writes a diagnostic as `file:line:column: severity: message`, then the line and a caret. The
 * result is safe to print on a terminal.
 */
export function formatDiagnostic(diagnostic: Diagnostic, file = 'input'): string {
  const { severity, message, line, column, length, sourceLine } = diagnostic;
  const place = line > 0 ? `${file}:${line}:${column}` : file;
  const heading = `${visible(place)}: ${severity}: ${message.split('\n').map(visible).join('\n')}`;
  if (sourceLine === '') return heading;
  const at = column - 1;
  const before = (at > CONTEXT ? '…' : '') + sourceLine.slice(Math.max(0, at - CONTEXT), at);
  const rest = sourceLine.slice(at, at + CONTEXT) + (sourceLine.length > at + CONTEXT ? '…' : '');
  const carets = '^'.repeat(Math.max(1, width(rest.slice(0, length))));
  return `${heading}\n  ${visible(before + rest)}\n  ${' '.repeat(width(before))}${carets}`;
}
