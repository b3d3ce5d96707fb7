import { Scanner, StringStream } from '@klm/lexing';
import type { TokenSource } from '@klm/lexing';
import { adviseOnDirective, adviseOnKeyword, asDenial } from '../directives/advice.js';
import { DirectiveReader } from '../directives/reader.js';
import type { Statement } from '../formulas/statement.js';
import type { Atom } from '../formulas/tree.js';
import { KlmLexer } from '../generated/KlmLexer.js';
import { KlmParser } from '../generated/KlmParser.js';
import { adviseOnNative, COMMA_ADVICE } from '../parsing/formula-advice.js';
import type { Surroundings } from '../parsing/formula-advice.js';
import { Reader } from '../parsing/token-reader.js';
import type { Reading } from '../parsing/token-reader.js';
import { bracketedAt } from '../text/bracketed.js';
import { withoutComments } from '../text/format.js';
import { keywordAt, KEYWORDS, RULE_KEYWORDS } from '../text/keywords.js';
import { LIMITS, tooManyStatements } from '../text/limits.js';
import { Fault } from '../text/source-text.js';
import type { Span } from '../text/source-text.js';
import { readClkrLine } from './clkr/reader.js';
import { standsAlone, warnOfComma } from './commas.js';
import type { Placed } from './commas.js';
import { readAmongConditionals, warnOfSpacedTwiddle } from './conditional-base.js';
import type { InBrackets } from './conditional-base.js';
import { joinLines } from './joined-lines.js';
import type { Content } from './tree.js';

/** How a language that has the lines of a base differs from it. */
export interface Dialect {
  /** The words that start a directive. */
  readonly keywords: readonly string[];
  readonly isOntology: boolean;
  readonly tokensOf: (scanner: Scanner, text: string) => TokenSource;
  readonly advise: (surroundings: Surroundings) => Fault;
}

const PLAIN: Dialect = {
  keywords: KEYWORDS,
  isOntology: false,
  tokensOf: (scanner) => scanner,
  advise: adviseOnNative,
};

/** Reads lines of statements, or one set of them in braces. */
export class BaseReader {
  protected readonly reader: Reader<KlmParser>;
  readonly #statements: Statement[] = [];
  readonly #inBrackets: InBrackets[] = [];

  protected readonly directives: DirectiveReader;

  /** @param isSet - Whether the input starts with a brace. */
  constructor(
    protected readonly reading: Reading,
    protected readonly role: 'base' | 'queries',
    private readonly isSet: boolean,
    private readonly dialect = PLAIN,
  ) {
    const { text } = reading.source;
    this.directives = new DirectiveReader(reading.source, dialect.isOntology);
    const scanner = new Scanner(new KlmLexer(new StringStream(text)), text);
    const source = dialect.tokensOf(scanner, text);
    this.reader = new Reader(
      reading,
      isSet ? joinLines(source) : source,
      (tokens) => new KlmParser(tokens),
      dialect.advise,
    );
  }

  read(): Content {
    const { source } = this.reading;
    if (this.isSet) this.#set();
    else this.#lines();
    const statements = this.#statements;
    if (this.role === 'base' && source.errors === 0) {
      readAmongConditionals(statements, this.#inBrackets, source);
    }
    return this.finish(statements);
  }

  protected finish(statements: Statement[]): Content {
    return { statements, ...this.directives.finish(this.reading.builder.atoms) };
  }

  #at(type: number): boolean {
    return this.reader.tokens.current.type === type;
  }

  protected atLineEnd(): boolean {
    if (this.#at(KlmParser.NEWLINE) || this.reader.tokens.atEnd) return true;
    return this.isSet && this.#at(KlmParser.SET_CLOSE);
  }

  protected atTerminator(): boolean {
    return this.#at(KlmParser.COMMA) || this.#at(KlmParser.SEMICOLON) || this.#at(KlmParser.STOP);
  }

  #set(): void {
    const { source } = this.reading;
    const { tokens } = this.reader;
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
    if (this.atTerminator()) tokens.consume();
    if (tokens.atEnd) return;
    const message = this.#atDirective()
      ? this.#misplaced(tokens.current)
      : 'A set in braces is the whole base. Move this inside it, after a comma.';
    source.error(new Fault(tokens.current, message));
  }

  #lines(): void {
    const { source, deadline } = this.reading;
    const { tokens } = this.reader;
    const hasDirectives = this.role === 'base' && !this.isSet;
    const readLine = (): void => {
      if (!hasDirectives || !this.#atDirective()) return this.#line();
      this.directive(tokens.current);
      this.#skipLine();
    };
    while (!source.stopped) {
      while (this.#at(KlmParser.NEWLINE)) tokens.consume();
      if (this.atLineEnd()) return;
      const first = tokens.current;
      const before = this.#statements.length;
      if (before % 1024 === 0) deadline.at('reading', first.start, source.text.length);
      const fault = this.reader.attempt(readLine);
      if (!fault) continue;
      this.#forgetFrom(before);
      const mayBeClkr = !this.isSet && fault.code === 'syntax' && !this.dialect.isOntology;
      const conditionals = mayBeClkr ? readClkrLine(this.reading, first) : undefined;
      const slip = hasDirectives ? this.#adviseOnFirstWord(first, fault) : undefined;
      if (!conditionals) source.error(slip ?? asDenial(source.slice(first), fault));
      for (const conditional of conditionals ?? []) this.add(conditional, first);
      if (!source.stopped) this.#skipLine();
    }
  }

  #adviseOnFirstWord(first: Span, fault: Fault): Fault | undefined {
    const { text } = this.reading.source;
    const keyword = keywordAt(text, first.start, RULE_KEYWORDS);
    if (keyword === undefined) return adviseOnKeyword(text, first, fault, RULE_KEYWORDS);
    if (KEYWORDS.includes(keyword)) return undefined;
    const message = `"${keyword}" starts a line of a rule set, but nothing is decided here. Add a line such as "decide allow".`;
    return new Fault(first, message, 'rule-set');
  }

