import { checkOptions, Deadline } from '@klm/common';
import { and, defeasible, implies, not, strict } from '@klm/syntax';
import type { BaseSource, Statement } from '@klm/syntax';
import { antecedentOf, consequentOf, toPlainBase } from '@klm/syntax/internal';
import { checkCount, checkSize } from './generated.js';
import { checkComplexity, randomFormula } from './random-formula.js';
import { Random } from './random.js';

/** The shape of a generated query set. */
export interface QuerySetOptions {
  /** The number of queries. */
  readonly count: number;
  /** The binary connectives on each side of a random query: 0 by default. */
  readonly complexity?: number | undefined;
  /** The seed: 1 by default. */
  readonly seed?: number | undefined;
}

/**
 * Mixed queries about any base, in about equal parts: its own statements, their opposites, two
 * antecedents joined, random defaults, and random strict implications.
 */
export function generateQueries(base: BaseSource, options: QuerySetOptions): string[] {
  checkOptions(options);
  const { count, complexity = 0 } = options;
  checkCount('number of queries', count, 0);
  checkComplexity(complexity);
  checkSize(count);
  const { statements, atoms } = toPlainBase('The generator of queries', base, new Deadline());
  if (statements.length === 0 || atoms.length === 0) {
    throw new RangeError('Queries need a base with at least one statement and one atom.');
  }
  const random = new Random(options.seed);
  const next = (): Statement => {
    const [own, other] = [random.pick(statements), random.pick(statements)];
    const [a, b] = [antecedentOf(own), consequentOf(own)];
    const kind = random.below(5);
    if (kind < 2) return defeasible(a, kind === 0 ? b : not(b));
    if (kind === 2) return defeasible(and(a, antecedentOf(other)), b);
    const left = randomFormula(random, atoms, complexity).formula;
    const right = randomFormula(random, atoms, complexity).formula;
    return kind === 3 ? defeasible(left, right) : strict(implies(left, right));
  };
  let bytes = 0;
  return Array.from({ length: count }, () => {
    const { text } = next();
    bytes += text.length + 1;
    checkSize(count, bytes);
    return text;
  });
}
