// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export type {
  Answer,
  ClosureRules,
  Discard,
  Forcing,
  Grounds,
  PricedWorld,
  Prices,
  Refutation,
} from './closures/answer.js';
export { byImpacts } from './closures/c-inference/cheapest.js';
export { follows } from './closures/follows.js';
export { provingPreferentially } from './closures/preferential.js';
export { rulesOf } from './closures/table.js';
export { materialSolver } from './material-solver.js';
export type { Strictness } from './ontology/strictness.js';
export { Question } from './question.js';
export { RankedBase } from './ranked-base.js';
export type { Ranks } from './ranks.js';
export { BaseReasoner } from './reasoner.js';
export { BaseSituation } from './situation/situation.js';
export { QueryModule, type WholeWorld } from './query-module.js';
export {
  indicesOf,
  inSourceOrder,
  type StatementIndex,
  type Statements,
} from './statement-index.js';
export { baseRankWith } from './textbook/base-rank.js';
export { Prover, TEXTBOOK } from './textbook/prover.js';
export { rationalClosureWith } from './textbook/rational-closure.js';
