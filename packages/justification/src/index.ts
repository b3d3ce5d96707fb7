/**
 * {@include ../README.md}
 *
 * @module @klm/justification
 */
export { CLOSURES, createReasoner, LimitError, ParseError, TimeoutError } from '@klm/ranking';
export type { BaseSource, Budget, Closure, Diagnostic, Progress, QueryOptions } from '@klm/ranking';
export type { QuerySource, Reasoner, ReasonerOptions, Statement } from '@klm/ranking';
export type { Solver, SolverChoice, SolverFactory } from '@klm/ranking';
export type { World } from '@klm/syntax';
export { check, type Finding } from './check.js';
export type { Citation } from './citation.js';
export { toEnglish } from './english.js';
export { explain } from './explain.js';
export type { ExplainedBase, ExplainOptions, Explanation, Reason } from './explanation.js';
export { justifications } from './justifications.js';
