// A small editor that talks to a `klm lsp` process.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { spawn } from '../../../test/support/child-process.js';

const BUILT = [process.execPath, fileURLToPath(new URL('../../cli/dist/klm.js', import.meta.url))];
const uri = 'file:///rules/base.klm';

const CAPABLE = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    hover: { contentFormat: ['markdown', 'plaintext'] },
    rename: { prepareSupport: true },
  },
};

export function startServer({ flags = [], klm: [command, ...words] = BUILT } = {}) {
  const child = spawn(command, [...words, 'lsp', '--stdio', ...flags], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const connection = createMessageConnection(child.stdout, child.stdin);
  return { child, ended, connection };
}

export async function openEditor(text, { capabilities = CAPABLE, ...options } = {}) {
  const { child, ended, connection } = startServer(options);
  const document = TextDocument.create(uri, 'klm', 1, text);
  const published = [];
  let wake = () => {};
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.push(params);
    wake();
  });
  connection.listen();
  const { capabilities: offer } = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities,
  });
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'klm', version: 1, text },
  });

  const ask = (method, params = {}) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params });
  const at = (needle, offset = 0) =>
    document.positionAt(document.getText().indexOf(needle) + offset);
  function change(range, newText) {
    const contentChanges = [{ range, text: newText }];
    TextDocument.update(document, contentChanges, document.version + 1);
    return connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version: document.version },
      contentChanges,
    });
  }

  return {
    child,
    connection,
    offer,
    published,
    ask,
    at,
    change,
    text: (range) => document.getText(range),
    whole: () => ({ start: document.positionAt(0), end: document.positionAt(Infinity) }),
    hover: async (needle) => (await ask('hover', { position: at(needle) }))?.contents.value,
    async apply({ changes }) {
      for (const { range, newText } of changes[uri].toReversed()) await change(range, newText);
    },
    /** Waits for diagnostics of the current text that pass a test. */
    async diagnostics(isEnough = (all) => all.length > 0) {
      for (;;) {
        const latest = published.at(-1);
        if (latest?.version === document.version && isEnough(latest.diagnostics))
          return latest.diagnostics;
        await new Promise((resolve) => (wake = resolve));
      }
    },
    /** Ends the server as an editor would, and gives its exit status. */
    async close() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      const [status] = await ended;
      connection.dispose();
      return status;
    },
  };
}
