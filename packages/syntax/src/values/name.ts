/** Matches a character that no name may hold. */
export const FOREIGN_CHARACTER = /[^\p{L}\p{N}\p{M}_.-]/u;

/** Whether the native format reads this text as one atom. */
export function isName(text: string): boolean {
  return !FOREIGN_CHARACTER.test(text) && !/^$|^[.-]|[.-]$|[.-]{2}|^(?:true|false)$/.test(text);
}

/** Whether an atom is a restriction, such as `eats some Fish`, which is named by its text. */
export function isRestriction(name: string): boolean {
  return name.includes(' ') && /^[^ ]+ (?:some|only) (?!=> )/.test(name);
}
