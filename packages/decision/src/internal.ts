// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { saying } from './statements.js';
export { describeLine } from './english.js';
export { holdingLines, overridesOf, type Override } from './overrides.js';
