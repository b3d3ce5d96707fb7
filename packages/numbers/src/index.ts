export { dateOf, dayOf, yearsBetween } from './dates.js';
export { call, FUNCTION_NAMES, OPERATIONS, type FunctionName } from './functions.js';
export { added, combined, constantOf, difference, linearOf, negated } from './linear.js';
export { commonStep, isConstant, isWholeByForm, keyOfLinear, primitive } from './linear.js';
export { scaled, shifted, wholeAndRest, ZERO } from './linear.js';
export type { Linear, Numbered, Term } from './linear.js';
export { exactOf, greatestCommonDivisor, Rational, rationalOf, readExact } from './rational.js';
export type { Exact } from './rational.js';
export { Simplex, type Inequality } from './simplex.js';

export { Registers } from './registers.js';
