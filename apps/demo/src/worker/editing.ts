// What the editor shows and does.
import { BaseDocument, expectationEdit, readingNotes, review } from '@klm/editing';
import type { Work } from '../work.js';
import { report, solverFor, type Problem } from './problem.js';

const STAGE_MS = 5000;

/** The editor counts a line end as one unit, however it was written. */
function documentOf({ base, block }: Work): BaseDocument {
  return new BaseDocument(base.replace(/\r\n/g, '\n'), { block: block || undefined });
}

export async function reviewBase(work: Work): Promise<void> {
  const document = documentOf(work);
  const { atoms, closure, diagnostics } = document.base;
  report({ kind: 'read', atoms, closure, diagnostics, notes: readingNotes(document) });
  if (document.hasErrors) return;
  const options = { timeoutMs: STAGE_MS, closure: work.closure, solver: await solverFor(work) };
  for await (const stage of review(document, options)) report({ kind: 'review', ...stage });
}

export function pin(problem: Problem, entailed: boolean): void {
  const { work } = problem;
  const edit = expectationEdit(documentOf(work), problem.requireQuery(), entailed, work.closure);
  report({ kind: 'edit', edit });
}
