import { adviseOnNative, COMMA_ADVICE } from './advice.js';
import { adviseOnDirective, adviseOnKeyword, asDenial } from './directive-advice.js';
import { bracketedAt } from './bracketed.js';
import { readClkrLine } from './clkr-reader.js';
import { standsAlone, warnOfComma, type Placed } from './commas.js';
import { readAmongConditionals, warnOfSpacedTwiddle, type InBrackets } from './conditional-base.js';
import { DirectiveReader } from './directive-reader.js';
import { keywordAt, KEYWORDS, RULE_KEYWORDS } from './keywords.js';
import { withoutComments } from './format.js';
import { KlmLexer } from '../generated/KlmLexer.js';
import { KlmParser } from '../generated/KlmParser.js';
import { joinLines } from './joined-lines.js';
import { LIMITS, tooManyStatements } from '../limits.js';
import { adviseOnOntology, ROLE_LINE_SHAPE } from '../ontology/advice.js';
import { roleOf, rolesOf } from '../ontology/atoms.js';
import { ontologyTokens } from '../ontology/tokens.js';
import { ONTOLOGY_KEYWORDS } from '../ontology/words.js';
import { isRestriction } from '../values/name.js';
import { Reader, type Reading } from './reader.js';
import { Scanner } from './scanner.js';
import { Fault, type Span } from './source-text.js';
import type { Directives } from '../values/directives.js';
import type { Statement } from '../values/statement.js';
import { StringStream } from './streams.js';

/** Reads lines of statements, or one set of them in braces. */
export class NativeReader {
  readonly #reader: Reader<KlmParser>;
  readonly #statements: Statement[] = [];
  readonly #inBrackets: InBrackets[] = [];

  readonly #directives: DirectiveReader;
  readonly #keywords: readonly string[];

