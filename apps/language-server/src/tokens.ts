// Semantic tokens. The parser says where the atoms are, and a pattern sorts out what lies between.
import type { Range } from '@klm/editing';
import { SemanticTokensBuilder, type SemanticTokens } from 'vscode-languageserver/node';
import type { Revision } from './revision.js';

export const TOKEN_TYPES = ['variable', 'comment', 'string', 'keyword', 'operator'] as const;

const COMMENT = /(?:#|\/\/).*|\/\*[^]*?(?:\*\/|$)/u;
const STRING = /"(?:[^"\\\r\n]|\\.)*"|“[^”\r\n]*”/u;
const KEYWORD =
  /\b(?:closure +[\w-]+|expect|reject|phrase|signature|conditionals|true|false|Top|Bottom)\b|[|∣][~∼]|~>|[⊤⊥]/u;
const OPERATOR = /<?[=-]>|[!~¬&|∣∧∨^⊕→↔,;+-]/u;
const NOTHING = /(?!)/u;

/** One group for each type after the first. The strings of a JSON array hold statements. */
function patternFor(isArray: boolean): RegExp {
  const parts = [COMMENT, isArray ? NOTHING : STRING, KEYWORD, OPERATOR];
  return new RegExp(parts.map(({ source }) => `(${source})`).join('|'), 'gu');
}

export function semanticTokens(revision: Revision): SemanticTokens {
  const { text, uses, layout } = revision.document;
  const pattern = patternFor(layout === 'array');
  const builder = new SemanticTokensBuilder();

  /** Not every editor takes a token that spans lines. */
  function add({ from, to }: Range, type: number): void {
    for (const { 0: piece, index } of text.slice(from, to).matchAll(/[^\r\n]+/g)) {
      const { line, character } = revision.text.positionAt(from + index);
      builder.push(line, character, piece.length, type, 0);
    }
  }

  function addBetween(start: number, end: number): void {
    for (const match of text.slice(start, end).matchAll(pattern)) {
      const type = match.findLastIndex((group) => group !== undefined);
      add({ from: start + match.index, to: start + match.index + match[0].length }, type);
    }
  }

  let done = 0;
  for (const use of uses) {
    addBetween(done, use.from);
    add(use, TOKEN_TYPES.indexOf('variable'));
    done = use.to;
  }
  addBetween(done, text.length);
  return builder.build();
}
