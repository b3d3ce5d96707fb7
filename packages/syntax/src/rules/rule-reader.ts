import { RulesLexer } from '../generated/RulesLexer.js';
import { RulesParser } from '../generated/RulesParser.js';
import { COMMA_ADVICE } from '../reading/advice.js';
import { adviseOnKeyword, asDenial } from '../reading/directive-advice.js';
import { DirectiveReader } from '../reading/directive-reader.js';
import { keywordAt, RULE_KEYWORDS } from '../reading/keywords.js';
import { Reader, type Reading } from '../reading/reader.js';
import { Scanner } from '../reading/scanner.js';
import { Fault, type Span } from '../reading/source-text.js';
import { StringStream } from '../reading/streams.js';
import type { Formula } from '../values/formula.js';
import { writeStatement, type Statement } from '../values/statement.js';
import { Comparisons } from './comparisons.js';
import { declarationOf } from './declarations.js';
import { warnOfLetterCase } from './letter-case.js';
import { FollowingFault, Names } from './names.js';
import { Owners } from './owners.js';
import { adviseOnRules } from './rule-advice.js';
import type { DecisionText, Declaration, Line, OnLine, RuleText } from './rule-text.js';
import { writeDeclaration } from './spellings.js';

/** Reads a rule set. Names may be declared anywhere, so their lines are read first. */
export class RuleReader {
  readonly #lexer: RulesLexer;
  readonly #names: Names;
  readonly #comparisons: Comparisons;
  readonly #directives: DirectiveReader;
  readonly #inputs: Declaration[] = [];
  readonly #decisions: DecisionText[] = [];
  readonly #reader: Reader<RulesParser>;
  /** By line: where its statement or declaration stands. */
  readonly #spans = new Map<number, Span>();
  #scanner: Scanner;
  #isDeclaring = true;

  constructor(
    private readonly reading: Reading,
    private readonly onLine?: OnLine,
  ) {
    const { source, builder } = reading;
    this.#lexer = new RulesLexer(new StringStream(source.text));
    this.#scanner = new Scanner(this.#lexer, source.text);
    this.#names = new Names(source);
    this.#comparisons = new Comparisons(source, this.#names);
    this.#directives = new DirectiveReader(source);
    this.#reader = new Reader(
      reading,
      { lexer: this.#lexer, next: () => this.#scanner.next() },
      (tokens) => new RulesParser(tokens),
      (surroundings) => adviseOnRules(surroundings, this.#isDeclaring),
    );
    this.#reader.parser.onComparison = () => builder.operand(this.#comparison());
  }

  read(): Omit<RuleText, 'diagnostics'> {
    const declares = (keyword: string | undefined): boolean =>
      keyword === 'input' || keyword === 'decide';
    this.#eachLine(declares, (keyword, first) => this.#declaration(keyword === 'decide', first));
    this.#isDeclaring = false;
    const comparisons = this.#comparisons.byAtom;
    const owners = new Owners(this.#decisions, comparisons);
    this.#eachLine(
      (keyword) => !declares(keyword),
      (keyword, first) => this.#rule(keyword, first, owners),
    );
    const { expectations = [], phrases = [] } = this.#directives.finish(comparisons);
    const { constraints } = owners;
    const rules = { inputs: this.#inputs, decisions: this.#decisions, constraints, comparisons };
    warnOfLetterCase(rules, this.reading.source, ({ line }) => this.#spans.get(line)!);
    return { ...rules, expectations, phrases };
  }

  #eachLine(
    isWanted: (keyword: string | undefined) => boolean,
    read: (keyword: string | undefined, first: Span) => void,
  ): void {
    const { source, deadline } = this.reading;
    const { tokens } = this.#reader;
    let start = 0;
    for (const [index, text] of source.text.split('\n').entries()) {
      const column = text.search(/[^ ]|$/);
      const place = { start: start + column, stop: start + column, line: index + 1, column };
      start += text.length + 1;
      if (source.stopped) return;
      if (index % 1024 === 0) deadline.at('reading', place.start, source.text.length);
      const keyword = keywordAt(source.text, place.start, RULE_KEYWORDS);
      if (!isWanted(keyword)) continue;
      this.#scanner = new Scanner(this.#lexer, source.text, place);
      tokens.consume();
      tokens.previous = null;
      if (this.#atLineEnd()) continue;
      const first = tokens.current;
      const fault = this.#reader.attempt(() => read(keyword, first));
      if (!fault || fault instanceof FollowingFault) continue;
      const isDeclared = this.#names.get(source.slice(first)) !== undefined;
      const slip = keyword || isDeclared ? undefined : this.#slipOfKeyword(first);
      source.error(slip ?? asDenial(source.slice(first), fault));
    }
  }

  /** A first word that is not declared fails at once, before the word that shows it to be a slip. */
  #slipOfKeyword(first: Span): Fault | undefined {
    const { text } = this.reading.source;
    const start = first.stop + 1 + text.slice(first.stop + 1, first.stop + 200).search(/[^ ]|$/);
    return adviseOnKeyword(text, first, new Fault({ ...first, start }, ''), RULE_KEYWORDS);
  }

  #atLineEnd(): boolean {
    const { tokens } = this.#reader;
    return tokens.atEnd || tokens.current.type === RulesParser.NEWLINE;
  }

  /** The stretch from a token to the last that was read, with which the line must end. */
  #wholeLine(first: Span): Span {
    const { tokens } = this.#reader;
    const span = { ...first, stop: tokens.previous!.stop };
    this.#spans.set(this.reading.source.locate(span).line, span);
    const terminator = tokens.current;
    const { COMMA, SEMICOLON, STOP } = RulesParser;
    if (this.#atLineEnd()) return span;
    const fault = this.#reader.fault();
    if (![COMMA, SEMICOLON, STOP].includes(terminator.type)) throw fault;
    tokens.consume();
    if (this.#atLineEnd()) return span;
    throw fault.message === COMMA_ADVICE
      ? new Fault(terminator, `${COMMA_ADVICE} For several values, write "in (…)".`)
      : fault;
  }

  #lineOf(span: Span): Line {
    const { source } = this.reading;
    return Object.freeze({ line: source.locate(span).line, text: source.slice(span) });
  }

  #declaration(isDecision: boolean, keyword: Span): void {
    const { source } = this.reading;
    const { tokens, parser } = this.#reader;
    tokens.consume();
    const name = source.slice(tokens.current);
    // It counts as broken until its line has been read.
    this.#names.broken.add(name);
    parser.declaration();
    const span = this.#wholeLine(keyword);
    const declaration = declarationOf(
      parser.words,
      isDecision,
      this.#lineOf(span),
      source,
      this.#names,
    );
    this.#names.add(declaration);
    if (isDecision)
      this.#decisions.push({ ...declaration, strict: [], defaults: [], preferences: [] });
    else this.#inputs.push(declaration);
    this.onLine?.(span, () => `${source.slice(keyword)} ${writeDeclaration(declaration)}`);
  }

