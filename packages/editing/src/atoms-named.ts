import { unknownAtom } from '@klm/syntax/internal';

/** The atoms that a user names, between commas or spaces. Throws for one that the base lacks. */
export function atomsNamed(list: string, atoms: readonly string[]): string[] {
  const named = [...new Set(list.normalize('NFC').match(/[^\s,]+/g))];
  const unknown = named.find((atom) => !atoms.includes(atom));
  if (unknown) throw new RangeError(unknownAtom(unknown, atoms));
  return named;
}
