// Names for pdflatex with no package, which has fonts for Latin and Greek letters alone.

function table(characters: string, spellings: string): ReadonlyMap<string, string> {
  const words = spellings.split(' ');
  return new Map([...characters].map((character, index) => [character, words[index]!]));
}

const GREEK = table(
  'αβγδεζηθικλμνξοπρςστυφχψωϑϕϵΓΔΘΛΞΠΣΥΦΨΩΑΒΕΖΗΙΚΜΝΟΡΤΧ',
  '\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda \\mu ' +
    '\\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega ' +
    '\\vartheta \\phi \\epsilon \\Gamma \\Delta \\Theta \\Lambda \\Xi \\Pi \\Sigma \\Upsilon ' +
    '\\Phi \\Psi \\Omega A B E Z H I K M N O P T X',
);
const LATIN = table('ßæÆœŒøØłŁı', '\\ss \\ae \\AE \\oe \\OE \\o \\O \\l \\L \\i');
const TEXT_ACCENTS = table(
  '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327',
  '\\` \\\' \\^ \\~ \\= \\u \\. \\" \\r \\H \\v \\d \\c',
);
const MATH_ACCENTS = table('\u0301\u0308', '\\acute \\ddot');
const CYRILLIC = table(
  'абвгдежзиклмнопрстуфхцчшщъыьэюяіјєђћљњџ',
  'a b v g d e zh z i k l m n o p r s t u f kh ts ch sh shch _ y _ e yu ya i j ye dj c lj nj dz',
);

/** One character in LaTeX's text mode, or nothing if pdflatex cannot set it. */
function spellCharacter(character: string): string | undefined {
  if (/[A-Za-z0-9.]/.test(character)) return character;
  if (character === '_') return '\\_';
  // The braces keep two hyphens from becoming a dash.
  if (character === '-') return '{-}';
  // Every other ASCII sign is written by its code, so that none can be read as markup.
  if (character < '\x7F') return `\\symbol{${character.charCodeAt(0)}}`;
  if (LATIN.has(character)) return `{${LATIN.get(character)}}`;

  const [letter = '', accent, ...others] = character.normalize('NFD');
  const greek = GREEK.get(letter);
  if (others.length > 0) return undefined;
  if (accent === undefined) return greek && `\\ensuremath{${greek}}`;
  if (greek && MATH_ACCENTS.has(accent))
    return `\\ensuremath{${MATH_ACCENTS.get(accent)}{${greek}}}`;
  if (!/[A-Za-z]/.test(letter) || !TEXT_ACCENTS.has(accent)) return undefined;
  return `${TEXT_ACCENTS.get(accent)}{${letter === 'i' ? '\\i' : letter}}`;
}

export function canSpellInLatex(name: string): boolean {
  return [...name].every((character) => spellCharacter(character) !== undefined);
}

export function spellInLatex(name: string): string {
  return [...name].map(spellCharacter).join('');
}

/** A name that pdflatex can set: Cyrillic is transliterated, and other scripts go by their codes. */
export function latexStem(name: string): string {
  const replace = (character: string): string => {
    if (canSpellInLatex(character)) return character;
    const plain = character.normalize('NFKD').replace(/\p{M}/gu, '');
    if (plain !== '' && canSpellInLatex(plain)) return plain;
    const latin = CYRILLIC.get(plain.toLowerCase());
    if (latin === undefined) return `U${character.codePointAt(0)!.toString(16).toUpperCase()}`;
    return plain === plain.toLowerCase() ? latin : latin[0]!.toUpperCase() + latin.slice(1);
  };
  return [...name].map(replace).join('');
}
