// What an editor underlines.
import type { Citation, Clash, Finding } from '@klm/justification';
import type { BaseDocument } from './document.js';
import { statementEdit, type Edit } from './edits.js';
import type { Range } from './places.js';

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

const LINES_CITED = 12;
const MAX_TEXT = 200;

const shorten = (text: string): string =>
  text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)} …` : text;

/** A sentence, and then some statements, one to a line. */
export function citing(sentence: string, statements: readonly Citation[]): string {
  const shown = statements.slice(0, LINES_CITED);
  const lines = shown.map(({ line, text }) => `  line ${line}: ${shorten(text)}`);
  const left = statements.length - shown.length;
  return [sentence, ...lines, ...(left > 0 ? [`  and ${left} more`] : [])].join('\n');
}

/** The parser's errors and warnings. */
export function readingNotes({ base, places }: BaseDocument): Note[] {
  return base.diagnostics.map(({ line, column, length, severity, code, message, replacement }) => {
    const range = places.range(line, column, length);
    const fix = (insert: string): Fix => ({ ...range, insert, title: `Write ${insert}` });
    return { ...range, severity, code, message, fixes: replacement ? [fix(replacement)] : [] };
  });
}

/** A finding, at the last of its statements, which is most often the one just written. */
export function findingNote(document: BaseDocument, finding: Finding | Clash): Note {
  const last = document.base.statements[finding.statements.at(-1)!.index]!;
  const fixes = (finding.kind === 'clash' ? finding.fixes : []).map(({ winner, text }) => ({
    ...statementEdit(document, text, last),
    title: `Let ${shorten(winner.text)} win`,
  }));
  const isRuledOut = finding.kind === 'impossible-antecedent' && finding.conflict.length > 0;
  const message = isRuledOut
    ? citing(`${finding.message} It is ruled out by:`, finding.conflict)
    : citing(finding.message, finding.statements);
  const severity = finding.kind === 'contradiction' ? 'error' : 'warning';
  return { ...document.rangeOf(last), severity, code: finding.kind, message, fixes };
}
