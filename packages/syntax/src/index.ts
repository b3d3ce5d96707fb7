/**
 * {@include ../README.md}
 *
 * @module @klm/syntax
 */
export { LimitError, TimeoutError, type Budget, type Progress } from '@klm/common';
export { convert, type Conversion, type Target } from './convert.js';
export { decode } from './text/decode.js';
export { formatDiagnostic, ParseError, type Diagnostic } from './text/diagnostic.js';
export type { ClosureName } from './directives/closure-name.js';
export type { Directives, Expectation, Ontology, Phrase, Unread } from './directives/tree.js';
export { and, atom, constant, iff, implies, not, or, xor } from './formulas/formula.js';
export type { Formula, World } from './formulas/formula.js';
export { LIMITS } from './text/limits.js';
export { isOwl, kindOf, type FileKind } from './kind.js';
export { parse, parseQueries } from './base/parse.js';
export type { BaseSource, KnowledgeBase, QuerySource } from './base/tree.js';
export type { ParseOptions } from './base/parse.js';
export type { ParseQueriesOptions } from './base/parse.js';
export { labeller } from './ontology/labels.js';
export { printFormula } from './formulas/print.js';
export { queryWarnings } from './base/query-warnings.js';
export { defeasible, printStatement, strict, type Statement } from './formulas/statement.js';
export type { Facts, FormulaSource } from './base/facts.js';
export type { Line, Value, ValueType } from './rules/tree.js';

export type { Caveat } from './ontology/caveat.js';
