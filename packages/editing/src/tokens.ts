// The colours of a text. They come from patterns, so a line gets them while it is still being typed.
import { FUNCTION_NAMES } from '@klm/numbers';
import { keywordAt, LABEL, NAME, ONTOLOGY_KEYWORDS, QUANTIFIED } from '@klm/syntax/internal';
import { RULE_KEYWORDS } from '@klm/syntax/internal';
import type { Range } from './places.js';

export type TokenKind =
  'comment' | 'string' | 'keyword' | 'constant' | 'number' | 'name' | 'operator';

export interface Token extends Range {
  readonly kind: TokenKind;
}

/** What one line passes on to the next. */
export interface TokenState {
  inComment: boolean;
}

const LETTER = String.raw`[\p{L}\p{N}\p{M}_]`;
const WORD_END = String.raw`(?![.-]?${LETTER})`;

/** In the order in which they are tried. */
const PATTERNS: Readonly<Record<TokenKind, string>> = {
  comment: String.raw`(?:#|//).*|/\*.*?(?:\*/|$)`,
  string: String.raw`"(?:[^"\\]|\\.)*"|“[^”]*”|(?<!${LETTER})${LABEL}`,
  keyword: [
    '[|∣][~∼]|~>',
    String.raw`(?<=(?:${LETTER}|') +)${QUANTIFIED.replace(' +', '')}`,
    String.raw`(?:signature|conditionals)(?![^\s{])(?! *[|&=~<^-])`,
    String.raw`(?:not +)?in(?= *\()`,
    String.raw`(?:${FUNCTION_NAMES.join('|')})(?= *\()`,
    String.raw`(?<=^ *prefer +)(?:lowest|highest)(?= +(?!in *\()${LETTER})`,
    String.raw`(?<=: *)(?:integer|number|date|text)(?= *(?:$|[=#/"]))`,
    String.raw`(?<=^ *closure +)[\w-]+`,
  ].join('|'),
  constant: `(?:true|false|Top|Bottom)${WORD_END}|[⊤⊥]`,
  number: String.raw`(?<=[=<≠≤≥(,:*/] *|[^=~-]> *|[^ ] +[+-] +)-?\d+(?:[.-]\d+)*${WORD_END}|\d+(?:\.\d+)?(?= *(?:[*+]|/(?![/*])|<(?![=-]>)|- ))`,
  name: NAME,
  operator: String.raw`<?[=-]>|[=!<>]=|&&|\|\||\^\^|[!~¬&|∣∧∨^⊕→↔,;:+*/=<>≠≤≥−-]`,
};

const LINE_KEYWORDS = [...RULE_KEYWORDS, ...ONTOLOGY_KEYWORDS];
const KINDS = Object.keys(PATTERNS) as TokenKind[];
const TOKEN = KINDS.map((kind) => `(${PATTERNS[kind]})`).join('|');

/** @param isArray - Whether the text is a JSON array, whose strings hold statements. */
export function tokensOf(line: string, state: TokenState, isArray = false): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN, 'gu');
  if (state.inComment) {
    const end = line.indexOf('*/');
    state.inComment = end < 0;
    pattern.lastIndex = end < 0 ? line.length : end + 2;
    if (line !== '') tokens.push({ from: 0, to: pattern.lastIndex, kind: 'comment' });
  }
  for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
    const { 0: text, index: from } = match;
    let kind = KINDS[match.findLastIndex((group) => group !== undefined) - 1]!;
    if (kind === 'string' && isArray) {
      pattern.lastIndex = from + 1;
      continue;
    }
    if (kind === 'comment')
      state.inComment = text.startsWith('/*') && !text.slice(2).endsWith('*/');
    const startsLine = tokens.length === 0 || (isArray && line[from - 1] === '"');
    if (startsLine && keywordAt(line, from, LINE_KEYWORDS)) kind = 'keyword';
    tokens.push({ from, to: from + text.length, kind });
  }
  return tokens;
}
