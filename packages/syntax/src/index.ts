/**
 * {@include ../README.md}
 *
 * @module @klm/syntax
 */
export { LimitError, TimeoutError, type Budget, type Progress } from '@klm/common';
export { convert, type Conversion, type Target } from './writing/convert.js';
export { decode } from './reading/decode.js';
export { formatDiagnostic, ParseError, type Diagnostic } from './diagnostic.js';
export type { ClosureName } from './values/closure-name.js';
export type { Directives, Expectation, Ontology, Phrase } from './values/directives.js';
export { and, atom, constant, iff, implies, not, or, xor } from './values/formula.js';
export type { Formula, World } from './values/formula.js';
export { LIMITS } from './limits.js';
export { isOwl, kindOf, type FileKind } from './reading/kind.js';
export { parse, parseQueries } from './reading/parse.js';
export type { BaseSource, KnowledgeBase, ParseOptions, QuerySource } from './reading/parse.js';
export type { ParseQueriesOptions } from './reading/parse.js';
export { labeller } from './ontology/labels.js';
export { printFormula } from './values/print.js';
export { queryWarnings } from './reading/query-warnings.js';
export { defeasible, printStatement, strict, type Statement } from './values/statement.js';
export type { Facts, FormulaSource } from './reading/facts.js';
export type { Line, Value, ValueType } from './rules/rule-text.js';
