// Completion, references and rename. They need the parser alone, so no reasoning holds them up.
import { renameEdits, type AtomUse } from '@klm/editing';
import { CompletionItemKind, LSPErrorCodes, ResponseError } from 'vscode-languageserver/node';
import type { CompletionList, Location, Position, WorkspaceEdit } from 'vscode-languageserver/node';
import type { Revision } from './revision.js';

const MAX_COMPLETIONS = 200;
const MAX_NAME = 200;
const TYPED = /(?:[\p{L}\p{N}\p{M}_][\p{L}\p{N}\p{M}_.-]*)?$/u;

export function useAt(revision: Revision, position: Position): AtomUse | undefined {
  return revision.document.useAt(revision.offsetAt(position));
}

export function completions(revision: Revision, position: Position): CompletionList {
  const { text, uses, base } = revision.document;
  const to = revision.offsetAt(position);
  const before = text.slice(revision.offsetAt({ ...position, character: 0 }), to);
  const isProse = /#|\/\/|^\s*phrase\s.*["“]/.test(before);
  const [typed] = TYPED.exec(before.slice(-MAX_NAME))!;
  const from = to - typed.length;
  // The name that is being typed is an atom too, but only counts if it is used elsewhere.
  const names = new Set(uses.filter((use) => use.from !== from).map(({ atom }) => atom));
  const wanted = typed.normalize('NFC').toLowerCase();
  const found = isProse ? [] : [...names].filter((name) => name.toLowerCase().startsWith(wanted));
  const phrases = new Map(base.phrases?.map(({ atom, holds }) => [atom, holds]));
  const items = found.slice(0, MAX_COMPLETIONS).map((label) => ({
    label,
    kind: CompletionItemKind.Variable,
    detail: phrases.get(label),
    textEdit: revision.textEditOf({ from, to, insert: label }),
  }));
  return { isIncomplete: found.length > items.length, items };
}

export function references(revision: Revision, position: Position): Location[] {
  const atom = useAt(revision, position)?.atom;
  return revision.document.uses
    .filter((use) => use.atom === atom)
    .map((use) => ({ uri: revision.text.uri, range: revision.extentOf(use) }));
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
