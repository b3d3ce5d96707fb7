import { Deadline, quote } from '@klm/common';
import type { Budget } from '@klm/common';
import { phrasesIn } from '../directives/reader.js';
import { RESTRICTION_IN_PLAIN_BASE } from '../ontology/advice.js';
import { restrictionIn } from '../ontology/as-atoms.js';
import { OntologyNames } from '../ontology/names.js';
import { OntologyReader } from '../ontology/reader.js';
import { knownTo } from '../ontology/signature.js';
import type { Asked } from '../ontology/signature.js';
import { FormulaBuilder } from '../parsing/formula-builder.js';
import type { Reading } from '../parsing/token-reader.js';
import { inputError } from '../text/diagnostic.js';
import {
  hasMoreStatements,
  isClkrFile,
  isClkrList,
  isOntology,
  isRuleSet,
  withoutComments,
} from '../text/format.js';
import { textOf } from '../text/input.js';
import { LIMITS, tooManyStatements } from '../text/limits.js';
import { orOtherLanguage } from '../text/other-languages.js';
import { Fault, SourceText } from '../text/source-text.js';
import { ClkrReader } from './clkr/reader.js';
import { warnAboutComments, warnAboutNames } from './name-warnings.js';
import { BaseReader } from './reader.js';
import { withoutStatements } from './tree.js';
import type { Content, KnowledgeBase } from './tree.js';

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

const RULE_SET =
  'This is a rule set, since it has a "decide" line. Give it cases with klm decide, or with compileRules of @klm/decision.';

export function readInput(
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
  let content: Content;
  if (isFile) content = { statements: new ClkrReader(reading).file(block) };
  else if (isList) content = { statements: new ClkrReader(reading).list() };
  else {
    const isSet = /^\s*\{/.test(code);
    const Reader = names ? OntologyReader : BaseReader;
    content = new Reader(reading, role === 'base' ? role : 'queries', isSet).read();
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
  const first = [...builder.atoms.values()].find(({ formula }) => restrictionIn(formula));
  if (first) source.error(new Fault(first.span, RESTRICTION_IN_PLAIN_BASE, 'ontology'));
}

/**
 * Reads a knowledge base in either format. Whatever is wrong with the input, a limit included,
 * comes back in `diagnostics`; only a spent time budget throws.
 */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): KnowledgeBase {
  return readInput(input, 'base', new Deadline(options), options.block);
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
  return readInput(input, { asked: options.base }, deadline);
}
