// Exact numbers, and sums of them.
export { FUNCTION_NAMES, FUNCTIONS } from '../numbers/functions.js';
export {
  added,
  combined,
  commonStep,
  constantOf,
  difference,
  isConstant,
  isWholeByForm,
  keyOfLinear,
  linearOf,
  negated,
  primitive,
  scaled,
  shifted,
  wholeAndRest,
  ZERO,
  type Linear,
  type Numbered,
} from '../numbers/linear.js';
export {
  exactOf,
  greatestCommonDivisor,
  Rational,
  rationalOf,
  readExact,
  type Exact,
} from '../numbers/rational.js';
export { yearsBetween } from '../values/dates.js';
