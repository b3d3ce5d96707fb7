// Runs the grammar's rules on the tokens of one statement at a time.
import { LimitError } from '@klm/common';
import { Scanner, StringStream } from '@klm/lexing';
import type { TokenWindow } from '@klm/lexing';
import type { Token } from 'antlr4ng';
import { RulesLexer } from '../generated/RulesLexer.js';
import { RulesParser } from '../generated/RulesParser.js';
import { COMMA_ADVICE } from '../parsing/formula-advice.js';
import { Reader } from '../parsing/token-reader.js';
import type { Reading } from '../parsing/token-reader.js';
import { Fault } from '../text/source-text.js';
import type { Span } from '../text/source-text.js';
import { adviseOnRules } from './advice.js';
import { textOfTokens, tokensOfStatement } from './statement-tokens.js';
import type { ChainBuilder } from './sums/chain-builder.js';
import type { Line } from './tree.js';

export class LineReader {
  readonly parser: RulesParser;
  readonly tokens: TokenWindow;
  /** Whether the advice on a slip is that for a declaration. */
  isDeclaring = true;
  /** By line: where its statement or declaration stands. */
  readonly spans = new Map<number, Span>();
  readonly #lexer: RulesLexer;
  readonly #reader: Reader<RulesParser>;
  /** The last is a line end, and is given for ever. */
  #queue: readonly Token[];
  #at = 0;

  constructor(
    private readonly reading: Reading,
    readonly chains: ChainBuilder,
  ) {
    const { text } = reading.source;
    this.#lexer = new RulesLexer(new StringStream(text));
    this.#queue = [new Scanner(this.#lexer, text).next()];
    this.#reader = new Reader(
      reading,
      { lexer: this.#lexer, next: () => this.#next() },
      (tokens) => new RulesParser(tokens),
      (surroundings) => {
        const openBracket = chains.openBracket ?? surroundings.openBracket;
        return adviseOnRules({ ...surroundings, openBracket }, this.isDeclaring);
      },
    );
    this.parser = this.#reader.parser;
    this.parser.chains = chains;
    this.tokens = this.#reader.tokens;
  }

  /** The tokens of the statement that starts at a place, and then its line end. */
  scan(place: Span): Token[] {
    const { text } = this.reading.source;
    return tokensOfStatement(new Scanner(this.#lexer, text, place), text);
  }

  /** Puts the parser at some tokens. */
  start(tokens: readonly Token[], previous: Token | null = null): void {
    this.#queue = tokens;
    this.#at = 0;
    this.tokens.consume();
    this.tokens.previous = previous;
  }

  /** Reads a statement, and gives the fault that stopped that, if one did. */
  attempt(first: Span, read: () => void): Fault | undefined {
    try {
      return this.#reader.attempt(read);
    } catch (error) {
      if (error instanceof LimitError) return new Fault(first, error.message, 'limit');
      throw error;
    }
  }

  /** The fault of finding the current token where it is. */
  fault(): Fault {
    return this.#reader.fault();
  }

  get atEnd(): boolean {
    return this.tokens.atEnd || this.tokens.current.type === RulesParser.NEWLINE;
  }

  /** The stretch from a token to the last that was read, with which the statement must end. */
  whole(first: Span): Span {
    const { tokens } = this;
    const span = { ...first, stop: tokens.previous!.stop };
    this.spans.set(this.reading.source.locate(span).line, span);
    const terminator = tokens.current;
    const { COMMA, SEMICOLON, STOP } = RulesParser;
    if (this.atEnd) return span;
    const fault = this.fault();
    if (![COMMA, SEMICOLON, STOP].includes(terminator.type)) throw fault;
    tokens.consume();
    if (this.atEnd) return span;
    throw fault.message === COMMA_ADVICE
      ? new Fault(terminator, `${COMMA_ADVICE} For several values, write "in (…)".`)
      : fault;
  }

  /** @param written - The tokens of the statement. */
  lineOf(span: Span, written: readonly Token[]): Line {
    const { source } = this.reading;
    const isInside = ({ start }: Token): boolean => span.start <= start && start <= span.stop;
    const isWrapped = written.at(-1)!.line > span.line;
    const text = isWrapped
      ? textOfTokens(written.filter(isInside), source.text)
      : source.slice(span);
    return Object.freeze({ line: source.locate(span).line, text });
  }

  #next(): Token {
    const token = this.#queue[this.#at]!;
    if (this.#at + 1 < this.#queue.length) this.#at++;
    return token;
  }
}
