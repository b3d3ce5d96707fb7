// The text of an OWL file says in its comments what was not read. They go wherever the text goes, so a
// copy of it, or a link to it, claims no more than the file did.
import type { Unread } from '../directives/tree.js';

const LEFT_OUT = /^# Left out: (.*)/gm;
const IMPORTS = /^# An import is never fetched, so this is not read: (.*)/m;
/** A text may count further imports without naming them. No more than this are taken at its word. */
const MAX_UNNAMED = 10_000;

export function unreadIn(text: string): Unread | undefined {
  const leftOut = Array.from(text.matchAll(LEFT_OUT), ([, axiom]) => axiom!);
  const [, list = ''] = IMPORTS.exec(text) ?? [];
  const named = Array.from(list.matchAll(/<([^<>]*)>/g), ([, iri]) => iri!);
  const [, more = '0'] = /> and (\d+) more\./.exec(list) ?? [];
  const imports = named.concat(Array<string>(Math.min(Number(more), MAX_UNNAMED)).fill(''));
  return leftOut.length + imports.length > 0 ? { leftOut, imports } : undefined;
}

export function leftOutComment(axiom: string): string {
  return `# Left out: ${axiom}`;
}

/** @param most - How many of them it names. */
export function importsSentence(imports: readonly string[], most = Infinity): string {
  const named = imports.filter((iri) => iri !== '').slice(0, most);
  const list = named.map((iri) => `<${iri}>`).join(', ');
  const more = imports.length > named.length ? ` and ${imports.length - named.length} more` : '';
  return `An import is never fetched, so this is not read: ${list}${more}. To include it, merge the ontologies into one file.`;
}