  #skipLine(): void {
    const { tokens } = this.reader;
    const { line } = tokens.current;
    while (!tokens.atEnd && tokens.current.line === line) tokens.consume();
  }

  #atDirective(): boolean {
    const { start, type } = this.reader.tokens.current;
    if (type === KlmParser.ROLE) return false;
    return keywordAt(this.reading.source.text, start, this.dialect.keywords) !== undefined;
  }

  protected directive(keyword: Span): void {
    const word = this.reading.source.slice(keyword);
    if (word === 'closure') this.directives.closure(keyword);
    else if (word === 'phrase') this.directives.phrase(keyword);
    else this.#expectation(keyword);
  }

  /** The name that a user may have mistyped, where no statement has an atom. */
  protected nameIn(atom: Atom): string {
    return atom.name;
  }

  #expectation(keyword: Span): void {
    const { tokens } = this.reader;
    tokens.consume();
    const { statement, span } = this.#parse();
    this.reading.source.onExtent?.(span, { ...keyword, stop: span.stop });
    // An atom that only a query has is not part of the vocabulary.
    for (const { formula, span: place } of this.reading.builder.takeBackAtoms()) {
      this.directives.mention(this.nameIn(formula), place);
    }
    const terminator = this.atTerminator() ? tokens.current : undefined;
    if (terminator) tokens.consume();
    if (terminator && !this.atLineEnd()) {
      throw new Fault(
        terminator,
        'An expectation is one query on a line of its own. For "and", write "&&".',
      );
    }
    if (!this.atLineEnd()) throw this.reader.fault();
    this.directives.expectation(keyword, statement);
  }

  /** Reads statements between commas, up to the end of the line. */
  #line(): void {
    const { tokens } = this.reader;
    let comma: Span | undefined;
    let previous: Placed | undefined;
    for (;;) {
      const placed = comma || !this.atTerminator() ? this.#statement() : undefined;
      const statement = placed?.statement;
      if (!this.atLineEnd() && !this.atTerminator()) throw this.reader.fault();
      const mayMeanAnd = !this.isSet && !(statement && standsAlone(statement));
      if (comma && mayMeanAnd) throw new Fault(comma, COMMA_ADVICE);
      if (comma) warnOfComma(this.reading.source, previous!, comma, placed!);
      if (this.atLineEnd()) return;

      const terminator = tokens.current;
      tokens.consume();
      if (this.atLineEnd()) return;
      if (terminator.type !== KlmParser.COMMA || !statement) throw this.reader.fault();
      if (mayMeanAnd) throw new Fault(terminator, COMMA_ADVICE);
      comma = terminator;
      previous = placed;
    }
  }

  #statement(): Placed {
    const first = this.reader.tokens.current;
    if (this.#statements.length >= LIMITS.statements) {
      throw new Fault(first, tooManyStatements(), 'limit');
    }
    if (this.#atDirective()) throw new Fault(first, this.#misplaced(first));
    const placed = this.#parse();
    this.add(placed.statement, placed.span);
    return placed;
  }

  /** What to do about a directive that stands where none can. */
  #misplaced(keyword: Span): string {
    const word = this.reading.source.slice(keyword);
    if (this.role === 'queries') return `"${word}" starts a line of a base. Write the query alone.`;
    return this.isSet
      ? adviseOnDirective(word, 'a set in braces')
      : `"${word}" starts a line of its own.`;
  }

  #parse(): Placed {
    const { source, builder } = this.reading;
    const { tokens, parser } = this.reader;
    const first = tokens.current;
    const isConditional = bracketedAt(source.text, first.start) === 'conditional';
    if (isConditional) parser.conditional();
    else parser.expression();
    const last = tokens.previous!;
    const span = { start: first.start, stop: last.stop, line: first.line, column: first.column };
    const written = source.slice(span);
    const text = last.line > first.line ? withoutComments(written).replace(/\s+/g, ' ') : written;
    source.onExtent?.(span, span);
    if (isConditional) warnOfSpacedTwiddle(source, span);
    return { statement: builder.finish(first, text), span };
  }

  protected add(statement: Statement, span: Span): void {
    const index = this.#statements.length;
    if (bracketedAt(statement.text)) this.#inBrackets.push({ index, span });
    this.#statements.push(statement);
  }

  #forgetFrom(index: number): void {
    this.#statements.length = index;
    while ((this.#inBrackets.at(-1)?.index ?? -1) >= index) this.#inBrackets.pop();
  }
}
