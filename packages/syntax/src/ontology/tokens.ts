import type { Scanner, TokenSource } from '@klm/lexing';
import type { Token } from 'antlr4ng';
import { KlmParser } from '../generated/KlmParser.js';
import { keywordAt, KEYWORDS } from '../text/keywords.js';
import { LABEL, PROTEGE_WORDS, QUANTIFIED } from './words.js';

/**
 * Gives the tokens of an ontology the types that depend on what is around them. A plain base never
 * comes through here, so there each of these words stays a name.
 */
export function ontologyTokens(scanner: Scanner, text: string): TokenSource {
  const label = new RegExp(LABEL, 'y');
  const quantified = new RegExp(QUANTIFIED, 'uy');
  let previous = KlmParser.NEWLINE;

  function isRole(token: Token): boolean {
    quantified.lastIndex = token.stop + 1;
    if (!quantified.test(text)) return false;
    return previous !== KlmParser.NEWLINE || keywordAt(text, token.start, KEYWORDS) === undefined;
  }

  function retype(token: Token): void {
    label.lastIndex = token.start;
    if (token.type === KlmParser.UNKNOWN && label.test(text)) {
      token.stop = label.lastIndex - 1;
      scanner.skipTo(label.lastIndex);
      token.type = isRole(token) ? KlmParser.ROLE : KlmParser.LABEL;
    } else if (previous === KlmParser.ROLE) token.type = KlmParser.QUANTIFIER;
    else if (token.type === KlmParser.NAME) {
      const word = PROTEGE_WORDS.get(text.slice(token.start, token.stop + 1));
      if (word) token.type = KlmParser[word];
      else if (isRole(token)) token.type = KlmParser.ROLE;
    }
  }

  return {
    lexer: scanner.lexer,
    next() {
      const token = scanner.next();
      retype(token);
      previous = token.type;
      return token;
    },
  };
}
