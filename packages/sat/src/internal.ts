// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { loadEngine, satisfiable, type Engine } from './backend.js';
export { ALWAYS, type ClauseList } from './clause-list.js';
export { connect, gateOf, TRUE, type Connectives } from './connectives.js';
export { Encoder, type Clause } from './encoder.js';
export { enlarged, IntList } from './int-list.js';
export { Model } from './model.js';
export { possibleAmong } from './possible.js';
export { PartSolver } from './repair/part-solver.js';
export { Prober } from './repair/prober.js';
export { Repair } from './repair/repair.js';
export type { Repaired } from './repair/search.js';
export {
  SparseSolver,
  type ActiveGroups,
  type Found,
  type Refuted,
} from './repair/sparse-solver.js';
export type { Background, Conflict } from './theory/background.js';

export { backboneOf } from './subsets/backbone.js';
export { CheapestViolations, costOf, type Costs } from './subsets/cheapest-violations.js';
export { ConflictUnion } from './subsets/conflict-union.js';
export { fewestViolations } from './subsets/fewest-violations.js';
export { grow, growInTurn } from './subsets/grow.js';
export { minimalSets } from './subsets/marco.js';
export { without, type Members, type Monotone, type Tested } from './subsets/members.js';
export { Selectable } from './subsets/selectable.js';
export { Separation } from './subsets/separation.js';
export { firstMinimal, shrink } from './subsets/shrink.js';
export { Unsatisfiable } from './subsets/unsatisfiable.js';
export { Totalizer } from './subsets/totalizer.js';
export { Relevancy, type Definitions } from './theory/relevancy.js';
export type { Holds, Theory, TheoryAnswer } from './theory/theory.js';
export { TheorySolver, type Checked, type Refutation } from './theory/theory-solver.js';
