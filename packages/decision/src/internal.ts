// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { saying } from './program/statements.js';
export { describeLine } from './explanation/english.js';
export {
  holdingLines,
  overridesOf,
  preferencesOf,
  type Override,
} from './explanation/overrides.js';
export { samples } from './proofs/samples.js';

export { warnOfLetterCase } from './program/letter-case.js';

export { movementText, whereParts } from './within/wording.js';
