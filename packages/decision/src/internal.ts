// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { saying } from './statements.js';
export { describeLine } from './english.js';
export { holdingLines, overridesOf, preferencesOf, type Override } from './overrides.js';
export { samples } from './proofs/samples.js';
