// Tells the formats apart by their content.
import { hasOntologyMark } from '../ontology/words.js';
import { keywordAt } from './keywords.js';

/** The native format, or CLKR conditionals. */
export type Format = 'klm' | 'cl';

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

/** Whether text that starts with a bracket has a bar, and no sign of the native format. */
export function looksLikeClkr(code: string): boolean {
  const nativeSign = /\|\||[~∼&>∧∨⊕→↔¬⊤⊥∣+^]|[(|,;!\s]-/;
  return /^\s*\(/.test(code) && code.includes('|') && !nativeSign.test(code);
}

/** Whether this is a list of `(B | A)` in CLKR's own spelling, with nothing else between them. */
export function isClkrList(code: string): boolean {
  if (!looksLikeClkr(code)) return false;
  let depth = 0;
  let hasBar = false;
  for (const character of code) {
    if (character === '(') depth++;
    else if (depth === 0 && !', \n'.includes(character)) return false;
    else if (character === '|') hasBar = true;
    else if (character === ')') {
      depth--;
      if (depth > 0) continue;
      if (!hasBar) return false;
      hasBar = false;
    }
  }
  return true;
}

/** Whether this is a JSON array, or a try at one. */
export function isJsonArray(text: string): boolean {
  return /^\s*(?:(?:#|\/\/).*\n\s*)*\[\s*(?:["'[\]{#]|\/\/)/.test(text);
}

/** Whether there are more than `limit` statements, found without parsing them. */
export function hasMoreStatements(text: string, clkr: boolean, limit: number): boolean {
  if (text.length <= limit) return false;
  const [code, statement] = clkr ? [withoutComments(text), /\|/g] : [text, /^ *[^\s#/.,;{}]/gm];
  let count = 0;
  while (count <= limit && statement.test(code)) count++;
  return count > limit;
}

/** Whether a text has a `decide` line. In CLKR, those words could be in a comment or a signature. */
export function isRuleSet(text: string): boolean {
  const starts = [...text.matchAll(/^ *(?=decide)/gm)].map(
    ({ index, 0: indent }) => index + indent.length,
  );
  if (!starts.some((start) => keywordAt(text, start, ['decide']))) return false;
  const code = withoutComments(text);
  return !isClkrFile(code) && !isClkrList(code);
}

/** Whether a text that is no rule set is an ontology. A CLKR file has no roles. */
export function isOntology(text: string): boolean {
  return hasOntologyMark(text) && !isClkrFile(withoutComments(text));
}
