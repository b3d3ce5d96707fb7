/**
 * {@include ../README.md}
 *
 * @module @klm/owl
 */
export { formatDiagnostic, isOwl, LimitError, ParseError, TimeoutError } from '@klm/syntax';
export type { Budget, Diagnostic, Progress } from '@klm/syntax';
export { readOwl, type OwlOptions, type OwlText } from './read-owl.js';
export type { LeftOutAxiom } from './sorting.js';
