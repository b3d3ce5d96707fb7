/**
 * {@include ../README.md}
 *
 * @module @klm/decision
 */
export type { Backend, Solver, SolverChoice, SolverFactory } from '@klm/sat';
export { LimitError, ParseError, TimeoutError } from '@klm/syntax';
export type { Budget, Diagnostic, Line, Progress, Value, ValueType } from '@klm/syntax';
export { CaseError, type Case } from './evaluation/case.js';
export { toEnglish } from './explanation/english.js';
export { explain, type Explanation } from './explanation/explain.js';
export type { Fix } from './proofs/fixes.js';
export { compileRules, type RuleSet, type RuleSetOptions } from './rule-set.js';
export type { DecisionValue, Problem, Result } from './evaluation/result.js';
export type { Declaration } from './rule-set.js';
export { whatIf, type WhatIf } from './what-if/what-if.js';
export { check, type Checked, type CheckOptions, type Completeness } from './proofs/check.js';
export type { Unsettled } from './circuit/unsettled.js';
export type { Finding } from './proofs/finding.js';
export type { Example } from './proofs/space.js';
export { prove, type ExpectationResult, type Proved } from './proofs/expectations.js';
export { mismatches, type Mismatch, type Precision } from './proofs/mismatches.js';
export type { Change } from './diff/change.js';
export { diff, type Difference } from './diff/diff.js';
export { CaseDiff, type CountedChange, type CountedDifference } from './diff/case-diff.js';

export type { EditedDefinition } from './diff/definitions.js';
