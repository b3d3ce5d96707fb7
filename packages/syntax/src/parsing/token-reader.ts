import type { Deadline } from '@klm/common';
import { DefaultErrorStrategy, type Parser, type TokenStream } from 'antlr4ng';
import type { Surroundings } from './formula-advice.js';
import type { FormulaBuilder } from './formula-builder.js';
import type { TokenSource } from './scanner.js';
import { Fault, type SourceText } from '../text/source-text.js';
import { TokenWindow } from './streams.js';

/** What the readers of one input share. */
export interface Reading {
  readonly source: SourceText;
  readonly builder: FormulaBuilder;
  readonly deadline: Deadline;
}

/** Throws our own fault where ANTLR would guess at a repair. */
export class StopAtFault extends DefaultErrorStrategy {
  constructor(private readonly fault: () => Error) {
    super();
  }
  override recoverInline(): never {
    throw this.fault();
  }
  override reportError(): never {
    throw this.fault();
  }
  override reportMatch(): void {}
  override sync(): void {}
}

/** A generated parser, set up to build no tree and to stop at the first fault of a statement. */
export class Reader<P extends Parser & { builder: FormulaBuilder }> {
  readonly tokens: TokenWindow;
  readonly parser: P;

  constructor(
    private readonly reading: Reading,
    scanner: TokenSource,
    createParser: (tokens: TokenStream) => P,
    private readonly advise: (surroundings: Surroundings) => Fault,
  ) {
    this.tokens = new TokenWindow(scanner, reading.deadline);
    this.parser = createParser(this.tokens.asStream());
    this.parser.builder = reading.builder;
    this.parser.buildParseTrees = false;
    this.parser.errorHandler = new StopAtFault(() => this.fault());
  }

  /** The fault of finding the current token where it is. */
  fault(): Fault {
    const { source, builder } = this.reading;
    const { current, previous } = this.tokens;
    return this.advise({
      text: source.text,
      token: current,
      found: source.slice(current),
      previousToken: previous ?? undefined,
      previous: previous ? source.slice(previous) : '',
      openBracket: builder.openBracket,
    });
  }

  /** Runs a rule, and returns the fault that stopped it, if one did. */
  attempt(rule: () => void): Fault | undefined {
    this.reading.builder.begin();
    try {
      rule();
      return undefined;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.reading.builder.abandon();
      return error;
    }
  }
}
