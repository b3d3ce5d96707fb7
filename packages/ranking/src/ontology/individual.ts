import type { Formula } from '@klm/syntax';
import { literalOf, type Deadline } from '@klm/syntax/internal';
import { restrictionNamed } from '@klm/syntax/internal/ontology';
import type { Active, Checker } from '../checks/checker.js';

/**
 * The values of some atoms for one individual that satisfies the formulas and the active statements.
 * In turn, each atom claims as little as it can: no class, and no successor. There must be one.
 */
export function individualOf(
  checker: Checker,
  formulas: readonly Formula[],
  isActive: Active,
  atoms: readonly string[],
  deadline: Deadline,
): Map<string, boolean> {
  const values = new Map(atoms.map((atom) => [atom, restrictionNamed(atom)?.quantifier === 'only']));
  const literal = (atom: string): Formula => literalOf(atom, values.get(atom)!);
  let settled = [...formulas];
  function settle(some: readonly string[]): void {
    const tried = settled.concat(some.map(literal));
    if (checker.admits(tried, isActive, deadline)) settled = tried;
    else if (some.length === 1) {
      values.set(some[0]!, !values.get(some[0]!));
      settled.push(literal(some[0]!));
    } else {
      settle(some.slice(0, some.length >> 1));
      settle(some.slice(some.length >> 1));
    }
  }
  if (atoms.length > 0) settle(atoms);
  return values;
}
