import { tokensOf, type TokenKind } from '@klm/editing';
import { SemanticTokensBuilder, type SemanticTokens } from 'vscode-languageserver/node';
import type { Revision } from './revision.js';

export const TOKEN_TYPES = [
  'variable',
  'comment',
  'string',
  'keyword',
  'operator',
  'number',
] as const;

function typeOf(kind: TokenKind): number {
  if (kind === 'name') return TOKEN_TYPES.indexOf('variable');
  return TOKEN_TYPES.indexOf(kind === 'constant' ? 'keyword' : kind);
}

export function semanticTokens({ document, text }: Revision): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const state = { inComment: false };
  // An atom can be spelt as a number or a constant is, which only the parser can tell.
  const atoms = new Set(document.uses.map(({ from }) => from));
  for (const [line, content] of document.text.split(/\r\n?|\n/).entries()) {
    const start = text.offsetAt({ line, character: 0 });
    for (const { from, to, kind } of tokensOf(content, state, document.isArray)) {
      builder.push(line, from, to - from, typeOf(atoms.has(start + from) ? 'name' : kind), 0);
    }
  }
  return builder.build();
}
