// Diagnostics, their quick fixes, and inlay hints.
import type { Note, Range } from '@klm/editing';
import { CodeActionKind, DiagnosticSeverity } from 'vscode-languageserver/node';
import type {
  CodeAction,
  Diagnostic,
  InlayHint,
  Range as Extent,
} from 'vscode-languageserver/node';
import type { Revision } from './revision.js';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export function diagnosticOf(revision: Revision, note: Note): Diagnostic {
  const { severity, code, message } = note;
  const range = revision.extentOf(note);
  return { range, severity: SEVERITIES[severity], code, message, source: 'klm' };
}

function within<T extends Range>(items: readonly T[], revision: Revision, extent: Extent): T[] {
  const start = revision.offsetAt(extent.start);
  const end = revision.offsetAt(extent.end);
  return items.filter(({ from, to }) => from <= end && start <= to);
}

/** @param only - The kinds of action that are wanted, if not all. */
export function quickFixes(
  revision: Revision,
  extent: Extent,
  only: readonly string[] = [CodeActionKind.Empty],
): CodeAction[] {
  if (!only.includes(CodeActionKind.QuickFix) && !only.includes(CodeActionKind.Empty)) return [];
  return within(revision.notes, revision, extent).flatMap((note) =>
    note.fixes.map((fix) => ({
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(revision, note)],
      edit: { changes: { [revision.text.uri]: [revision.textEditOf(fix)] } },
    })),
  );
}

export function rankHints(revision: Revision, extent: Extent): InlayHint[] {
  return within(revision.marks, revision, extent)
    .filter((mark) => mark.kind === 'rank')
    .map(({ to, rank }) => ({
      position: revision.text.positionAt(to),
      label: `rank ${rank ?? '∞'}`,
      paddingLeft: true,
    }));
}
