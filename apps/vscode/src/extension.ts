import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const module = context.asAbsolutePath('dist/server/klm.js');
  const server = { module, args: ['lsp'], transport: TransportKind.stdio };
  client = new LanguageClient('klm', 'KLM', server, { documentSelector: [{ language: 'klm' }] });
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
