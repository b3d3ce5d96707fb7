import type { TokenSource } from '@klm/lexing';
import type { Token } from 'antlr4ng';
import { KlmLexer } from '../generated/KlmLexer.js';
import { KlmParser } from '../generated/KlmParser.js';

/** Inside braces a statement may run over lines. This drops the line ends that do not end one. */
export function joinLines(scanner: TokenSource): TokenSource {
  const { NAME, TRUE, FALSE, NOT, OPEN, CLOSE, NEWLINE, SEMICOLON, STOP } = KlmLexer;
  const { LABEL, ROLE } = KlmParser;
  const endsStatement = [NAME, LABEL, TRUE, FALSE, CLOSE, SEMICOLON, STOP];
  const startsStatement = [NAME, LABEL, ROLE, TRUE, FALSE, OPEN, NOT];
  let previous = NEWLINE;
  let depth = 0;
  let held: Token | undefined;

  function skipLineEnds(): Token {
    const first = scanner.next();
    let token = first;
    while (token.type === NEWLINE) token = scanner.next();
    const separates =
      depth <= 0 && endsStatement.includes(previous) && startsStatement.includes(token.type);
    if (token === first || !separates) return token;
    held = token;
    return first;
  }

  return {
    lexer: scanner.lexer,
    next() {
      const waiting = held;
      held = undefined;
      const token = waiting ?? skipLineEnds();
      if (token.type === OPEN) depth++;
      if (token.type === CLOSE) depth--;
      previous = token.type;
      return token;
    },
  };
}
