/** Matches a character that no name may hold. */
export const FOREIGN_CHARACTER = /[^\p{L}\p{N}\p{M}_.-]/u;

/** Whether the native format reads this text as one atom. */
export function isName(text: string): boolean {
  return !FOREIGN_CHARACTER.test(text) && !/^$|^[.-]|[.-]$|[.-]{2}|^(?:true|false)$/.test(text);
}
