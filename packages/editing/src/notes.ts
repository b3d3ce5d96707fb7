// What an editor underlines.
import type { Clash, EmptyClass, Finding } from '@klm/justification';
import { LimitError, TimeoutError, type Line, type Statement } from '@klm/syntax';
import type { BaseDocument } from './document.js';
import { statementEdit, type Edit } from './edits.js';
import type { Range } from './places.js';
import { shorten } from './shorten.js';
import type { ReadText } from './read-text.js';

export interface Fix extends Edit {
  readonly title: string;
}

export interface Note extends Range {
  readonly severity: 'error' | 'warning' | 'info';
  /** A diagnostic's code, a finding's kind, `expectation` or `timeout`. */
  readonly code: string;
  readonly message: string;
  readonly fixes: readonly Fix[];
}

type Cited = Line & Pick<Statement, 'labelled'>;

const LINES_CITED = 12;

/** A sentence, and then some statements, one to a line. */
export function citing(sentence: string, statements: readonly Cited[]): string {
  const shown = statements.slice(0, LINES_CITED);
  const lines = shown.map(
    ({ line, text, labelled }) => `  line ${line}: ${shorten(labelled ?? text)}`,
  );
  const left = statements.length - shown.length;
  return [sentence, ...lines, ...(left > 0 ? [`  and ${left} more`] : [])].join('\n');
}

/** The parser's errors and warnings. */
export function readingNotes({ diagnostics, places }: ReadText): Note[] {
  return diagnostics.map(({ line, column, length, severity, code, message, replacement }) => {
    const range = places.range(line, column, length);
    const fix = (insert: string): Fix => ({ ...range, insert, title: `Write ${insert}` });
    return { ...range, severity, code, message, fixes: replacement ? [fix(replacement)] : [] };
  });
}

/** A finding, at the last of its statements, which is most often the one just written. */
export function findingNote(document: BaseDocument, finding: Finding | Clash | EmptyClass): Note {
  const last = document.base.statements[finding.statements.at(-1)!.index]!;
  const fixes = (finding.kind === 'clash' ? finding.fixes : []).map(({ winner, text }) => ({
    ...statementEdit(document, text, last),
    title: `Let ${shorten(winner.text)} win`,
  }));
  const isRuledOut = finding.kind !== 'clash' && finding.conflict.length > 0;
  const message = isRuledOut
    ? citing(`${finding.message} It is ruled out by:`, finding.conflict)
    : citing(finding.message, finding.statements);
  const severity = finding.kind === 'contradiction' ? 'error' : 'warning';
  return { ...document.rangeOf(last), severity, code: finding.kind, message, fixes };
}

/** The note for work that a budget or a limit cut short. Any other error is passed on. */
export function unfinished(error: unknown, range: Range, consequence: string): Note {
  if (!(error instanceof TimeoutError || error instanceof LimitError)) throw error;
  const code = error instanceof TimeoutError ? 'timeout' : 'limit';
  const message = `${error.message} ${consequence}`;
  return { ...range, severity: 'info', code, message, fixes: [] };
}
