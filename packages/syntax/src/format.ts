// Tells the formats apart by their content.

/** Blanks out the comments of either format. */
export function withoutComments(text: string): string {
  return text.replace(/(?:#|\/\/).*|\/\*[^]*?(?:\*\/|$)/g, ' ');
}

/** Whether this is a CLKR file. `signature |~ valid` is a native statement about an atom. */
export function isClkrFile(code: string): boolean {
  if (!/^\s*(?:signature|conditionals)(?![^\s{])/i.test(code)) return false;
  return (
    code.includes('{') ||
    /^\s*signature\s+(?:[\p{L}\p{N}_.-]+\s*,|(?:[\p{L}\p{N}_.-]+\s+)?conditionals(?![^\s{]))/iu.test(
      code,
    )
  );
}

/** Whether this is a list of `(B | A)`: it has a lone bar, and no sign of the native format. */
export function isClkrList(code: string): boolean {
  return /^\s*\(/.test(code) && code.includes('|') && !/\|\||[~∼&>∧∨⊕→↔¬]/.test(code);
}

/** Whether there are more than `limit` statements, found without parsing them. */
export function hasMoreStatements(text: string, clkr: boolean, limit: number): boolean {
  if (text.length <= limit) return false;
  const [code, statement] = clkr ? [withoutComments(text), /\|/g] : [text, /^ *[^\s#/.,;]/gm];
  let count = 0;
  while (count <= limit && statement.test(code)) count++;
  return count > limit;
}
