import { Deadline, type Budget } from '../budget.js';
import { ClkrReader } from './clkr-reader.js';
import { decodeFile, tooLarge } from './decode.js';
import { inputError, ParseError, quote, type Diagnostic } from '../diagnostic.js';
import {
  hasMoreStatements,
  isClkrFile,
  isClkrList,
  isJsonArray,
  isRuleSet,
  withoutComments,
} from './format.js';
import { FormulaBuilder } from './formula-builder.js';
import { linesOfArray } from './json-array.js';
import { LimitError, LIMITS, tooManyStatements } from '../limits.js';
import { misuse } from '../calls/misuse.js';
import { warnAboutComments, warnAboutNames } from './name-warnings.js';
import { NativeReader } from './native-reader.js';
import { orOtherLanguage } from './other-languages.js';
import { SourceText } from './source-text.js';
import type { Directives } from '../values/directives.js';
import { checked, type Statement } from '../values/statement.js';

/** What was read from one input. If a diagnostic is an error, nothing will reason over it. */
export interface KnowledgeBase extends Directives {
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

const RULE_SET =
  'This is a rule set, since it has a "decide" line. Give it cases with klm decide, or with compileRules of @klm/decision.';

export function withoutStatements(diagnostics: readonly Diagnostic[]): KnowledgeBase {
  return { format: 'klm', statements: [], atoms: [], diagnostics };
}

/** The text of an input, or the diagnostics that say why it has none. */
export function textOf(input: string | Uint8Array): SourceText | readonly Diagnostic[] {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw misuse('The input', 'text or a Uint8Array', input);
  }
  if (input.length > LIMITS.bytes) return [inputError('limit', tooLarge())];
  let source: SourceText;
  try {
    const { text, guessed } =
      typeof input === 'string' ? { text: input, guessed: false } : decodeFile(input);
    source = new SourceText(text, guessed);
  } catch (error) {
    if (error instanceof ParseError) return error.diagnostics;
    throw error;
  }
  if (!isJsonArray(source.text)) return source;
  return linesOfArray(source) ?? orOtherLanguage(source.text, source.diagnostics);
}

function read(
  input: string | Uint8Array,
  role: 'base' | 'queries',
  deadline: Deadline,
  block?: string,
): KnowledgeBase {
  const source = textOf(input);
  return source instanceof SourceText
    ? readSource(source, role, deadline, block)
    : withoutStatements(source);
}

export function readSource(
  source: SourceText,
  role: 'base' | 'queries',
  deadline: Deadline,
  block?: string,
): KnowledgeBase {
  if (role === 'base' && isRuleSet(source.text))
    return withoutStatements([inputError('rule-set', RULE_SET)]);
  const code = withoutComments(source.text);
  const isFile = isClkrFile(code);
  // A query in CLKR's spelling may be about a CLKR atom called "true". A base means the constant.
  const hasNativeConstant = role === 'base' && /\b(?:true|false)\b/.test(code);
  const isList = !hasNativeConstant && isClkrList(code);
  const format = isFile || isList ? 'cl' : 'klm';
  if (hasMoreStatements(source.text, format === 'cl', LIMITS.statements)) {
    return withoutStatements([inputError('limit', tooManyStatements())]);
  }
  if (block !== undefined && !isFile) {
    const message = `This is not a CLKR file, so it has no block ${quote(block)}.`;
    return withoutStatements([inputError('several-blocks', message)]);
  }

  const reading = { source, builder: new FormulaBuilder(source, format), deadline };
  let content: Directives & { statements: Statement[] };
  if (isFile) content = { statements: new ClkrReader(reading).file(block) };
  else if (isList) content = { statements: new ClkrReader(reading).list() };
  else content = new NativeReader(reading, role, /^\s*\{/.test(code)).read();
  if (format === 'klm') warnAboutComments(source);
  if (role === 'base') warnAboutNames(reading, format);
  const found = source.diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
  return {
    format,
    ...content,
    atoms: [...reading.builder.atoms.keys()],
    diagnostics: role === 'base' ? orOtherLanguage(source.text, found) : found,
  };
}

/**
 * Reads a knowledge base in either format. Whatever is wrong with the input, a limit included,
 * comes back in `diagnostics`; only a spent time budget throws.
 */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): KnowledgeBase {
  return read(input, 'base', new Deadline(options), options.block);
}

/** Reads a list of queries, like {@link parse}. Among them, `(F)` is always strict. */
export function parseQueries(input: string | Uint8Array, budget: Budget = {}): KnowledgeBase {
  return read(input, 'queries', new Deadline(budget));
}

/** What was read, unless it has errors. */
export function accepted<Read extends Pick<KnowledgeBase, 'diagnostics'>>(base: Read): Read {
  const errors = base.diagnostics.filter(({ severity }) => severity === 'error');
  const limit = errors.find(({ code }) => code === 'limit');
  if (limit) throw new LimitError((limit.line > 0 ? `Line ${limit.line}: ` : '') + limit.message);
  if (errors.length > 0) throw new ParseError(errors);
  return base;
}

/** A base of a caller's statements, with any atoms that `known` lacks added to it. */
function baseOf(given: readonly unknown[], known: KnowledgeBase): KnowledgeBase {
  const atoms = new Set(known.atoms);
  const statements = new Set<Statement>();
  let isUnchanged = given === known.statements;
  for (const value of given) {
    const statement = checked(value, `item ${statements.size + 1} of the base`, atoms);
    // One object listed twice is two statements, and each needs an identity of its own.
    const isRepeat = statements.has(statement);
    statements.add(isRepeat ? { ...statement } : statement);
    if (isRepeat || statement !== value) isUnchanged = false;
  }
  if (isUnchanged && atoms.size === known.atoms.length) return known;
  return { ...known, statements: [...statements], atoms: [...atoms] };
}

function isParsed(value: unknown): value is KnowledgeBase {
  const { statements, atoms, diagnostics } = Object(value) as Partial<KnowledgeBase>;
  return [statements, atoms, diagnostics].every(Array.isArray);
}

/** The base that a source stands for. Throws if it has errors. */
export function toBase(source: BaseSource, deadline: Deadline, block?: string): KnowledgeBase {
  if (typeof source === 'string' || source instanceof Uint8Array) {
    return accepted(read(source, 'base', deadline, block));
  }
  if (isParsed(source)) return baseOf(source.statements, accepted(source));
  if (Array.isArray(source)) return baseOf(source, withoutStatements([]));
  throw misuse('A base', 'text, bytes, the result of parse, or a list of statements', source);
}

/** The queries in a text. Throws if it has errors. */
export function toQueries(text: string, deadline: Deadline): readonly Statement[] {
  return accepted(read(text, 'queries', deadline)).statements;
}

/** The query that a source stands for. Throws unless it is exactly one. */
export function toQuery(source: QuerySource, deadline: Deadline): Statement {
  if (typeof source !== 'string') return checked(source, 'a query that is not text');
  const statements = toQueries(source, deadline);
  if (statements.length === 1) return statements[0]!;
  const message = `Expected one query, such as "bird |~ fly", but found ${statements.length}.`;
  throw new ParseError([inputError('syntax', message)]);
}
