import { Deadline, type Budget } from './budget.js';
import { ClkrReader } from './clkr-reader.js';
import { decodeFile, tooLarge } from './decode.js';
import { inputError, ParseError, quote, type Diagnostic } from './diagnostic.js';
import { hasMoreStatements, isClkrFile, isClkrList, withoutComments } from './format.js';
import { FormulaBuilder } from './formula-builder.js';
import { atomsOf } from './formula.js';
import { LimitError, LIMITS } from './limits.js';
import { warnAboutNames } from './name-warnings.js';
import { readNative } from './native-reader.js';
import type { Reading } from './reader.js';
import { SourceText } from './source-text.js';
import { materialOf, type Statement } from './statement.js';

/** What was read from one input. If a diagnostic is an error, nothing will reason over it. */
export interface KnowledgeBase {
  /** The format that was recognised: one statement per line, or CLKR conditionals. */
  readonly format: 'klm' | 'cl';
  /** The statements, in source order. */
  readonly statements: readonly Statement[];
  /** The vocabulary, in order of first appearance. It includes a CLKR file's whole signature. */
  readonly atoms: readonly string[];
  /** Errors and warnings, in source order. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A knowledge base as text, as the bytes of a file, parsed, or built in code. */
export type BaseSource = string | Uint8Array | KnowledgeBase | readonly Statement[];

/** A query as text (`A |~ B`, a strict formula, or `(B | A)`) or as a statement. */
export type QuerySource = string | Statement;

/** Options for reading a base. */
export interface ParseOptions extends Budget {
  /** The block to read from a CLKR file. A file with several blocks needs it. */
  readonly block?: string | undefined;
}

function refused(diagnostics: readonly Diagnostic[]): KnowledgeBase {
  return { format: 'klm', statements: [], atoms: [], diagnostics };
}

/** Native queries, among which a line may be a list of `(B | A)`. */
function readQueryLines(reading: Reading): Statement[] {
  return readNative(reading, (first, end) =>
    isClkrList(withoutComments(reading.source.text.slice(first.start, end)))
      ? new ClkrReader(reading, first, end).list()
      : undefined,
  );
}

function read(
  input: string | Uint8Array,
  role: 'base' | 'queries',
  deadline: Deadline,
  block?: string,
): KnowledgeBase {
  if (input.length > LIMITS.bytes) return refused([inputError('limit', tooLarge())]);
  let source: SourceText;
  try {
    const { text, guessed } =
      typeof input === 'string' ? { text: input, guessed: false } : decodeFile(input);
    source = new SourceText(text, guessed);
  } catch (error) {
    if (error instanceof ParseError) return refused(error.diagnostics);
    throw error;
  }
  const code = withoutComments(source.text);
  const isFile = isClkrFile(code);
  const isList = role === 'queries' && isClkrList(code);
  if (hasMoreStatements(source.text, isFile || isList, LIMITS.statements)) {
    const limit = LIMITS.statements.toLocaleString('en');
    return refused([inputError('limit', `The input is past the limit of ${limit} statements.`)]);
  }
  if (block !== undefined && !isFile) {
    const message = `This is not a CLKR file, so it has no block ${quote(block)}.`;
    return refused([inputError('several-blocks', message)]);
  }

  const reading = { source, builder: new FormulaBuilder(source), deadline };
  let statements: Statement[];
  if (isFile) statements = new ClkrReader(reading).file(block);
  else if (isList) statements = new ClkrReader(reading).list();
  else statements = role === 'queries' ? readQueryLines(reading) : readNative(reading);
  if (role === 'base') warnAboutNames(reading, isFile);
  return {
    format: isFile || isList ? 'cl' : 'klm',
    statements,
    atoms: [...reading.builder.atoms.keys()],
    diagnostics: source.diagnostics.sort((a, b) => a.line - b.line || a.column - b.column),
  };
}

/**
 * Reads a knowledge base in either format. Whatever is wrong with the input, a limit included,
 * comes back in `diagnostics`; only a spent time budget throws.
 */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): KnowledgeBase {
  return read(input, 'base', new Deadline(options), options.block);
}

/** Reads a list of queries, like {@link parse}. It also accepts `(B | A)`, separated by commas. */
export function parseQueries(input: string | Uint8Array, budget: Budget = {}): KnowledgeBase {
  return read(input, 'queries', new Deadline(budget));
}

function accepted(base: KnowledgeBase): KnowledgeBase {
  const errors = base.diagnostics.filter(({ severity }) => severity === 'error');
  const limit = errors.find(({ code }) => code === 'limit');
  if (limit) throw new LimitError((limit.line > 0 ? `Line ${limit.line}: ` : '') + limit.message);
  if (errors.length > 0) throw new ParseError(errors);
  return base;
}

function isStatement(value: unknown): value is Statement {
  const kind = (value as Partial<Statement> | null | undefined)?.kind;
  return kind === 'defeasible' || kind === 'strict';
}

/** The base that a source stands for. Throws if it has errors. */
export function toBase(source: BaseSource, deadline: Deadline, block?: string): KnowledgeBase {
  if (typeof source === 'string' || source instanceof Uint8Array) {
    return accepted(read(source, 'base', deadline, block));
  }
  if (Array.isArray(source) && source.every(isStatement)) {
    const atoms = [...atomsOf(source.map(materialOf))];
    // One object listed twice is two statements, and each needs an identity of its own.
    const distinct = new Set<Statement>();
    for (const statement of source)
      distinct.add(distinct.has(statement) ? { ...statement } : statement);
    return { format: 'klm', statements: [...distinct], atoms, diagnostics: [] };
  }
  if (typeof source === 'object' && source !== null && 'statements' in source) {
    return accepted(source);
  }
  throw new TypeError('A base must be text, bytes, the result of parse, or a list of statements.');
}

/** The query that a source stands for. Throws unless it is exactly one. */
export function toQuery(source: QuerySource, deadline: Deadline): Statement {
  if (isStatement(source)) return source;
  if (typeof source !== 'string') throw new TypeError('A query must be text or a statement.');
  const { statements } = accepted(read(source, 'queries', deadline));
  if (statements.length === 1) return statements[0]!;
  const message = `Expected one query, such as "bird |~ fly", but found ${statements.length}.`;
  throw new ParseError([inputError('syntax', message)]);
}
