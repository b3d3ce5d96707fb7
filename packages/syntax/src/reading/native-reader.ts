import { adviseOnNative, COMMA_ADVICE } from './advice.js';
import { bracketedAt } from './bracketed.js';
import { readClkrLine } from './clkr-reader.js';
import { readAmongConditionals, warnOfSpacedTwiddle, type InBrackets } from './conditional-base.js';
import { withoutComments } from './format.js';
import { KlmLexer } from '../generated/KlmLexer.js';
import { KlmParser } from '../generated/KlmParser.js';
import { joinLines } from './joined-lines.js';
import { LIMITS, tooManyStatements } from '../limits.js';
import { Reader, type Reading } from './reader.js';
import { Scanner } from './scanner.js';
import { Fault, type Span } from './source-text.js';
import type { Statement } from '../values/statement.js';
import { StringStream } from './streams.js';

/** Whether a comma next to this statement cannot mean "and". */
function standsAlone(statement: Statement): boolean {
  if (statement.kind === 'defeasible' || statement.formula.kind === 'implies') return true;
  return bracketedAt(statement.text) !== undefined;
}

/** Reads lines of statements, or one set of them in braces. */
export class NativeReader {
  readonly #reader: Reader<KlmParser>;
  readonly #statements: Statement[] = [];
  readonly #inBrackets: InBrackets[] = [];

  /** @param isSet - Whether the input starts with a brace. */
  constructor(
    private readonly reading: Reading,
    private readonly isSet: boolean,
  ) {
    const { text } = reading.source;
    const scanner = new Scanner(new KlmLexer(new StringStream(text)), text);
    this.#reader = new Reader(
      reading,
      isSet ? joinLines(scanner) : scanner,
      (tokens) => new KlmParser(tokens),
      adviseOnNative,
    );
  }

  queries(): Statement[] {
    if (this.isSet) this.#set();
    else this.#lines();
    return this.#statements;
  }

  base(): Statement[] {
    const statements = this.queries();
    const { source } = this.reading;
    if (source.errors === 0) readAmongConditionals(statements, this.#inBrackets, source);
    return statements;
  }

  #at(type: number): boolean {
    return this.#reader.tokens.current.type === type;
  }

  #atLineEnd(): boolean {
    if (this.#at(KlmParser.NEWLINE) || this.#reader.tokens.atEnd) return true;
    return this.isSet && this.#at(KlmParser.SET_CLOSE);
  }

  #atTerminator(): boolean {
    return this.#at(KlmParser.COMMA) || this.#at(KlmParser.SEMICOLON) || this.#at(KlmParser.STOP);
  }

  #set(): void {
    const { source } = this.reading;
    const { tokens } = this.#reader;
    const brace = tokens.current;
    if (this.#at(KlmParser.SET_OPEN)) tokens.consume();
    this.#lines();
    if (source.errors > 0) return;
    if (tokens.atEnd) {
      source.error(
        new Fault(brace, 'This brace is never closed. Add a "}" after the last statement.'),
      );
      return;
    }
    tokens.consume();
    if (this.#atTerminator()) tokens.consume();
    if (tokens.atEnd) return;
    const message = 'A set in braces is the whole base. Move this inside it, after a comma.';
    source.error(new Fault(tokens.current, message));
  }

  #lines(): void {
    const { source, deadline } = this.reading;
    const { tokens } = this.#reader;
    const readLine = (): void => this.#line();
    while (!source.stopped) {
      while (this.#at(KlmParser.NEWLINE)) tokens.consume();
      if (this.#atLineEnd()) return;
      const first = tokens.current;
      const before = this.#statements.length;
      if (before % 1024 === 0) deadline.at('reading', first.start, source.text.length);
      const fault = this.#reader.attempt(readLine);
      if (!fault) continue;
      this.#forgetFrom(before);
      const mayBeClkr = !this.isSet && fault.code === 'syntax';
      const conditionals = mayBeClkr ? readClkrLine(this.reading, first) : undefined;
      if (!conditionals) source.error(fault);
      for (const conditional of conditionals ?? []) this.#add(conditional, first);
      const { line } = tokens.current;
      while (!source.stopped && !tokens.atEnd && tokens.current.line === line) tokens.consume();
    }
  }

  /** Reads statements between commas, up to the end of the line. */
  #line(): void {
    const { tokens } = this.#reader;
    let comma: Span | undefined;
    for (;;) {
      const statement = comma || !this.#atTerminator() ? this.#statement() : undefined;
      if (!this.#atLineEnd() && !this.#atTerminator()) throw this.#reader.fault();
      const mayMeanAnd = !this.isSet && !(statement && standsAlone(statement));
      if (comma && mayMeanAnd) throw new Fault(comma, COMMA_ADVICE);
      if (this.#atLineEnd()) return;

      const terminator = tokens.current;
      tokens.consume();
      if (this.#atLineEnd()) return;
      if (terminator.type !== KlmParser.COMMA || !statement) throw this.#reader.fault();
      if (mayMeanAnd) throw new Fault(terminator, COMMA_ADVICE);
      comma = terminator;
    }
  }

  #statement(): Statement {
    const { source, builder } = this.reading;
    const { tokens, parser } = this.#reader;
    const first = tokens.current;
    if (this.#statements.length >= LIMITS.statements) {
      throw new Fault(first, tooManyStatements(), 'limit');
    }
    const isConditional = bracketedAt(source.text, first.start) === 'conditional';
    if (isConditional) parser.conditional();
    else parser.expression();
    const last = tokens.previous!;
    const span = { start: first.start, stop: last.stop, line: first.line, column: first.column };
    const written = source.slice(span);
    const text = last.line > first.line ? withoutComments(written).replace(/\s+/g, ' ') : written;
    const statement = builder.finish(first, text);
    if (isConditional) warnOfSpacedTwiddle(source, span);
    this.#add(statement, span);
    return statement;
  }

  #add(statement: Statement, span: Span): void {
    const index = this.#statements.length;
    if (bracketedAt(statement.text)) this.#inBrackets.push({ index, span });
    this.#statements.push(statement);
  }

  #forgetFrom(index: number): void {
    this.#statements.length = index;
    while ((this.#inBrackets.at(-1)?.index ?? -1) >= index) this.#inBrackets.pop();
  }
}
