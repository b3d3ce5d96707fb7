import { check, type EmptyClass, type Reasoner } from '@klm/justification';
import { ParseError } from '@klm/syntax';
import { lacksSome, unreadIn } from '../ontology/unread.js';
import { budget, report, type Problem } from './problem.js';

/** The parsers are loaded only for an OWL file. */
export async function readOwlText(source: string, asDefaults: boolean): Promise<void> {
  const { readOwl } = await import('@klm/owl');
  try {
    const { text } = await readOwl(source, { defeasible: asDefaults ? 'subclass' : undefined });
    report({ kind: 'owl', text });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line, message } = error.diagnostics[0]!;
    throw new Error((line > 0 ? `Line ${line}: ` : '') + message, { cause: error });
  }
}

export function emptyClasses({ work }: Problem, reasoner: Reasoner): void {
  const findings = check<EmptyClass>(reasoner, budget);
  report({
    kind: 'empties',
    classes: findings.filter((finding) => finding.kind === 'empty-class'),
    contradiction: findings.find(({ kind }) => kind === 'contradiction')?.statements,
    isPartial: lacksSome(unreadIn(work.base)),
  });
}