  /** @param isSet - Whether the input starts with a brace. */
  constructor(
    private readonly reading: Reading,
    private readonly role: 'base' | 'queries',
    private readonly isSet: boolean,
  ) {
    const { text } = reading.source;
    const isOntology = reading.builder.ontology !== undefined;
    this.#directives = new DirectiveReader(reading.source, isOntology);
    this.#keywords = isOntology ? [...KEYWORDS, ...ONTOLOGY_KEYWORDS] : KEYWORDS;
    const scanner = new Scanner(new KlmLexer(new StringStream(text)), text);
    const source = isOntology ? ontologyTokens(scanner, text) : scanner;
    this.#reader = new Reader(
      reading,
      isSet ? joinLines(source) : source,
      (tokens) => new KlmParser(tokens),
      isOntology ? adviseOnOntology : adviseOnNative,
    );
  }

  read(): Directives & { statements: Statement[] } {
    const { source, builder } = this.reading;
    if (this.isSet) this.#set();
    else this.#lines();
    const statements = this.#statements;
    if (this.role === 'base' && source.errors === 0) {
      readAmongConditionals(statements, this.#inBrackets, source);
    }
    if (!builder.ontology) return { statements, ...this.#directives.finish(builder.atoms) };
    const atoms = [...builder.atoms.keys()];
    const roles = rolesOf(statements, atoms);
    const names = new Set([...atoms.filter((atom) => !isRestriction(atom)), ...roles]);
    const ontology = { ...this.#directives.heading, roles };
    return { statements, ...this.#directives.finish(names), ontology };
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
    const message = this.#atDirective()
      ? this.#misplaced(tokens.current)
      : 'A set in braces is the whole base. Move this inside it, after a comma.';
    source.error(new Fault(tokens.current, message));
  }

  #lines(): void {
    const { source, deadline } = this.reading;
    const { tokens } = this.#reader;
    const hasDirectives = this.role === 'base' && !this.isSet;
    const readLine = (): void => {
      if (hasDirectives && this.#atDirective()) this.#directive();
      else this.#line();
    };
    while (!source.stopped) {
      while (this.#at(KlmParser.NEWLINE)) tokens.consume();
      if (this.#atLineEnd()) return;
      const first = tokens.current;
      const before = this.#statements.length;
      if (before % 1024 === 0) deadline.at('reading', first.start, source.text.length);
      const fault = this.#reader.attempt(readLine);
      if (!fault) continue;
      this.#forgetFrom(before);
      const mayBeClkr = !this.isSet && fault.code === 'syntax' && !this.reading.builder.ontology;
      const conditionals = mayBeClkr ? readClkrLine(this.reading, first) : undefined;
      const slip = hasDirectives ? this.#adviseOnFirstWord(first, fault) : undefined;
      if (!conditionals) source.error(slip ?? asDenial(source.slice(first), fault));
      for (const conditional of conditionals ?? []) this.#add(conditional, first);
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
    const { tokens } = this.#reader;
    const { line } = tokens.current;
    while (!tokens.atEnd && tokens.current.line === line) tokens.consume();
  }

  #atDirective(): boolean {
    const { start, type } = this.#reader.tokens.current;
    if (type === KlmParser.ROLE) return false;
    return keywordAt(this.reading.source.text, start, this.#keywords) !== undefined;
  }

  #directive(): void {
    const keyword = this.#reader.tokens.current;
    const word = this.reading.source.slice(keyword);
    if (word === 'closure') this.#directives.closure(keyword);
    else if (word === 'phrase') this.#directives.phrase(keyword);
    else if (word === 'ontology') this.#directives.ontology(keyword);
    else if (word === 'role' || word === 'transitive') this.#roleLine(keyword, word);
    else this.#expectation(keyword);
    this.#skipLine();
  }

  #roleLine(keyword: Span, word: 'role' | 'transitive'): void {
    const { source, builder } = this.reading;
    const { tokens, parser } = this.#reader;
    tokens.consume();
    const fault = this.#reader.attempt(() =>
      word === 'role' ? parser.subrole() : parser.transitive(),
    );
    if (fault?.code === 'unknown-atom') throw fault;
    const span = { ...keyword, stop: tokens.previous!.stop };
    if (this.#atTerminator()) tokens.consume();
    if (fault || !this.#atLineEnd())
      throw new Fault(fault?.span ?? tokens.current, ROLE_LINE_SHAPE);
    source.onExtent?.(span, span);
    this.#add(builder.finish(keyword, source.slice(span)), span);
  }

  #expectation(keyword: Span): void {
    const { tokens } = this.#reader;
    tokens.consume();
    const { statement, span } = this.#parse();
    this.reading.source.onExtent?.(span, { ...keyword, stop: span.stop });
    // An atom that only a query has is not part of the vocabulary.
    for (const [atom, place] of this.reading.builder.takeBackAtoms()) {
      this.#directives.mention(isRestriction(atom) ? roleOf(atom) : atom, place);
    }
    const terminator = this.#atTerminator() ? tokens.current : undefined;
    if (terminator) tokens.consume();
    if (terminator && !this.#atLineEnd()) {
      throw new Fault(
        terminator,
        'An expectation is one query on a line of its own. For "and", write "&&".',
      );
    }
    if (!this.#atLineEnd()) throw this.#reader.fault();
    this.#directives.expectation(keyword, statement);
  }

  /** Reads statements between commas, up to the end of the line. */
  #line(): void {
    const { tokens } = this.#reader;
    let comma: Span | undefined;
    let previous: Placed | undefined;
    for (;;) {
      const placed = comma || !this.#atTerminator() ? this.#statement() : undefined;
      const statement = placed?.statement;
      if (!this.#atLineEnd() && !this.#atTerminator()) throw this.#reader.fault();
      const mayMeanAnd = !this.isSet && !(statement && standsAlone(statement));
      if (comma && mayMeanAnd) throw new Fault(comma, COMMA_ADVICE);
      if (comma) warnOfComma(this.reading.source, previous!, comma, placed!);
      if (this.#atLineEnd()) return;

      const terminator = tokens.current;
      tokens.consume();
      if (this.#atLineEnd()) return;
      if (terminator.type !== KlmParser.COMMA || !statement) throw this.#reader.fault();
      if (mayMeanAnd) throw new Fault(terminator, COMMA_ADVICE);
      comma = terminator;
      previous = placed;
    }
  }

  #statement(): Placed {
    const first = this.#reader.tokens.current;
    if (this.#statements.length >= LIMITS.statements) {
      throw new Fault(first, tooManyStatements(), 'limit');
    }
    if (this.#atDirective()) throw new Fault(first, this.#misplaced(first));
    const placed = this.#parse();
    this.#add(placed.statement, placed.span);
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
    const { tokens, parser } = this.#reader;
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
