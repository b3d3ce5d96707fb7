// `npm test` is quick. With KLM_THOROUGH, as in CI, the sweeps are longer and the heavy tests run too.
import { test } from 'vitest';

const isThorough = Boolean(process.env.KLM_THOROUGH);

/** The share of its cases that a property test tries. */
export const SHARE = isThorough ? 1 : 0.1;

/** A test whose point is its size, and which therefore takes seconds. */
export const heavyTest = test.runIf(isThorough);
