import type { ClosureName, Statement } from '@klm/syntax';
import { expectationLine } from '@klm/syntax/internal';
import { BaseDocument } from './document.js';
import type { Range } from './places.js';

export interface Edit extends Range {
  readonly insert: string;
}

const insertion = (at: number, insert: string): Edit => ({ from: at, to: at, insert });
const lineEndOf = ({ text }: BaseDocument): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

/** The text after some edits, which are in source order. */
function edited(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map(
    ({ from, insert }, at) => text.slice(edits[at - 1]?.to ?? 0, from) + insert,
  );
  return pieces.join('') + text.slice(edits.at(-1)?.to ?? 0);
}

/** Adds a statement next to another, in the way that the document is laid out. */
export function statementEdit(document: BaseDocument, text: string, beside: Statement): Edit {
  const { from } = document.rangeOf(beside);
  const line = document.places.line(beside.line);
  const [indent] = /^[ \t]*/.exec(document.text.slice(line.from, line.to))!;
  const newLine = lineEndOf(document) + indent;
  if (document.layout === 'lines') return insertion(line.to, newLine + text);
  if (document.layout === 'array') return insertion(from, `${text}",${newLine}"`);
  return insertion(from, `${text},${newLine}`);
}

/** Appends a line that holds a query to its answer under a closure. Throws if none can. */
export function expectationEdit(
  document: BaseDocument,
  query: Statement,
  entailed: boolean,
  closure: ClosureName,
): Edit {
  const { text, base, layout } = document;
  if (layout !== 'lines') {
    throw new Error('Expectations need a base with one statement on each line, and no braces.');
  }
  if (base.closure && base.closure !== closure) {
    throw new Error(`The base's closure line says ${base.closure}, so choose that closure first.`);
  }
  const line = expectationLine(query, entailed);
  if (line === undefined) {
    throw new Error('An expectation cannot spell an atom of this query. Rename the atom first.');
  }
  if (base.expectations?.some((known) => known.text === line)) {
    throw new Error('The base has this expectation already.');
  }
  const needsClosure = !base.closure && closure !== 'rational';
  const lines = [...(needsClosure ? [`closure ${closure}`] : []), line, ''];
  const { end } = document.places;
  if (end > 0 && !/[\r\n]/.test(text.charAt(end - 1))) lines.unshift('');
  return insertion(end, lines.join(lineEndOf(document)));
}

/** Renames an atom everywhere. Throws unless the result is the same base but for that name. */
export function renameEdits(document: BaseDocument, atom: string, written: string): Edit[] {
  const name = written.normalize('NFC');
  const faultsOf = ({ base }: BaseDocument): number =>
    base.diagnostics.filter((d) => d.severity === 'error' && d.code !== 'several-blocks').length;
  if (faultsOf(document) > 0) {
    throw new Error('Fix the errors first: a line that cannot be read may use this atom.');
  }
  if (name !== atom && document.uses.some((use) => use.atom === name)) {
    throw new Error(`The atom ${name} exists already, and the two would become one.`);
  }
  const uses = document.uses.filter((use) => use.atom === atom);
  const edits = uses.map(({ from, to }) => ({ from, to, insert: name }));

  const after = new BaseDocument(edited(document.text, edits), document.options);
  const expected = document.uses.map((use) => (use.atom === atom ? name : use.atom));
  const isSame =
    after.uses.length === expected.length &&
    after.uses.every((use, at) => use.atom === expected[at]) &&
    after.base.statements.length === document.base.statements.length;
  if (isSame && faultsOf(after) === 0) return edits;
  throw new Error(`"${name}" cannot name an atom here. A name has letters, digits and "_".`);
}
