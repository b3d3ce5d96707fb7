import type { Deadline } from '@klm/common';
import { StopAtFault, TokenWindow } from '@klm/lexing';
import type { TokenSource } from '@klm/lexing';
import type { Parser, TokenStream } from 'antlr4ng';
import { Fault } from '../text/source-text.js';
import type { SourceText } from '../text/source-text.js';
import type { Surroundings } from './formula-advice.js';
import type { FormulaBuilder } from './formula-builder.js';

/** What the readers of one input share. */
export interface Reading {
  readonly source: SourceText;
  readonly builder: FormulaBuilder;
  readonly deadline: Deadline;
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
