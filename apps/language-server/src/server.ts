import { LSPErrorCodes, ResponseError, TextDocuments } from 'vscode-languageserver/node';
import type { CancellationToken, Position, WorkspaceEdit } from 'vscode-languageserver/node';
import type { TextDocumentIdentifier } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { completions, declaration, outline, references, rename, useAt } from './atoms.js';
import { APPLY_FIX, Client } from './client.js';
import { connect, unlessCancelled } from './lifecycle.js';
import { diagnosticOf, quickFixes, rankHints } from './notes.js';
import { Revision, type Settings } from './revision.js';
import { semanticTokens } from './tokens.js';

export type { Settings };

function checkUnchanged(revision: Revision): void {
  if (!revision.isDropped) return;
  throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed.');
}

async function descriptionAt(
  revision: Revision,
  position: Position,
  token: CancellationToken,
): Promise<string | undefined> {
  const { document } = revision;
  const offset = revision.offsetAt(position);
  if (!document.describes(offset)) return undefined;
  const cancelled = new AbortController();
  token.onCancellationRequested(() => cancelled.abort());
  const value = await revision.describe(offset, cancelled.signal);
  checkUnchanged(revision);
  return value;
}

/** Serves an editor on standard input and output, until it ends the process. */
export function serve(settings: Settings, version: string): void {
  const connection = connect();
  const documents = new TextDocuments(TextDocument);
  const revisions = new Map<string, Revision>();
  let client = new Client({});

  /** Makes a handler, which answers for the text as it was when the request came. */
  function about<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (
      revision: Revision,
      params: Params,
      token: CancellationToken,
    ) => Result | Promise<Result>,
  ): (params: Params, token: CancellationToken) => Promise<Result> {
    return (params, token) => {
      const revision = revisions.get(params.textDocument.uri);
      if (!revision) throw new ResponseError(LSPErrorCodes.RequestFailed, 'This file is not open.');
      return unlessCancelled(token, () => answer(revision, params, token));
    };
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

  connection.onInitialize(({ capabilities }) => {
    client = new Client(capabilities);
    return { capabilities: client.offer, serverInfo: { name: 'klm', version } };
  });
  connection.onShutdown(() => revisions.forEach((revision) => revision.drop()));
  connection.onCodeAction(
    about((revision, { range, context }) =>
      client.actions(quickFixes(revision, range, context?.only)),
    ),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_FIX) await connection.workspace.applyEdit(edit as WorkspaceEdit);
  });
  connection.onHover(
    about(async (revision, { position }, token) => {
      const description = await descriptionAt(revision, position, token);
      return description === undefined ? null : client.hover(description);
    }),
  );
  connection.onCompletion(
    about((revision, { position, context }) =>
      completions(revision, position, context?.triggerCharacter),
    ),
  );
  connection.onReferences(
    about((revision, { position, context }) =>
      references(revision, position, context?.includeDeclaration),
    ),
  );
  connection.onDeclaration(about((revision, { position }) => declaration(revision, position)));
  connection.onDefinition(about((revision, { position }) => declaration(revision, position)));
  connection.onDocumentSymbol(
    about((revision) => client.symbols(revision.text.uri, outline(revision))),
  );
  connection.onPrepareRename(
    about((revision, { position }) => {
      const use = useAt(revision, position);
      return use ? { range: revision.extentOf(use), placeholder: use.atom } : null;
    }),
  );
  connection.onRenameRequest(
    about((revision, { position, newName }) => rename(revision, position, newName)),
  );
  connection.languages.semanticTokens.on(about((revision) => semanticTokens(revision)));
  connection.languages.inlayHint.on(
    about(async (revision, { range }) => {
      await revision.ranked;
      checkUnchanged(revision);
      return rankHints(revision, range);
    }),
  );

  documents.listen(connection);
  connection.listen();
}
