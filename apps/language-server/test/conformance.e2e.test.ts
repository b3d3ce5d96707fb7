// What LSP 3.17 asks of any server.
import { describe, expect, onTestFinished, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-jsonrpc/node';
import { openEditor, startServer } from './client.js';

const textDocument = { uri: 'file:///rules/base.klm' };
const position = { line: 0, character: 1 };
const codeOf = (request: Promise<unknown>) =>
  request.then(
    () => 'served',
    ({ code }) => code,
  );

async function open(text: string, options = {}) {
  const editor = await openEditor(text, options);
  onTestFinished(async () => expect(await editor.close()).toBe(0));
  return editor;
}

test('only the time between initialize and shutdown is served', async () => {
  const { connection, ended } = startServer();
  connection.listen();
  const references = () =>
    codeOf(connection.sendRequest('textDocument/references', { textDocument, position }));
  const initialize = () => codeOf(connection.sendRequest('initialize', { capabilities: {} }));
  const didOpen = () =>
    connection.sendNotification('textDocument/didOpen', {
      textDocument: { ...textDocument, languageId: 'klm', version: 1, text: 'a |~ b' },
    });
  await didOpen();
  expect(await references()).toBe(-32002);
  expect(await codeOf(connection.sendRequest('no/such'))).toBe(-32002);
  expect([await initialize(), await initialize()]).toEqual(['served', -32600]);
  // The file that was opened too early is not known.
  expect(await references()).toBe(-32803);
  await didOpen();
  expect(await references()).toBe('served');
  await connection.sendRequest('shutdown');
  expect(await references()).toBe(-32600);
  await connection.sendNotification('exit');
  expect(await ended).toEqual([0, null]);
});

test.each(['hover', 'references', 'inlayHint'])('a cancelled %s is not served', async (method) => {
  const editor = await open('bird |~ fly');
  const source = new CancellationTokenSource();
  const params = { textDocument, position, range: editor.whole() };
  // Both messages wait in the pipe until the server goes on.
  editor.child.kill('SIGSTOP');
  const request = editor.connection.sendRequest(`textDocument/${method}`, params, source.token);
  source.cancel();
  await editor.connection.sendNotification('$/setTrace', { value: 'off' });
  await editor.connection.sendNotification('$/setTrace', { value: 'off' });
  editor.child.kill('SIGCONT');
  expect(await codeOf(request)).toBe(-32800);
});

describe('what the editor asks for', () => {
  const TYPO = 'bird * small |~ fly';
  const actions = (editor, only?: string[]) =>
    editor.ask('codeAction', { range: editor.whole(), context: { diagnostics: [], only } });

  test('only the kinds of action that it names', async () => {
    const editor = await open(TYPO);
    const kinds = [undefined, ['quickfix'], ['source.organizeImports'], ['quickfix.other']];
    const found = await Promise.all(kinds.map((only) => actions(editor, only)));
    expect(found.map(({ length }) => length)).toEqual([1, 1, 0, 0]);
  });

  test('a command, if it takes no edit in an action', async () => {
    const editor = await open(TYPO, { capabilities: { workspace: { applyEdit: true } } });
    editor.connection.onRequest('workspace/applyEdit', async ({ edit }) => {
      await editor.apply(edit);
      return { applied: true };
    });
    const [command] = await actions(editor);
    await editor.connection.sendRequest('workspace/executeCommand', command);
    expect(editor.text()).toBe('bird && small |~ fly');
    expect(editor.offer.renameProvider).toBe(true);
  });

  test.each([
    [['markdown'], { kind: 'markdown', value: expect.stringMatching(/^````\n.*```.*\n````$/s) }],
    [undefined, { language: 'text', value: expect.stringContaining('```') }],
  ])('a hover in the formats %j', async (contentFormat, contents) => {
    const capabilities = { textDocument: { hover: { contentFormat } } };
    const editor = await open('bird |~ fly\nphrase fly "it ``` flies" "it walks"', {
      capabilities,
    });
    expect(await editor.ask('hover', { position })).toEqual({ contents });
  });
});

test.each([
  'a |~ b',
  'signature\na,b\nconditionals\nother{(b|a)}',
  'signature\na,b\nconditionals\nfirst{(b|a),(a|b)}\nconditionals\nmine{(b|a)}',
])('--block counts only in a file that has that block: %j', async (text) => {
  const editor = await open(text, { flags: ['--block', 'mine'] });
  expect(await editor.ask('inlayHint', { range: editor.whole() })).toHaveLength(1);
  expect(await editor.diagnostics(() => true)).toEqual([]);
  const edit = await editor.ask('rename', {
    position: editor.at(/a[ ,]/.exec(text)![0]),
    newName: 'z',
  });
  expect(Object.keys(edit.changes)).toHaveLength(1);
});
