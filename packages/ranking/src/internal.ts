// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { failingBase, type Bases } from './closures/bases.js';
export { basesOf, decide } from './closures/closure.js';
export { Preferential } from './closures/preferential.js';
export { RankedBase } from './ranked-base.js';
export { BaseReasoner } from './reasoner.js';
export { Slice } from './slice.js';
export { baseRankWith } from './textbook/base-rank.js';
export { Prover } from './textbook/prover.js';
export { rationalClosureWith } from './textbook/rational-closure.js';
