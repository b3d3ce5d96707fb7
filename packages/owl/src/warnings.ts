// Says what was not read, so that nothing is left out in silence.
import { groupBy } from '@klm/common';
import type { Diagnostic } from '@klm/syntax';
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

function ofImports(imports: readonly string[]): Diagnostic {
  const shown = imports
    .slice(0, IMPORTS_SHOWN)
    .map((iri) => `<${iri}>`)
    .join(', ');
  const more = imports.length > IMPORTS_SHOWN ? ` and ${imports.length - IMPORTS_SHOWN} more` : '';
  return warning(
    'unread-import',
    `An import is never fetched, so this is not read: ${shown}${more}. To include it, merge the ontologies into one file.`,
  );
}

export function warningsOf(
  sorting: Sorting,
  leftOut: readonly LeftOutAxiom[],
  imports: readonly string[],
): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  if (leftOut.length > 0) warnings.push(ofLeftOut(leftOut));
  if (imports.length > 0) warnings.push(ofImports(imports));
  if (sorting.hasAssertions)
    warnings.push(warning('ontology', 'Assertions about individuals are not read.'));
  if (sorting.read.some(({ word, isMarked }) => isMarked && word !== 'SubClassOf')) {
    const message =
      'Only a subclass axiom can be defeasible. The others that are marked so are read as strict.';
    warnings.push(warning('ontology', message));
  }
  return warnings;
}
