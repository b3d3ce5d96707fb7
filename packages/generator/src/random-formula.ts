import { and, iff, implies, not, or, type Formula } from '@klm/syntax';
import { checkCount } from './generated.js';
import type { Random } from './random.js';

const MAX_COMPLEXITY = 100;

export function checkComplexity(complexity: number): void {
  checkCount('complexity', complexity, 0);
  if (complexity > MAX_COMPLEXITY)
    throw new RangeError(`The complexity can be at most ${MAX_COMPLEXITY}.`);
}

/** A formula with so many binary connectives, and its value in the world where all atoms hold. */
export function randomFormula(
  random: Random,
  atoms: readonly string[],
  connectives: number,
): { formula: Formula; value: boolean } {
  if (connectives === 0) {
    const formula: Formula = { kind: 'atom', name: random.pick(atoms) };
    return random.oneIn(3) ? { formula: not(formula), value: false } : { formula, value: true };
  }
  const onLeft = random.below(connectives);
  const { formula: a, value: x } = randomFormula(random, atoms, onLeft);
  const { formula: b, value: y } = randomFormula(random, atoms, connectives - 1 - onLeft);
  const kind = random.below(6);
  if (kind < 2) return { formula: and(a, b), value: x && y };
  if (kind < 4) return { formula: or(a, b), value: x || y };
  return kind === 4
    ? { formula: implies(a, b), value: !x || y }
    : { formula: iff(a, b), value: x === y };
}