  #rule(keyword: string | undefined, first: Span, owners: Owners): void {
    const { tokens } = this.#reader;
    if (keyword === 'closure') {
      throw new Fault(
        first,
        'A rule set has no closure: the narrower rule wins, and then "prefer". Take this line out.',
      );
    }
    if (keyword) tokens.consume();
    if (keyword === 'phrase') return this.#phrase(first);
    const statement = this.#statement();
    const span = this.#wholeLine(first);
    if (!keyword) owners.statement(statement, span);
    else if (keyword === 'prefer') owners.preference(statement, this.#lineOf(span), span);
    else this.#directives.expectation(first, statement);
    this.onLine?.(span, () => `${keyword ? `${keyword} ` : ''}${writeStatement(statement)}`);
  }

  #comparison(): Formula {
    const { parser, tokens } = this.#reader;
    const { AND, OR, XOR, IMPLIES, IFF, TYPICALLY, CLOSE } = RulesParser;
    const type = this.#names.get(this.reading.source.slice(parser.words[0]!))?.type;
    const isCutShort = parser.words.length === 1 && type !== undefined && type !== 'boolean';
    // What stands where the sign should be says more of what was meant than the name does.
    const canFollow = [AND, OR, XOR, IMPLIES, IFF, TYPICALLY, CLOSE].includes(tokens.current.type);
    if (isCutShort && !canFollow && !this.#atLineEnd()) throw this.#reader.fault();
    return this.#comparisons.atomOf(parser.words);
  }

  #statement(): Statement {
    const { source, builder } = this.reading;
    const { tokens, parser } = this.#reader;
    const first = tokens.current;
    parser.expression();
    return builder.finish(first, source.slice({ ...first, stop: tokens.previous!.stop }));
  }

  #phrase(keyword: Span): void {
    const { tokens, parser } = this.#reader;
    const first = tokens.current;
    if (first.type !== RulesParser.NAME) return this.#directives.phrase(keyword);
    parser.comparison();
    const { name } = this.#comparisons.atomOf(parser.words);
    this.#directives.clauses(name, { ...first, stop: tokens.previous!.stop });
  }
}
