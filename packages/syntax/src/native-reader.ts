import { adviseOnNative } from './advice.js';
import { KlmLexer } from './generated/KlmLexer.js';
import { KlmParser } from './generated/KlmParser.js';
import { Reader, type Reading } from './reader.js';
import { Scanner } from './scanner.js';
import type { Span } from './source-text.js';
import type { Statement } from './statement.js';
import { StringStream } from './streams.js';

/**
 * Reads one statement per line.
 *
 * @param readOther - Offered each line that this grammar refuses, by its first token and the offset
 *   of its end. It returns the line's statements if it takes the line on.
 */
export function readNative(
  reading: Reading,
  readOther?: (first: Span, end: number) => Statement[] | undefined,
): Statement[] {
  const { source, builder, deadline } = reading;
  const scanner = new Scanner(new KlmLexer(new StringStream(source.text)), source.text);
  const reader = new Reader(reading, scanner, (tokens) => new KlmParser(tokens), adviseOnNative);
  const { tokens, parser } = reader;
  const statements: Statement[] = [];

  const readLine = (): void => {
    const body = parser.statementLine()._body;
    if (!body) return;
    const first = body.start!;
    statements.push(builder.finish(first, source.text.slice(first.start, body.stop!.stop + 1)));
  };

  while (!tokens.atEnd && !source.stopped) {
    const first = tokens.current;
    if (first.line % 1024 === 1) deadline.at('reading', first.start, source.text.length);
    const fault = reader.attempt(readLine);
    if (!fault) continue;
    const newline = source.text.indexOf('\n', first.start);
    const other = readOther?.(first, newline < 0 ? source.text.length : newline);
    if (other) for (const statement of other) statements.push(statement);
    else source.error(fault);
    while (!source.stopped && !tokens.atEnd && tokens.current.line === first.line) tokens.consume();
  }
  return statements;
}
