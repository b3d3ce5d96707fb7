/**
 * {@include ../README.md}
 *
 * @module @klm/ranking
 */
export type { Backend, Literal, Outcome, Solver, SolverChoice, SolverFactory } from '@klm/sat';
export { LimitError, ParseError, TimeoutError } from '@klm/syntax';
export type { BaseSource, Budget, Diagnostic, Formula, KnowledgeBase } from '@klm/syntax';
export type { Caveat, ClosureName, Facts, FormulaSource, World } from '@klm/syntax';
export type { Progress, QuerySource, Statement } from '@klm/syntax';
export { CLOSURES, type Closure, type QueryOptions } from './closures/table.js';
export { minimalImpacts } from './impacts/minimal.js';
export { createReasoner } from './reasoner.js';
export type { Ranking, Reasoner, ReasonerOptions } from './reasoner.js';
export type { Situation, SituationOptions, Verdict } from './situation/situation.js';
