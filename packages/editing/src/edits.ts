import type { ClosureName, Statement } from '@klm/syntax';
import { expectationLine } from '@klm/syntax/internal';
import type { BaseDocument } from './document.js';
import type { Range } from './places.js';
import type { ReadText } from './read-text.js';

export interface Edit extends Range {
  readonly insert: string;
}

const insertion = (at: number, insert: string): Edit => ({ from: at, to: at, insert });

/** Adds lines at the end of a text. */
export function appendEdit(
  { text, places: { end }, lineEnd }: ReadText,
  lines: readonly string[],
): Edit {
  const isOpen = end > 0 && !/[\r\n]/.test(text.charAt(end - 1));
  return insertion(end, (isOpen ? lineEnd : '') + lines.map((line) => line + lineEnd).join(''));
}

/** Adds a statement next to another, in the way that the document is laid out. */
export function statementEdit(document: BaseDocument, text: string, beside: Statement): Edit {
  const { from } = document.rangeOf(beside);
  const line = document.places.line(beside.line);
  const [indent] = /^[ \t]*/.exec(document.text.slice(line.from, line.to))!;
  const newLine = document.lineEnd + indent;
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
  const { base, layout } = document;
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
  return appendEdit(document, needsClosure ? [`closure ${closure}`, line] : [line]);
}
