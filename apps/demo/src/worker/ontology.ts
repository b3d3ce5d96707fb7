import { check } from '@klm/justification';
import type { EmptyClass, Reasoner } from '@klm/justification';
import { ParseError } from '@klm/syntax';
import { budget, report } from './problem.js';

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

export function emptyClasses(reasoner: Reasoner): void {
  const findings = check<EmptyClass>(reasoner, budget);
  report({
    kind: 'empties',
    classes: findings.filter((finding) => finding.kind === 'empty-class'),
    contradiction: findings.find(({ kind }) => kind === 'contradiction')?.statements,
    isPartial: reasoner.caveat !== undefined,
  });
}
