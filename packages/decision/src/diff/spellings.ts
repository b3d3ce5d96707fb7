// A text matches whatever its letter case, until statements tell two spellings apart. Any third is then
// refused, so two versions can accept different cases though their declarations are the same.
import { enumerated, quote } from '@klm/common';
import type { Variable } from '../program/statements.js';
import { Choices } from '../domains/choices.js';

/** Only these have no spellings but their plain casings: `ſ`, `ı` and `ﬁ` stand for s, i and fi. */
const PLAIN_LETTERS = /^[^FISfis\P{ASCII}]*$/u;

/** Each way to write a text with small letters and capitals. */
function* casings(text: string): Generator<string> {
  const forms = [...text].map((sign) => [...new Set([sign.toLowerCase(), sign.toUpperCase()])]);
  const count = forms.reduce((product, { length }) => product * length, 1);
  for (let number = 0; number < count; number++) {
    let rest = number;
    let casing = '';
    for (const choices of forms) {
      casing += choices[rest % choices.length]!;
      rest = Math.floor(rest / choices.length);
    }
    yield casing;
  }
}

const isToldApart = (spellings: readonly string[]): boolean => spellings.length > 1;

/** A spelling of a text that only one version accepts, if a plain one is like that. */
function disputed(text: string, older: Choices, newer: Choices): string | undefined {
  const accepts = (domain: Choices, spelling: string): boolean =>
    domain.cellOf(spelling) !== undefined;
  const differ = (spelling: string): boolean =>
    accepts(older, spelling) !== accepts(newer, spelling);
  const [before, after] = [older.spellingsOf(text), newer.spellingsOf(text)];
  const named = [...before, ...after].find(differ);
  if (named !== undefined || isToldApart(before) === isToldApart(after)) return named;
  // One accepts every spelling, and the other only those that it names, which may be all there are.
  for (const casing of casings(text)) if (differ(casing)) return casing;
  return undefined;
}

function acceptedText(text: string, domain: Choices): string {
  const spellings = domain.spellingsOf(text);
  return isToldApart(spellings) ? `only ${enumerated(spellings.map(quote))}` : 'any letter case';
}

export function changedSpellings(before: Variable, after: Variable): string[] {
  const [older, newer] = [before.domain, after.domain];
  if (before.type !== 'text' || !(older instanceof Choices && newer instanceof Choices)) return [];
  const named = [older, newer].flatMap(({ values }) => values.slice(0, -1).map(String));
  const texts = new Set(
    named.map((text) => older.spellingsOf(text)[0] ?? newer.spellingsOf(text)[0]!),
  );
  return [...texts].flatMap((text) => {
    const spelling = disputed(text, older, newer);
    const isAlike = isToldApart(older.spellingsOf(text)) === isToldApart(newer.spellingsOf(text));
    if (spelling === undefined && (isAlike || PLAIN_LETTERS.test(text))) return [];
    const lead = `Changed the spellings of ${quote(text)} that ${before.name} accepts`;
    const change = `${lead}: ${acceptedText(text, older)}, to: ${acceptedText(text, newer)}`;
    if (spelling === undefined) return change;
    const isRefused = newer.cellOf(spelling) === undefined;
    return `${change}. ${quote(spelling)} is now ${isRefused ? 'refused' : 'accepted'}.`;
  });
}
