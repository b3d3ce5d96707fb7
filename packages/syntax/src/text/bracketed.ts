// Tells apart the statements that stand in one pair of brackets, before or after they are parsed.

/** What a statement's outer brackets hold. `twiddle` is `(a|~b)`, which could be read two ways. */
export type Bracketed = 'conditional' | 'twiddle' | 'other';

/** What can follow a whole statement. */
const END = / *(?:[,;.}#\n]|\/\/|$)/y;

function endsAt(text: string, at: number): boolean {
  END.lastIndex = at;
  return END.test(text);
}

/**
 * The kind of the statement that starts at `start`, if it is one pair of brackets. A bracket that
 * its line does not close counts, so that the error is about the bracket.
 */
export function bracketedAt(text: string, start = 0): Bracketed | undefined {
  if (text[start] !== '(') return undefined;
  let depth = 0;
  let bars = 0;
  let typically: Bracketed | undefined;
  for (let at = start; at < text.length && text[at] !== '\n' && text[at] !== '#'; at++) {
    const character = text[at];
    const next = text[at + 1];
    if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (character === '~' && next === '>') typically = 'other';
    else if (character === '|' && next === '|') at++;
    else if (character === '|' || character === '∣') {
      if (next === '~') typically = text[at + 2] === ' ' ? 'other' : 'twiddle';
      else if (next === '∼') typically = 'other';
      else if (depth === 1) bars++;
    }
    if (depth > 0) continue;
    if (!endsAt(text, at + 1)) return undefined;
    break;
  }
  return typically ?? (bars === 1 ? 'conditional' : 'other');
}

/** The warning for `(a|~b)` where conditionals are about. */
export const TWO_READINGS =
  'This is read as a default, with "|~" for "typically". For a conditional whose antecedent ' +
  'starts with "not", write "|!".';
