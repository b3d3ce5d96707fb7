// Compares names with a base's vocabulary.
import { didYouMean, folded, quote } from '@klm/common';
import { isRestriction } from '../ontology/as-atoms.js';

/** Each name that differs from an earlier one only by case or Unicode form, with that one. */
export function lookalikes(names: Iterable<string>): [name: string, earlier: string][] {
  const first = new Map<string, string>();
  const pairs: [string, string][] = [];
  for (const name of names) {
    // Two restrictions that are alike have classes or roles that are.
    if (isRestriction(name)) continue;
    const key = folded(name);
    const earlier = first.get(key);
    if (earlier === undefined) first.set(key, name);
    else pairs.push([name, earlier]);
  }
  return pairs;
}

/** What two lookalikes differ by. */
export function differenceOf(name: string, other: string): string {
  return name.toLowerCase() === other.toLowerCase() ? 'case' : 'their Unicode form';
}

/** Says that a base lacks an atom, and what may have been meant. */
export function unknownAtom(name: string, atoms: readonly string[], earlier = 0): string {
  const lead = `The base never mentions ${quote(name)}.`;
  if (name === 'true' || name === 'false') {
    return `${lead} In this conditional the constants are Top and Bottom.`;
  }
  return lead + didYouMean(name, atoms, earlier);
}
