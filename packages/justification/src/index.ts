/**
 * {@include ../README.md}
 *
 * @module @klm/justification
 */
export { CLOSURES, createReasoner, LimitError, ParseError, TimeoutError } from '@klm/ranking';
export type { BaseSource, Budget, Closure, Diagnostic, Progress, QueryOptions } from '@klm/ranking';
export type { QuerySource, Reasoner, ReasonerOptions, Statement } from '@klm/ranking';
export type { Solver, SolverChoice, SolverFactory } from '@klm/ranking';
export type {
  ClosureName,
  Facts,
  FormulaSource,
  Situation,
  SituationOptions,
  Verdict,
} from '@klm/ranking';
export type { World } from '@klm/syntax';
export { check, type Finding } from './check.js';
export type { Citation } from './citation.js';
export { clashes, type Clash } from './clashes.js';
export type { EmptyClass } from './empty-classes.js';
export { toEnglish } from './english.js';
export { expectations, type ExpectationResult } from './expectations.js';
export { explain } from './explain.js';
export type { ExplainedBase, ExplainOptions, Explanation, Fact, Reason } from './explanation.js';
export { focus, type Focus, type SetAside, type StrictTogether } from './focus.js';
export { justifications } from './justifications.js';
export { corrections, strongJustifications } from './strong/strong.js';
export type { BecameStrict, CostedWorld, EarlyAnswer, Impact } from './explanation.js';

export type { Caveat } from '@klm/syntax';
