// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { dpllBackend, satisfiable } from './backend.js';
export { Encoder, TRUE, type Clause } from './encoder.js';
export { Model } from './model.js';
export { Repair, type Repaired } from './repair.js';
export { fewestViolations } from './subsets/fewest-violations.js';
export { grow, type Satisfied } from './subsets/grow.js';
export { minimalSets } from './subsets/marco.js';
export { without, type Members, type Monotone, type Tested } from './subsets/members.js';
export { Selectable } from './subsets/selectable.js';
export { Separation } from './subsets/separation.js';
export { firstMinimal, shrink } from './subsets/shrink.js';
export { Unsatisfiable } from './subsets/unsatisfiable.js';
