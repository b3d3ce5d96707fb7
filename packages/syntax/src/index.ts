/**
 * {@include ../README.md}
 *
 * @module @klm/syntax
 */
export { TimeoutError, type Budget, type Progress } from './budget.js';
export { convert, type Conversion, type Target } from './convert.js';
export { decode } from './decode.js';
export { formatDiagnostic, ParseError, type Diagnostic } from './diagnostic.js';
export { and, atom, constant, iff, implies, not, or, xor } from './formula.js';
export type { Formula, World } from './formula.js';
export { LimitError, LIMITS } from './limits.js';
export { parse, parseQueries } from './parse.js';
export type { BaseSource, KnowledgeBase, ParseOptions, QuerySource } from './parse.js';
export { printFormula } from './print.js';
export { queryWarnings } from './query-warnings.js';
export { defeasible, printStatement, strict, type Statement } from './statement.js';
