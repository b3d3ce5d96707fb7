import { givenValue } from '../evaluation/case.js';
import type { Case } from '../evaluation/case.js';
import type { CompiledRules } from '../rule-set.js';

export type Versions = readonly [older: CompiledRules, newer: CompiledRules];

/** The part of a case that one version takes. */
export function ownPart({ inputs }: CompiledRules, values: Case): Case {
  return Object.fromEntries(inputs.map(({ name }) => [name, givenValue(values, name)]));
}
