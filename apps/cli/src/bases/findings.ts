import type { EmptyClass, Finding } from '@klm/justification';
import { paint } from '../terminal.js';
import { listed, more } from '../text.js';

const FINDINGS_SHOWN = 50;

export function* findingsText(
  findings: readonly (Finding | EmptyClass)[],
  all?: boolean,
): Generator<string> {
  const shown = all ? findings : findings.slice(0, FINDINGS_SHOWN);
  for (const { kind, message, statements, conflict } of shown) {
    yield* ['', paint('heading', message)];
    if (kind !== 'empty-class') yield* listed(statements, all);
    if (conflict.length > 0) yield* ['It is ruled out by', ...listed(conflict, all)];
  }
  if (shown.length < findings.length) yield* ['', more(findings.length - shown.length)];
}
