// What can be said of names. It needs the parser alone, so no reasoning holds it up.
import { complete, renameEdits, type AtomUse } from '@klm/editing';
import {
  CompletionItemKind,
  LSPErrorCodes,
  ResponseError,
  SymbolKind,
} from 'vscode-languageserver/node';
import type { CompletionList, DocumentSymbol, Location } from 'vscode-languageserver/node';
import type { Position, WorkspaceEdit } from 'vscode-languageserver/node';
import type { Revision } from './revision.js';

const KINDS = {
  name: CompletionItemKind.Variable,
  value: CompletionItemKind.Value,
  keyword: CompletionItemKind.Keyword,
};

export function useAt(revision: Revision, position: Position): AtomUse | undefined {
  return revision.document.useAt(revision.offsetAt(position));
}

/** @param trigger - The character that made the editor ask, if the user did not. */
export function completions(
  revision: Revision,
  position: Position,
  trigger?: string,
): CompletionList {
  const { text, vocabulary } = revision.document;
  const to = revision.offsetAt(position);
  const line = text.slice(revision.offsetAt({ ...position, character: 0 }), to);
  const { typed, words, isCut } = complete(line, vocabulary);
  // An editor may have closed a quotation mark as it was typed.
  const opening = line.charAt(line.length - typed);
  const closing = Number(/["']/.test(opening) && text[to] === opening);
  // After a space, only a list of values is worth opening unasked.
  const wanted = trigger === ' ' ? words.filter(({ kind }) => kind === 'value') : words;
  const items = wanted.map(({ label, kind, detail }, place) => ({
    sortText: String(place).padStart(4, '0'),
    label,
    kind: KINDS[kind],
    detail,
    textEdit: revision.textEditOf({ from: to - typed, to: to + closing, insert: label }),
  }));
  return { isIncomplete: isCut, items };
}

function declarationAt(revision: Revision, position: Position): AtomUse | undefined {
  const { document } = revision;
  const use = useAt(revision, position);
  return use && document.kind === 'rule-set' ? document.declaredAt(use.atom) : undefined;
}

export function declaration(revision: Revision, position: Position): Location | null {
  const use = declarationAt(revision, position);
  return use ? { uri: revision.text.uri, range: revision.extentOf(use) } : null;
}

export function references(
  revision: Revision,
  position: Position,
  withDeclaration = true,
): Location[] {
  const atom = useAt(revision, position)?.atom;
  const unwanted = withDeclaration ? undefined : declarationAt(revision, position);
  return revision.document.uses
    .filter((use) => use.atom === atom && use !== unwanted)
    .map((use) => ({ uri: revision.text.uri, range: revision.extentOf(use) }));
}

/** The decisions of a rule set. */
export function outline(revision: Revision): DocumentSymbol[] {
  const { document } = revision;
  return (document.kind === 'rule-set' ? document.outline() : []).map((entry) => ({
    name: entry.name,
    detail: entry.detail,
    kind: SymbolKind.Function,
    range: revision.extentOf(entry),
    selectionRange: revision.extentOf(entry.at),
  }));
}

export function rename(revision: Revision, position: Position, name: string): WorkspaceEdit {
  try {
    const use = useAt(revision, position);
    if (!use) throw new Error('There is no atom here.');
    const edits = renameEdits(revision.document, use.atom, name);
    return { changes: { [revision.text.uri]: edits.map((edit) => revision.textEditOf(edit)) } };
  } catch (error) {
    throw new ResponseError(LSPErrorCodes.RequestFailed, (error as Error).message);
  }
}
