// The tokens of one statement, which may go on over several lines.
import type { Scanner } from '@klm/lexing';
import type { Token } from 'antlr4ng';
import { RulesParser } from '../generated/RulesParser.js';
import { keywordAt, RULE_KEYWORDS } from '../text/keywords.js';

const { AND, OR, TYPICALLY, IMPLIES, OPEN, CLOSE, NEWLINE, EOF } = RulesParser;

/**
 * A statement goes on inside a bracket, and after `&&`, `||`, `|~` and `=>`. If it meets a keyword or
 * the end of the text first, it is its first line alone, so that a slip costs only that line.
 *
 * @returns Its tokens, and then the line end or the end of the text.
 */
export function tokensOfStatement(scanner: Scanner, text: string): Token[] {
  const tokens: Token[] = [];
  let firstLine: Token[] | undefined;
  let depth = 0;
  for (;;) {
    const token = scanner.next();
    const { type } = token;
    const last = tokens.at(-1);
    if (type !== NEWLINE && type !== EOF) {
      const startsLine = firstLine && token.line > last!.line;
      if (startsLine && keywordAt(text, token.start, RULE_KEYWORDS)) return firstLine!;
      if (type === OPEN) depth++;
      if (type === CLOSE) depth--;
      tokens.push(token);
      continue;
    }
    const goesOn = depth > 0 || (last && [AND, OR, TYPICALLY, IMPLIES].includes(last.type));
    if (!goesOn) {
      tokens.push(token);
      return tokens;
    }
    firstLine ??= [...tokens, token];
    if (type === EOF) return firstLine;
  }
}

/** Some tokens as one line, without the comments and the line ends between them. */
export function textOfTokens(tokens: readonly Token[], text: string): string {
  let joined = '';
  let start = tokens[0]!.start;
  for (const [at, token] of tokens.entries()) {
    const next = tokens[at + 1];
    if (next?.line === token.line) continue;
    joined += text.slice(start, token.stop + 1);
    if (!next) break;
    if (text[token.start] !== '(' && text[next.start] !== ')') joined += ' ';
    start = next.start;
  }
  return joined;
}
