// Says what was not read, so that nothing is left out in silence.
import { groupBy } from '@klm/common';
import type { Diagnostic } from '@klm/syntax';
import { importsSentence } from '@klm/syntax/internal';
import { byCodeUnits } from './canonical.js';
import type { LeftOutAxiom, Sorting } from './sorting.js';

const IMPORTS_SHOWN = 5;

function warning(code: Diagnostic['code'], message: string): Diagnostic {
  return { severity: 'warning', code, message, line: 0, column: 0, length: 0, sourceLine: '' };
}

function ofLeftOut(leftOut: readonly LeftOutAxiom[]): Diagnostic {
  const groups = [...groupBy(leftOut, ({ construct }) => construct)];
  groups.sort(([a, some], [b, others]) => others.length - some.length || byCodeUnits(a, b));
  const counts = groups.map(([construct, axioms]) => `${axioms.length} ${construct}`).join(', ');
  const amount = leftOut.length === 1 ? '1 axiom is' : `${leftOut.length} axioms are`;
  return warning('left-out', `${amount} left out, as outside the logic that is read: ${counts}.`);
}

export function warningsOf(
  sorting: Sorting,
  leftOut: readonly LeftOutAxiom[],
  imports: readonly string[],
): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  if (leftOut.length > 0) warnings.push(ofLeftOut(leftOut));
  if (imports.length > 0)
    warnings.push(warning('unread-import', importsSentence(imports, IMPORTS_SHOWN)));
  if (sorting.hasAssertions)
    warnings.push(warning('ontology', 'Assertions about individuals are not read.'));
  if (sorting.read.some(({ word, isMarked }) => isMarked && word !== 'SubClassOf')) {
    const message =
      'Only a subclass axiom can be defeasible. The others that are marked so are read as strict.';
    warnings.push(warning('ontology', message));
  }
  return warnings;
}
