import { Deadline, LimitError, misuse, quote, type Budget } from '@klm/common';
import { inputError, ParseError, type Diagnostic } from '../diagnostic.js';
import { LIMITS, tooManyStatements } from '../limits.js';
import { notForOntology, RESTRICTION_IN_PLAIN_BASE } from '../ontology/advice.js';
import { roleLineOf, rolesOf } from '../ontology/atoms.js';
import { Labels } from '../ontology/labels.js';
import { OntologyNames } from '../ontology/names.js';
import { checkAtoms, knownTo, withLabels, type Asked } from '../ontology/ontology.js';
import { signatureOf } from '../ontology/restrictions.js';
import type { Directives } from '../values/directives.js';
import { isRestriction } from '../values/name.js';
import { checked, type Statement } from '../values/statement.js';
import { ClkrReader } from './clkr-reader.js';
import { decodeFile, tooLarge } from './decode.js';
import { phrasesIn } from './directive-reader.js';
import { hasMoreStatements, isClkrFile, isClkrList, isJsonArray, isOntology } from './format.js';
import { isRuleSet, withoutComments } from './format.js';
import { FormulaBuilder } from './formula-builder.js';
import { linesOfArray } from './json-array.js';
import { warnAboutComments, warnAboutNames } from './name-warnings.js';
import { NativeReader } from './native-reader.js';
import { orOtherLanguage } from './other-languages.js';
import type { Reading } from './reader.js';
import { Fault, SourceText } from './source-text.js';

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

/** Options for reading queries. */
export interface ParseQueriesOptions extends Budget {
  /** The base that they are put to. Queries to an ontology need it for labels and Protégé's words. */
  readonly base?: KnowledgeBase | undefined;
}

/** What a text is read as: a base, or queries, with the base that they are put to if that is known. */
type Role = 'base' | { readonly asked: Asked | undefined };

const PLAIN: Asked = { atoms: [] };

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
  role: Role,
  deadline: Deadline,
  block?: string,
): KnowledgeBase {
  const source = textOf(input);
  return source instanceof SourceText
    ? readSource(source, role, deadline, block)
    : withoutStatements(source);
}

/** How a text's labels and roles are read, if it is an ontology or a query to one. */
function namesFor(source: SourceText, role: Role): OntologyNames | undefined {
  const asked = role === 'base' ? undefined : role.asked;
  if (asked?.ontology) return new OntologyNames(source, () => knownTo(asked));
  if (!isOntology(source.text)) return undefined;
  return new OntologyNames(source, () => knownTo({ atoms: [], phrases: phrasesIn(source.text) }));
}

export function readSource(
  source: SourceText,
  role: Role,
  deadline: Deadline,
  block?: string,
): KnowledgeBase {
  if (role === 'base' && isRuleSet(source.text))
    return withoutStatements([inputError('rule-set', RULE_SET)]);
  const code = withoutComments(source.text);
  const isFile = isClkrFile(code);
  // A query in CLKR's spelling may be about a CLKR atom called "true". A base means the constant.
  const hasNativeConstant = role === 'base' && /\b(?:true|false)\b/.test(code);
  const names = isFile ? undefined : namesFor(source, role);
  const isList = !names && !hasNativeConstant && isClkrList(code);
  const format = isFile || isList ? 'cl' : 'klm';
  if (hasMoreStatements(source.text, format === 'cl', LIMITS.statements)) {
    return withoutStatements([inputError('limit', tooManyStatements())]);
  }
  if (block !== undefined && !isFile) {
    const message = `This is not a CLKR file, so it has no block ${quote(block)}.`;
    return withoutStatements([inputError('several-blocks', message)]);
  }

  const reading = { source, builder: new FormulaBuilder(source, format, names), deadline };
  let content: Directives & { statements: Statement[] };
  if (isFile) content = { statements: new ClkrReader(reading).file(block) };
  else if (isList) content = { statements: new ClkrReader(reading).list() };
  else {
    const isSet = /^\s*\{/.test(code);
    content = new NativeReader(reading, role === 'base' ? role : 'queries', isSet).read();
  }
  if (names && role === 'base') {
    content.statements = withLabels(content.statements, new Labels(content.phrases));
  }
  if (names && role !== 'base' && role.asked && !role.asked.ontology) refuseRestriction(reading);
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

function refuseRestriction({ source, builder }: Reading): void {
  const [, first] = [...builder.atoms].find(([name]) => isRestriction(name)) ?? [];
  if (first) source.error(new Fault(first.span, RESTRICTION_IN_PLAIN_BASE, 'ontology'));
}

/**
 * Reads a knowledge base in either format. Whatever is wrong with the input, a limit included,
 * comes back in `diagnostics`; only a spent time budget throws.
 */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): KnowledgeBase {
  return read(input, 'base', new Deadline(options), options.block);
}

/** Reads a list of queries, like {@link parse}. Among them, `(F)` is always strict. */
export function parseQueries(input: string | Uint8Array, budget?: Budget): KnowledgeBase;
/** The same, for the base that they are put to. */
export function parseQueries(
  input: string | Uint8Array,
  options: ParseQueriesOptions,
): KnowledgeBase;
export function parseQueries(
  input: string | Uint8Array,
  options: ParseQueriesOptions = {},
): KnowledgeBase {
  const deadline = new Deadline(options);
  return read(input, { asked: options.base }, deadline);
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
  let hasRoleLine = false;
  for (const value of given) {
    const isRoleLine = roleLineOf(Object(value) as Statement) !== undefined;
    hasRoleLine ||= isRoleLine;
    const subject = `item ${statements.size + 1} of the base`;
    const statement = checked(value, subject, isRoleLine ? undefined : atoms);
    // One object listed twice is two statements, and each needs an identity of its own.
    const isRepeat = statements.has(statement);
    statements.add(isRepeat ? { ...statement } : statement);
    if (isRepeat || statement !== value) isUnchanged = false;
  }
  const isSame = isUnchanged && atoms.size === known.atoms.length;
  if (isSame && known.ontology) return known;
  const base = isSame ? known : { ...known, statements: [...statements], atoms: [...atoms] };
  const hasRoles = hasRoleLine || known.ontology !== undefined || base.atoms.some(isRestriction);
  checkAtoms(atoms, hasRoles);
  if (!hasRoles) return base;
  const all = [...signatureOf(atoms).atoms];
  return {
    ...base,
    atoms: all,
    ontology: { ...known.ontology, roles: rolesOf(base.statements, all) },
  };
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

/** The same, for work that would take restrictions for free atoms. `what` names it in the error. */
export function toPlainBase(
  what: string,
  source: BaseSource,
  deadline: Deadline,
  block?: string,
): KnowledgeBase {
  const base = toBase(source, deadline, block);
  if (base.ontology) throw notForOntology(what);
  return base;
}

/** The queries in a text, to a plain base unless one is given. Throws if it has errors. */
export function toQueries(text: string, deadline: Deadline, asked = PLAIN): readonly Statement[] {
  return accepted(read(text, { asked }, deadline)).statements;
}

/** The query that a source stands for. Throws unless it is exactly one. */
export function toQuery(source: QuerySource, deadline: Deadline, asked = PLAIN): Statement {
  if (typeof source !== 'string') {
    const atoms = new Set<string>();
    const query = checked(source, 'a query that is not text', atoms);
    checkAtoms(atoms, asked.ontology !== undefined);
    return query;
  }
  const statements = toQueries(source, deadline, asked);
  if (statements.length === 1) return statements[0]!;
  const message = `Expected one query, such as "bird |~ fly", but found ${statements.length}.`;
  throw new ParseError([inputError('syntax', message)]);
}
