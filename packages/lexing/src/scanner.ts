import { ATNSimulator } from 'antlr4ng';
import type { DFAState, Lexer, Token } from 'antlr4ng';

const NEWLINE = 10;

/** Gives tokens one at a time, and then the end of the input for ever. */
export interface TokenSource {
  readonly lexer: Lexer;
  next(): Token;
}

/**
 * Gives the tokens of a generated lexer. ANTLR caches its automaton as it goes, but allocates for
 * every character that it matches. This walks the same cached automaton in a plain loop, and hands
 * a token to the lexer only where a transition is not cached yet.
 *
 * It relies on `skip` being the grammars' only lexer action, and on how antlr4ng stores that
 * automaton, which is why its version is pinned exactly.
 */
export class Scanner implements TokenSource {
  #at: number;
  #line: number;
  #lineStart: number;

  /** @param from - The token to start at, if not the first. */
  constructor(
    readonly lexer: Lexer,
    private readonly text: string,
    from?: Pick<Token, 'start' | 'line' | 'column'>,
  ) {
    // Cache the transitions for every script, not only for Latin-1.
    lexer.options.maxDFAEdge = 0xffff;
    this.#at = from?.start ?? 0;
    this.#line = from?.line ?? 1;
    this.#lineStart = this.#at - (from?.column ?? 0);
  }

  next(): Token {
    const { text } = this;
    const initial = this.lexer.interpreter.decisionToDFA[0]!.s0;
    for (;;) {
      const start = this.#at;
      let state = initial;
      let accepted: DFAState | undefined;
      let end = start;
      for (let at = start; state && state !== ATNSimulator.ERROR && at < text.length;) {
        state = state.edges[text.charCodeAt(at)];
        at++;
        if (state?.isAcceptState) {
          accepted = state;
          end = at;
        }
      }
      if (!state || !accepted) return this.#fromLexer();
      if (!accepted.lexerActionExecutor) return this.#token(accepted.prediction, start, end);
      this.#advance(end);
    }
  }

  /** Passes over the text up to an offset. */
  skipTo(offset: number): void {
    this.#advance(offset);
  }

  #fromLexer(): Token {
    const { lexer } = this;
    lexer.reset(false);
    lexer.inputStream.seek(this.#at);
    const { type, start, stop } = lexer.nextToken();
    this.#advance(start);
    return this.#token(type, start, stop + 1);
  }

  /** Makes a token with the fields that the generated parsers and the readers use. */
  #token(type: number, start: number, end: number): Token {
    const token = { type, start, stop: end - 1, line: this.#line, column: start - this.#lineStart };
    this.#advance(end);
    return token as Token;
  }

  #advance(to: number): void {
    for (let at = this.#at; at < to; at++) {
      if (this.text.charCodeAt(at) !== NEWLINE) continue;
      this.#line++;
      this.#lineStart = at + 1;
    }
    this.#at = to;
  }
}
