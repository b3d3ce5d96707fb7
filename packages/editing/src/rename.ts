import { readDocument, type AnyDocument } from './any-document.js';
import type { Edit } from './edits.js';

/** The text after some edits, which are in source order. */
function edited(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map(
    ({ from, insert }, at) => text.slice(edits[at - 1]?.to ?? 0, from) + insert,
  );
  return pieces.join('') + text.slice(edits.at(-1)?.to ?? 0);
}

const statementsIn = (document: AnyDocument): number =>
  'base' in document ? document.base.statements.length : -1;

/** Renames an atom everywhere. Throws unless the result is the same base but for that name. */
export function renameEdits(document: AnyDocument, atom: string, written: string): Edit[] {
  const name = written.normalize('NFC');
  const faultsOf = ({ diagnostics }: AnyDocument): number =>
    diagnostics.filter((d) => d.severity === 'error' && d.code !== 'several-blocks').length;
  if (faultsOf(document) > 0) {
    throw new Error('Fix the errors first: a line that cannot be read may use this atom.');
  }
  if (name !== atom && document.uses.some((use) => use.atom === name)) {
    throw new Error(`The atom ${name} exists already, and the two would become one.`);
  }
  const uses = document.uses.filter((use) => use.atom === atom);
  const edits = uses.map(({ from, to }) => ({ from, to, insert: name }));

  const after = readDocument(edited(document.text, edits), document.options);
  const expected = document.uses.map((use) => (use.atom === atom ? name : use.atom));
  const isSame =
    after.uses.length === expected.length &&
    after.uses.every((use, at) => use.atom === expected[at]) &&
    statementsIn(after) === statementsIn(document);
  if (isSame && faultsOf(after) === 0) return edits;
  throw new Error(`"${name}" cannot name an atom here. A name has letters, digits and "_".`);
}
