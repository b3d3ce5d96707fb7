// Plain advice for each slip that people make, in place of the parser generator's wording.
import { quote } from './diagnostic.js';
import { FOREIGN_CHARACTER } from './name.js';
import { Fault, type Span } from './source-text.js';

/** What surrounds a token that the grammar does not allow. */
export interface Situation {
  readonly token: Span;
  /** The token's text: empty at the end of the input. */
  readonly found: string;
  readonly previousToken: Span | undefined;
  readonly previous: string;
  /** The input from the token on, for a few characters. */
  readonly ahead: string;
  readonly openBracket: Span | undefined;
}

const SPELLINGS: readonly (readonly [characters: string, advice: string])[] = [
  ['=<>⇒⟹⟶⊃⇔⟺⟷≡←', 'Write "=>" for "implies" and "<=>" for "if and only if".'],
  ['^⊻', 'Write "^^" for "exclusive or" and "&&" for "and".'],
  ['∼˜～≈⊢⊨⇝↝', 'Write "|~" for "typically" and "!" for "not".'],
  ['–—−‐‑', 'This is a typographic dash. Write "-" inside a name, and "->" for "implies".'],
  ['"\'“”‘’`', 'Names take no quotation marks or apostrophes.'],
  ['\\$', 'LaTeX is not read. Write "|~", "!", "&&", "||" and "=>".'],
  ['[]{}', 'Only round brackets group, and each statement stands on a line of its own.'],
  ['%/*', 'Start a comment with "#" or "//".'],
  ['\uFFFD', 'The text was damaged when its encoding was changed.'],
];

function adviseOnCharacter(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const shown = /\p{C}/u.test(character) ? `The character U+${code}` : quote(character);
  const advice = SPELLINGS.find(([characters]) => characters.includes(character))?.[1];
  return `${shown} cannot stand here. ${advice ?? 'A name has letters, digits and "_".'}`;
}

/** The fault in a name that holds something other than letters and digits, if it does. */
export function adviseOnName(name: string, token: Span): Fault | undefined {
  const foreign = /^[\w.-]*$/.test(name) ? null : FOREIGN_CHARACTER.exec(name);
  if (!foreign) return undefined;
  const start = token.start + foreign.index;
  const stop = start + foreign[0].length - 1;
  const span = { start, stop, line: token.line, column: token.column + foreign.index };
  return new Fault(span, adviseOnCharacter(foreign[0]));
}

const TERMINATORS: ReadonlyMap<string, string> = new Map([
  [',', 'A comma cannot stand inside a line. Write "&&" for "and", or start a new line.'],
  [';', 'A ";" can only end a line. Write "||" for "or", or start a new line.'],
  ['.', 'A "." can only end a line. Put one statement on each line, with no number.'],
]);

const isWord = (text: string): boolean => /^[\p{L}\p{N}_]/u.test(text);

const CONNECTIVE_WORDS: readonly (readonly [word: string, sign: string])[] = [
  ['and', '&&'],
  ['or', '||'],
  ['v', '||'],
  ['not', '!'],
  ['xor', '^^'],
  ['implies', '=>'],
  ['iff', '<=>'],
  ['typically', '|~'],
];

function adviseOnTwoNames(previous: string, found: string): string {
  const words = [previous.toLowerCase(), found.toLowerCase()];
  const meant = CONNECTIVE_WORDS.find(([word]) => words.includes(word));
  const advice = `A name cannot have spaces. Write ${quote(`${previous}_${found}`)}`;
  return meant
    ? `${advice}, or "${meant[1]}" if you mean the connective "${meant[0]}".`
    : `${advice}, or put a connective between the two.`;
}

export function adviseOnNative(situation: Situation): Fault {
  const { token, found, previous, previousToken = token, ahead, openBracket } = situation;
  const here = (message: string): Fault => new Fault(token, message);
  const before = (message: string): Fault => new Fault(previousToken, message);
  const afterOperand = isWord(previous) || /^[)+⊤⊥-]$/.test(previous);
  const atEnd = found === '' || /^[.,;]? *(?:\n|#|\/\/|$)/.test(ahead);

  if (found === '|' || found === '∣') {
    return here('A single "|" is not a connective. Write "||" for "or", or "|~" for "typically".');
  }
  if (TERMINATORS.has(previous)) return before(TERMINATORS.get(previous)!);
  if (TERMINATORS.has(found) && !atEnd) return here(TERMINATORS.get(found)!);
  if (previous === '-' && (isWord(found) || found === '(')) {
    return before('"-" is the constant false. Write "!" for "not", as in "!a".');
  }
  if (atEnd && afterOperand && openBracket) {
    return new Fault(openBracket, 'This bracket is never closed. Add a ")".');
  }
  if (atEnd)
    return here(`The statement ends too early: ${quote(previous)} needs a formula after it.`);
  if (isWord(found) && isWord(previous)) {
    return adviseOnName(found, token) ?? here(adviseOnTwoNames(previous, found));
  }
  if (found === ')' && !openBracket) return here('This ")" closes no bracket.');
  if (/^(?:[&|)∧∨⊕→↔]|\^\^|[=~-]>|<[=-]>|∣.)/.test(found)) {
    return here(`A formula is missing before ${quote(found)}.`);
  }
  if (found === '-') return here('Write "->" for "implies". In a name, "-" joins two letters.');
  if (/^[(!~¬+⊤⊥]/.test(found) || isWord(found)) {
    return here(`A connective such as "&&", "=>" or "|~" is missing before ${quote(found)}.`);
  }
  return adviseOnName(found, token) ?? here(adviseOnCharacter([...found][0]!));
}

/** @param place - What the reader was looking for, or the start of the conditional it was in. */
export function adviseOnClkr(situation: Situation, place: string | Span): Fault {
  const { token, found, previous, previousToken = token, openBracket } = situation;
  const here = (message: string): Fault => new Fault(token, message);
  const shape = 'A conditional is written (consequent | antecedent).';
  const afterOperand = isWord(previous) || previous === ')';

  if (found.startsWith('/*')) return here('This comment is never closed. Add "*/".');
  if (found === '') {
    const expected = typeof place === 'string' ? place : 'the rest of a conditional';
    return new Fault(previousToken, `The input ends too early. Expected ${expected}.`);
  }
  const foreign = /^[^ -~]/.test(found) && adviseOnName(found, token);
  if (foreign) return foreign;
  if (typeof place === 'string') return here(`Expected ${place}, but found ${quote(found)}.`);
  if (/^[&~^=<>-]/.test(found) || (found === '|' && previous === '|')) {
    return here(`${shape} Inside it, write "," for "and", ";" for "or" and "!" for "not".`);
  }
  if (/^(?:signature|conditionals)$/i.test(found)) {
    return here(`${quote(found)} is a keyword of this format, and cannot name an atom.`);
  }
  if (!/^[|(),;!}]/.test(found) && !isWord(found)) return here(adviseOnCharacter(found[0]!));
  if (!afterOperand) return here(`A formula is missing before ${quote(found)}.`);
  if (found === ')') return here(`The "|" is missing, or a ")" is too many. ${shape}`);
  if (found === '|' || found === '}') {
    const message = `A ")" is missing. ${shape} It has one "|", outside any inner brackets.`;
    return new Fault(place.line < token.line ? place : (openBracket ?? token), message);
  }
  return here(`A "," or ";" or ")" is missing before ${quote(found)}. A name cannot have spaces.`);
}
