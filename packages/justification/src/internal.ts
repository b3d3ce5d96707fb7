// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { runExpectation, shortReason } from './expectations.js';
