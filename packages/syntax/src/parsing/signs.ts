// The signs of other notations, what their authors mean by them, and how each format says that.
import { quote } from '@klm/common';
import type { Format } from '../text/format.js';
import { Fault, type Span } from '../text/source-text.js';

interface Notation {
  /** Separated by spaces. */
  readonly signs: string;
  readonly klm: string;
  /** The advice inside a CLKR conditional, where it differs. */
  readonly cl?: string;
  /** Signs that only the CLKR format lacks. */
  readonly native?: string;
}

export const ARROWS = 'Write "=>" if it always holds, or "|~" if it has exceptions.';
const CLKR_ARROWS = 'The default "A |~ B" is written "(B | A)", and "A => B" is written "(!A;B)".';
const COMPARISON = 'A comparison is one atom, with a name such as age_over_18.';

export const REVERSED =
  'It puts the conclusion first, so swap the sides: "A => B" if B always follows from A, or ' +
  '"A |~ B" if there are exceptions.';

export const DENIED_DEFAULT = 'A base cannot say that a default does not hold.';

const NOTATIONS: readonly Notation[] = [
  {
    signs: '* · ⋅ /\\ &&& ⋀ ∩ \\land \\wedge',
    native: '&& & ∧',
    klm: 'Write "&&" for "and".',
    cl: 'Write "," for "and".',
  },
  {
    signs: '+ \\/ ||| ⋁ ∪ \\lor \\vee',
    native: '|| ∨',
    klm: 'Write "||" for "or".',
    cl: 'Write ";" for "or".',
  },
  { signs: '\\+ \\neg \\lnot', native: '~ ¬ -', klm: 'Write "!" for "not".' },
  {
    signs: '^',
    klm: 'Write "&&" for "and", or "^^" for "exclusive or".',
    cl: 'Write "," for "and". "A exclusive or B" is written "(A,!B;!A,B)".',
  },
  {
    signs: '⊻ != ≠',
    native: '^^ ⊕',
    klm: `Write "^^" for "exclusive or". ${COMPARISON}`,
    cl: '"A exclusive or B" is written "(A,!B;!A,B)".',
  },
  {
    signs: '⇔ ⟺ ⟷ ≡ <==> <--> = == \\leftrightarrow \\iff',
    native: '<=> <-> ↔',
    klm: `Write "<=>" for "if and only if". ${COMPARISON}`,
    cl: '"A if and only if B" is written "(A,B;!A,!B)".',
  },
  {
    signs: '⇒ ⟹ ⟶ ⊃ ==> --> ->> =>> >> |- |= ⊢ ⊨ \\to \\rightarrow \\Rightarrow \\implies',
    native: '=> -> →',
    klm: ARROWS,
    cl: CLKR_ARROWS,
  },
  {
    signs: '~| |~> ~~> ~=> ∼> ∼| |≈ |˜ |～ ≈ ⇝ ↝ ⤳ \\twiddle |\\sim',
    native: '|~ ~> |∼ ∣∼',
    klm: 'Write "|~" for "typically".',
    cl: 'The default "A |~ B" is written "(B | A)". For "not", write "!".',
  },
  {
    signs: '∼ ˜ ～',
    klm: 'Write "|~" for "typically", or "!" for "not".',
    cl: 'Write "!" for "not".',
  },
  { signs: '<- <-- <== ← ⇐ ⟵ ⟸ :- <~ -<', klm: REVERSED, cl: 'Write "|" for "given".' },
  { signs: '<=', klm: `${REVERSED} ${COMPARISON}`, cl: COMPARISON },
  { signs: '>', klm: `${ARROWS} ${COMPARISON}`, cl: COMPARISON },
  { signs: '< >= ≤ ≥', klm: COMPARISON },
  { signs: '|/~ |!~ !|~ !~> ≁ |≁', klm: DENIED_DEFAULT },
  {
    signs: '– — − ‐ ‑',
    klm: 'This is a typographic dash. Write "-" inside a name, or "!" for "not".',
  },
  {
    signs: '–> —> −>',
    klm: 'This has a typographic dash. Write "->" for "implies".',
    cl: CLKR_ARROWS,
  },
  {
    signs: "' ’ ′",
    klm: 'Write "_prime" for a prime, or put "!" before the name for "not". Names take no quotation marks.',
  },
  { signs: '" “ ” ‘ `', klm: 'Names and statements take no quotation marks.' },
  {
    signs: '\\ $',
    klm: 'LaTeX is not read. Write "|~", "!", "&&", "||" and "=>".',
    cl: 'LaTeX is not read. Write "!", "," and ";".',
  },
  {
    signs: '[ ] {',
    klm: 'Only round brackets group. Braces, or a JSON array of strings, can hold the whole base.',
    cl: 'Only round brackets group.',
  },
  {
    signs: '% /*',
    klm: 'A comment starts with "#" and runs to the end of its line, so put it last. A name has letters, digits and "_".',
  },
  { signs: ':', klm: 'A statement has no label. A comment after it, which starts with "#", can.' },
  { signs: '\uFFFD', klm: 'The text was damaged when its encoding was changed.' },
];

/** Where a sign starts, if it lies over the offset `at`. */
function startOver(text: string, at: number, sign: string): number | undefined {
  const start = text.lastIndexOf(sign, at);
  if (start < 0 || start + sign.length <= at) return undefined;
  const cutsCommand = /^\\\w/.test(sign) && /[A-Za-z]/.test(text.charAt(start + sign.length));
  return cutsCommand ? undefined : start;
}

/** The sign that a piece of advice says to write, if it says nothing else. */
export function soleSignOf(advice: string): string | undefined {
  return /^Write "([^" ]+)" for "[^"]+"\.$/.exec(advice)?.[1];
}

/** The longest sign in the table has fewer characters. */
const REACH = 20;

/** The fault of the longest known sign that lies over the start of `place`, if there is one. */
export function adviseOnSign(text: string, place: Span, format: Format): Fault | undefined {
  const from = Math.max(0, place.start - REACH);
  const nearby = text.slice(from, place.start + REACH);
  let best: { sign: string; start: number; notation: Notation } | undefined;
  for (const notation of NOTATIONS) {
    const native = format === 'cl' ? (notation.native?.split(' ') ?? []) : [];
    for (const sign of [...notation.signs.split(' '), ...native]) {
      const start = startOver(nearby, place.start - from, sign);
      if (start === undefined || sign.length <= (best?.sign.length ?? 0)) continue;
      best = { sign, start: from + start, notation };
    }
  }
  if (!best) return undefined;
  const { sign, start, notation } = best;
  const column = place.column - (place.start - start);
  const span = { start, stop: start + sign.length - 1, line: place.line, column };
  const advice = notation[format] ?? notation.klm;
  const problem = /\\[A-Za-z]/.test(sign) ? 'is LaTeX, which is not read' : 'cannot stand here';
  return new Fault(span, `${quote(sign)} ${problem}. ${advice}`, 'syntax', soleSignOf(advice));
}

/** The fault of the character at the start of `place`, which no token of the format can hold. */
export function adviseOnCharacter(text: string, place: Span, format: Format): Fault {
  const known = adviseOnSign(text, place, format);
  if (known) return known;
  const code = text.codePointAt(place.start)!;
  const character = String.fromCodePoint(code);
  const hex = code.toString(16).toUpperCase().padStart(4, '0');
  const shown = /\p{C}/u.test(character) ? `The character U+${hex}` : quote(character);
  const span = { ...place, stop: place.start + character.length - 1 };
  return new Fault(span, `${shown} cannot stand here. A name has letters, digits and "_".`);
}
