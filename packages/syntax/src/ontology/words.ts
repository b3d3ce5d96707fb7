// The words of an ontology's text, and how such a text is told from a plain base.

type TokenName = 'AND' | 'OR' | 'NOT' | 'TRUE' | 'FALSE' | 'IMPLIES';

/** Protégé's words, with the tokens that they stand for. In an ontology they name nothing. */
export const PROTEGE_WORDS: ReadonlyMap<string, TokenName> = new Map([
  ['and', 'AND'],
  ['or', 'OR'],
  ['not', 'NOT'],
  ['Thing', 'TRUE'],
  ['Nothing', 'FALSE'],
  ['SubClassOf', 'IMPLIES'],
]);

/** The words that start a line of an ontology alone. Each can still be a name. */
export const ONTOLOGY_KEYWORDS: readonly string[] = ['ontology', 'role', 'transitive'];

const LETTER = String.raw`[\p{L}\p{N}\p{M}_]`;
export const NAME = String.raw`${LETTER}+(?:[.-]${LETTER}+)*`;
export const LABEL = String.raw`'[^'\\\n]*(?:\\.[^'\\\n]*)*'`;
/** What follows a role: a quantifier, before something that would be an error after an atom. */
export const QUANTIFIED = String.raw` +(?:some|only)(?= +${LETTER}| *(?:[(¬+⊤⊥'!]|~(?!>))| +-(?!>))`;

const QUOTED_OR_COMMENT = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|“[^”\n]*|(?:#|//).*`;
const LINE_END = String.raw` *[.,;]? *(?:#|//|$)`;
const ROLE = `(?:${NAME}|${LABEL})`;
const MARKS = [
  String.raw`(?<=${LETTER}|')${QUANTIFIED}`,
  String.raw`^ *ontology *["“]`,
  String.raw`^ *role +${ROLE} *(?:[=-]>|→) *${ROLE}${LINE_END}`,
  String.raw`^ *transitive +${ROLE}${LINE_END}`,
].join('|');

/** Whether a text has a restriction, or one of an ontology's own lines. No plain base has either. */
export function hasOntologyMark(text: string): boolean {
  if (!/\b(?:some|only|role|transitive|ontology)\b/.test(text)) return false;
  // A run of spaces is one, so that the search does not start again at each of them.
  const pieces = text
    .replace(/ {2,}/g, ' ')
    .matchAll(new RegExp(`(${MARKS})|${QUOTED_OR_COMMENT}`, 'gmu'));
  for (const [, mark] of pieces) if (mark !== undefined) return true;
  return false;
}
