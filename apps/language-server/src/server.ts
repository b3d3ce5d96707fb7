import {
  createConnection,
  LSPErrorCodes,
  MarkupKind,
  ResponseError,
} from 'vscode-languageserver/node';
import { TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver/node';
import type { CancellationToken, Hover, Position } from 'vscode-languageserver/node';
import type { ServerCapabilities, TextDocumentIdentifier } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { completions, references, rename, useAt } from './atoms.js';
import { diagnosticOf, quickFixes, rankHints } from './notes.js';
import { Revision, type Settings } from './revision.js';
import { semanticTokens, TOKEN_TYPES } from './tokens.js';

export type { Settings };

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  codeActionProvider: true,
  completionProvider: {},
  hoverProvider: true,
  inlayHintProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  semanticTokensProvider: {
    legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [] },
    full: true,
  },
};

function checkUnchanged(revision: Revision): void {
  if (!revision.isDropped) return;
  throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed.');
}

async function hover(
  revision: Revision,
  position: Position,
  token: CancellationToken,
): Promise<Hover | null> {
  const { document } = revision;
  const offset = revision.offsetAt(position);
  if (!document.expectationAt(offset) && !document.statementAt(offset)) return null;
  const cancelled = new AbortController();
  token.onCancellationRequested(() => cancelled.abort());
  const value = await revision.describe(offset, cancelled.signal);
  checkUnchanged(revision);
  // Plain text, so that nothing in a phrase is taken for markup.
  return value === undefined ? null : { contents: { kind: MarkupKind.PlainText, value } };
}

/** Serves an editor on standard input and output, until it ends the process. */
export function serve(settings: Settings, version: string): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const revisions = new Map<string, Revision>();

  function current({ uri }: TextDocumentIdentifier): Revision {
    const revision = revisions.get(uri);
    if (revision) return revision;
    throw new ResponseError(LSPErrorCodes.RequestFailed, 'This file is not open.');
  }

  function publish(revision: Revision): void {
    const { uri, version } = revision.text;
    const diagnostics = revision.notes.map((note) => diagnosticOf(revision, note));
    void connection.sendDiagnostics({ uri, version, diagnostics });
  }

  documents.onDidChangeContent(({ document }) => {
    revisions.get(document.uri)?.drop();
    revisions.set(document.uri, new Revision(document, settings, publish));
  });
  documents.onDidClose(({ document: { uri } }) => {
    revisions.get(uri)?.drop();
    revisions.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onInitialize(() => ({
    capabilities: CAPABILITIES,
    serverInfo: { name: 'klm', version },
  }));
  connection.onCodeAction(({ textDocument, range }) => quickFixes(current(textDocument), range));
  connection.onHover(({ textDocument, position }, token) =>
    hover(current(textDocument), position, token),
  );
  connection.onCompletion(({ textDocument, position }) =>
    completions(current(textDocument), position),
  );
  connection.onReferences(({ textDocument, position }) =>
    references(current(textDocument), position),
  );
  connection.onPrepareRename(({ textDocument, position }) => {
    const revision = current(textDocument);
    const use = useAt(revision, position);
    return use ? { range: revision.extentOf(use), placeholder: use.atom } : null;
  });
  connection.onRenameRequest(({ textDocument, position, newName }) =>
    rename(current(textDocument), position, newName),
  );
  connection.languages.semanticTokens.on(({ textDocument }) =>
    semanticTokens(current(textDocument)),
  );
  connection.languages.inlayHint.on(async ({ textDocument, range }) => {
    const revision = current(textDocument);
    await revision.ranked;
    checkUnchanged(revision);
    return rankHints(revision, range);
  });

  documents.listen(connection);
  connection.listen();
}
