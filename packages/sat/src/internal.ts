// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { dpllBackend, satisfiable } from './backend.js';
export { Encoder, TRUE, type Clause } from './encoder.js';
export { Repair, type Repaired } from './repair.js';
export { fewestViolations } from './subsets/fewest-violations.js';
export { minimalSets } from './subsets/marco.js';
export { Selectable, without, type Members } from './subsets/selectable.js';
export { Separation } from './subsets/separation.js';
export { firstMinimal, shrink, type Monotone } from './subsets/shrink.js';
export { Unsatisfiable } from './subsets/unsatisfiable.js';
