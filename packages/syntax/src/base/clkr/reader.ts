import { quote } from '@klm/common';
import { Scanner, StringStream } from '@klm/lexing';
import type { Statement } from '../../formulas/statement.js';
import { ClkrLexer } from '../../generated/ClkrLexer.js';
import { ClkrParser } from '../../generated/ClkrParser.js';
import { FormulaBuilder } from '../../parsing/formula-builder.js';
import { Reader } from '../../parsing/token-reader.js';
import type { Reading } from '../../parsing/token-reader.js';
import { looksLikeClkr, withoutComments } from '../../text/format.js';
import { KEYWORDS } from '../../text/keywords.js';
import { Fault, SourceText } from '../../text/source-text.js';
import type { Span } from '../../text/source-text.js';
import { adviseOnClkr } from './advice.js';

interface Block {
  readonly name: string;
  readonly span: Span;
  readonly statements: Statement[];
}

/** How far ahead of a keyword its block is looked for. */
const LOOK_AHEAD = 10_000;
/** A native directive, and not a block that has such a name. */
const DIRECTIVE_LINE = new RegExp(`(?:${KEYWORDS.join('|')}) *(?: [^ {/#\\n]|[(!])`, 'y');

/** Reads CLKR files and lists of conditionals. */
export class ClkrReader {
  readonly #reader: Reader<ClkrParser>;
  /** What is expected next, or the start of the conditional that is being read. */
  #place: string | Span = '';

  /** Reads the whole input, or only from the token `first` to the offset `end`. */
  constructor(
    private readonly reading: Reading,
    first?: Span,
    end?: number,
  ) {
    const text = reading.source.text.slice(0, end);
    this.#reader = new Reader(
      reading,
      new Scanner(new ClkrLexer(new StringStream(text)), text, first),
      (tokens) => new ClkrParser(tokens),
      (surroundings) => adviseOnClkr(surroundings, this.#place),
    );
  }

  /** Reads a signature and its blocks, and returns the statements of the one that is meant. */
  file(blockName: string | undefined): Statement[] {
    const { source, builder } = this.reading;
    const { tokens, parser } = this.#reader;
    const blocks: Block[] = [];
    let declared = 0;
    const fault = this.#reader.attempt(() => {
      this.#place = 'the word "signature" and a list of atoms';
      if (!/^(?:[sS]ignature|SIGNATURE)$/.test(source.slice(tokens.current))) {
        throw this.#reader.fault();
      }
      tokens.consume();
      while (!this.#atKeyword() && tokens.current.type === ClkrParser.NAME) parser.declaration();
      declared = builder.atoms.size;
      this.#place = 'an atom, or the word "conditionals"';
      if (!this.#atKeyword()) throw this.#reader.fault();
      do blocks.push(this.#block());
      while (!tokens.atEnd && !source.stopped);
    });
    if (fault) {
      source.error(fault);
      return [];
    }
    for (const [name, { span }] of [...builder.atoms].slice(declared)) {
      source.warn('undeclared-atom', span, `${quote(name)} is not in the signature.`);
    }
    return this.#choose(blocks, blockName);
  }

  /** Reads conditionals up to the end of the input, or of the block. */
  list(inBlock = false): Statement[] {
    const { source, builder, deadline } = this.reading;
    const { tokens, parser } = this.#reader;
    const at = (type: number): boolean => tokens.current.type === type;
    const finished = (): boolean =>
      tokens.atEnd || source.stopped || (inBlock && at(ClkrParser.BLOCK_CLOSE));
    const statements: Statement[] = [];
    while (!finished()) {
      const first = tokens.current;
      if (statements.length % 1024 === 0) deadline.at('reading', first.start, source.text.length);
      const fault = this.#reader.attempt(() => {
        this.#place = at(ClkrParser.OPEN) ? first : 'a conditional such as (fly | bird)';
        const span = { ...first, stop: parser.conditional().stop!.stop };
        source.onExtent?.(span, span);
        const written = source.slice(span);
        const text = /[\n/]/.test(written)
          ? withoutComments(written).replace(/\s+/g, ' ')
          : written;
        statements.push(builder.finish(first, text));
        if (at(ClkrParser.COMMA)) tokens.consume();
      });
      if (!fault) continue;
      source.error(fault);
      // Go on from the next line that starts a conditional.
      const atStart = (): boolean =>
        at(ClkrParser.OPEN) && tokens.current.line > Math.max(first.line, tokens.previous!.line);
      while (!finished() && (tokens.current === first || !atStart())) tokens.consume();
    }
    return statements;
  }

  /** Whether this is the word "conditionals". With capitals it is, only where a block follows. */
  #atKeyword(): boolean {
    const { source } = this.reading;
    const { current } = this.#reader.tokens;
    if (current.type === ClkrParser.CONDITIONALS) return true;
    if (!/^(?:Conditionals|CONDITIONALS)$/.test(source.slice(current))) return false;
    const ahead = withoutComments(source.text.slice(current.stop + 1, current.stop + LOOK_AHEAD));
    return /^\s*(?!conditionals[\s{])(?:[^\s,{]+\s*)?\{/.test(ahead.trimStart());
  }

  #block(): Block {
    const { source } = this.reading;
    const { tokens, parser } = this.#reader;
    this.#place = 'a block of conditionals, such as birds { (fly | bird) }';
    DIRECTIVE_LINE.lastIndex = tokens.current.start;
    if (DIRECTIVE_LINE.test(source.text)) throw this.#reader.fault();
    const keyword = this.#atKeyword() ? tokens.current : undefined;
    if (keyword) tokens.consume();
    const start = parser.blockStart();
    const statements = this.list(true);
    this.#place = '"}"';
    if (!source.stopped) parser.blockEnd();
    const name = start._name ? source.slice(start._name) : '';
    return { name, span: start._name ?? keyword ?? start.start!, statements };
  }

  #choose(blocks: readonly Block[], name: string | undefined): Statement[] {
    const meant = blocks.filter((block) => name === undefined || block.name === name);
    if (meant.length === 1) return meant[0]!.statements;
    const names = blocks.slice(0, 10).map((block) => quote(block.name));
    const problem =
      meant.length === 0
        ? `This file has no block ${quote(name!)}.`
        : `This file has ${blocks.length} blocks of conditionals, and each is a base of its own.`;
    const message = `${problem} Choose one with the block option: ${names.join(', ')}.`;
    this.reading.source.error(new Fault((meant[1] ?? blocks[0]!).span, message, 'several-blocks'));
    return [];
  }
}

/**
 * The conditionals of a line that only the CLKR grammar can read, for its names or its comments.
 *
 * @param first - The line's first token.
 */
export function readClkrLine(reading: Reading, first: Span): Statement[] | undefined {
  const { text } = reading.source;
  const newline = text.indexOf('\n', first.start);
  const end = newline < 0 ? text.length : newline;
  const line = text.slice(first.start, end);
  if (!looksLikeClkr(withoutComments(line))) return undefined;
  const source = new SourceText(line, false);
  new ClkrReader({ ...reading, source, builder: new FormulaBuilder(source, 'cl') }).list();
  return source.errors === 0 ? new ClkrReader(reading, first, end).list() : undefined;
}
