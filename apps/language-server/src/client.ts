// Says things in the form that one editor has said it understands.
import { CodeActionKind, MarkupKind, TextDocumentSyncKind } from 'vscode-languageserver/node';
import type { ClientCapabilities, CodeAction, Command } from 'vscode-languageserver/node';
import type {
  DocumentSymbol,
  Hover,
  ServerCapabilities,
  SymbolInformation,
} from 'vscode-languageserver/node';
import { TOKEN_TYPES } from './tokens.js';

/** The command that makes a fix, for an editor that cannot take the edit itself. */
export const APPLY_FIX = 'klm.applyFix';

/** A Markdown block that shows its text as it is. */
function fenced(text: string): string {
  const runs = text.match(/`+/g) ?? [];
  const fence = '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), 3));
  return `${fence}\n${text}\n${fence}`;
}

export class Client {
  constructor(private readonly can: ClientCapabilities) {}

  get #takesEdits(): boolean {
    return this.can.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
  }

  /** What the server offers this editor. */
  get offer(): ServerCapabilities {
    const preparesRename = this.can.textDocument?.rename?.prepareSupport === true;
    return {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
      codeActionProvider: this.#takesEdits ? { codeActionKinds: [CodeActionKind.QuickFix] } : true,
      completionProvider: { triggerCharacters: ['=', '(', ' ', "'"] },
      declarationProvider: true,
      definitionProvider: true,
      documentSymbolProvider: true,
      ...(!this.#takesEdits && { executeCommandProvider: { commands: [APPLY_FIX] } }),
      hoverProvider: true,
      inlayHintProvider: true,
      referencesProvider: true,
      renameProvider: preparesRename ? { prepareProvider: true } : true,
      semanticTokensProvider: {
        legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [] },
        full: true,
      },
    };
  }

  actions(fixes: CodeAction[]): CodeAction[] | Command[] {
    if (this.#takesEdits) return fixes;
    if (!this.can.workspace?.applyEdit) return [];
    return fixes.map(({ title, edit }) => ({ title, command: APPLY_FIX, arguments: [edit] }));
  }

  symbols(uri: string, symbols: DocumentSymbol[]): DocumentSymbol[] | SymbolInformation[] {
    if (this.can.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols;
    return symbols.map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
  }

  /** Nothing in the text is taken for markup. */
  hover(value: string): Hover {
    const formats = this.can.textDocument?.hover?.contentFormat ?? [];
    if (formats.includes(MarkupKind.PlainText)) {
      return { contents: { kind: MarkupKind.PlainText, value } };
    }
    if (formats.includes(MarkupKind.Markdown)) {
      return { contents: { kind: MarkupKind.Markdown, value: fenced(value) } };
    }
    return { contents: { language: 'text', value } };
  }
}
