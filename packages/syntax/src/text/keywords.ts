// The words that start a line which is no statement. Each can still be an atom, so it counts only
// before something that would be an error after an atom.
export const KEYWORDS: readonly string[] = ['closure', 'expect', 'reject', 'phrase'];
/** These count only before a name, so that `ordered - shipped > 0` is a sum. */
const BEFORE_NAME: readonly string[] = ['let', 'ordered'];
export const RULE_KEYWORDS: readonly string[] = [
  'input',
  'decide',
  'prefer',
  ...BEFORE_NAME,
  ...KEYWORDS,
];

const WORD_BEFORE_OPERAND =
  /[a-z]+(?= +[\p{L}\p{N}_]| *(?:[(¬+⊤⊥"“']|!(?!=)|~(?!>)|-(?![>\p{L}\p{N}_])| -(?!>)))/uy;
const COMPARED = /[a-z]+ +in *\(/y;
const NAMING = /[a-z]+ +(?!not +in *\()[\p{L}\p{N}_]/uy;

/** The keyword that starts at an offset, if one does. */
export function keywordAt(
  text: string,
  at: number,
  keywords: readonly string[],
): string | undefined {
  WORD_BEFORE_OPERAND.lastIndex = at;
  const word = WORD_BEFORE_OPERAND.exec(text)?.[0];
  if (word === undefined || !keywords.includes(word)) return undefined;
  NAMING.lastIndex = at;
  if (BEFORE_NAME.includes(word) && !NAMING.test(text)) return undefined;
  COMPARED.lastIndex = at;
  return COMPARED.test(text) ? undefined : word;
}
