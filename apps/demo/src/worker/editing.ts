// What the editor shows and does.
import { BaseDocument, expectationEdit, readDocument, readingNotes, review } from '@klm/editing';
import type { Work } from '../work.js';
import { report, solverFor, type Problem } from './problem.js';

const STAGE_MS = 5000;

/** The editor counts a line end as one unit, however it was written. */
export const editorText = ({ base }: Work): string => base.replace(/\r\n/g, '\n');

export async function reviewBase(work: Work): Promise<void> {
  const document = readDocument(editorText(work), { block: work.block || undefined });
  const { vocabulary, diagnostics } = document;
  const closure = document.kind === 'rule-set' ? undefined : document.base.closure;
  report({ kind: 'read', vocabulary, closure, diagnostics, notes: readingNotes(document) });
  if (document.hasErrors) return;
  const options = { timeoutMs: STAGE_MS, closure: work.closure, solver: await solverFor(work) };
  for await (const stage of review(document, options)) report({ kind: 'review', ...stage });
}

export function pin(problem: Problem, entailed: boolean): void {
  const { work } = problem;
  const document = new BaseDocument(editorText(work), { block: work.block || undefined });
  const edit = expectationEdit(document, problem.requireQuery(), entailed, work.closure);
  report({ kind: 'edit', edit });
}
