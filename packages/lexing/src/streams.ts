// ANTLR's own streams copy the input and keep every token. The grammars are LL(1), so these two
// can read in place and remember one token, which keeps memory in step with the statements alone.
import type { Deadline } from '@klm/common';
import type { CharStream, Interval, Lexer, Token, TokenStream } from 'antlr4ng';
import type { TokenSource } from './scanner.js';

const EOF = -1;

/** A string as a stream of UTF-16 units, so that token offsets are string offsets. */
export class StringStream implements CharStream {
  name = '';
  index = 0;
  readonly size: number;

  constructor(private readonly text: string) {
    this.size = text.length;
  }

  LA(offset: number): number {
    const at = this.index + (offset > 0 ? offset - 1 : offset);
    return at >= 0 && at < this.size ? this.text.charCodeAt(at) : EOF;
  }
  consume(): void {
    this.index++;
  }
  seek(index: number): void {
    this.index = index;
  }
  reset(): void {
    this.index = 0;
  }
  mark(): number {
    return -1;
  }
  release(): void {}
  getTextFromRange(start: number, stop: number): string {
    return this.text.slice(start, stop + 1);
  }
  getTextFromInterval({ start, stop }: Interval): string {
    return this.getTextFromRange(start, stop);
  }
  getSourceName(): string {
    return this.name;
  }
}

/** The part of a token stream that a parser uses when it never looks past the next token. */
type LookaheadOfOne = Pick<TokenStream, 'LA' | 'LT' | 'consume' | 'tokenSource'>;

export class TokenWindow implements LookaheadOfOne {
  current: Token;
  previous: Token | null = null;

  readonly tokenSource: Lexer;

  constructor(
    private readonly scanner: TokenSource,
    private readonly deadline: Deadline,
  ) {
    this.tokenSource = scanner.lexer;
    this.current = scanner.next();
  }

  get atEnd(): boolean {
    return this.current.type === EOF;
  }

  LA(offset: number): number {
    return this.LT(offset)?.type ?? 0;
  }
  LT(offset: number): Token | null {
    if (offset === 1) return this.current;
    if (offset === -1) return this.previous;
    throw new Error('The grammar is no longer LL(1).');
  }
  consume(): void {
    this.deadline.tick();
    this.previous = this.current;
    this.current = this.scanner.next();
  }

  asStream(): TokenStream {
    return this as LookaheadOfOne as TokenStream;
  }
}
