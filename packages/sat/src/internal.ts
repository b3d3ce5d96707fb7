// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { dpllBackend, satisfiable } from './backend.js';
export { ALWAYS, type ClauseList } from './clause-list.js';
export { Encoder, TRUE, type Clause } from './encoder.js';
export { enlarged, IntList } from './int-list.js';
export { Model } from './model.js';
export { Excursion } from './repair/excursion.js';
export { Prober } from './repair/prober.js';
export { Repair } from './repair/repair.js';
export type { Repaired } from './repair/search.js';
export { CheapestViolations, costOf, type Costs } from './subsets/cheapest-violations.js';
export { fewestViolations } from './subsets/fewest-violations.js';
export { grow, growInTurn, type Satisfied } from './subsets/grow.js';
export { minimalSets } from './subsets/marco.js';
export { without, type Members, type Monotone, type Tested } from './subsets/members.js';
export { Selectable } from './subsets/selectable.js';
export { Separation } from './subsets/separation.js';
export { firstMinimal, shrink } from './subsets/shrink.js';
export { Unsatisfiable } from './subsets/unsatisfiable.js';
