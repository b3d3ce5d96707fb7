// One spelling for an axiom that is left out, whichever format and order it was written in.
import { UNORDERED_FROM } from './constructs.js';
import { isNamed, type Call, type Literal, type Term } from './term.js';
import { OWL, RDF, RDFS, XSD } from './vocabulary.js';

const PLAIN_TYPES = ['', `${XSD}string`, `${RDF}PlainLiteral`, `${RDF}langString`];

export const byCodeUnits = (a: string, b: string): number => Number(a > b) - Number(a < b);

function literalText(
  { value, language, datatype }: Literal,
  name: (iri: string) => string,
): string {
  const text = JSON.stringify(value);
  if (language !== '') return `${text}@${language.toLowerCase()}`;
  return PLAIN_TYPES.includes(datatype) ? text : `${text}^^${name(datatype)}`;
}

function operandTexts({ word, operands }: Call, name: (iri: string) => string): string[] {
  // A key lists its properties in two bare brackets.
  const flat = operands.flatMap((term) =>
    term.kind === 'call' && term.word === '(' ? term.operands : term,
  );
  const last = flat.at(-1);
  const isUnqualified =
    word.endsWith('Cardinality') &&
    (isNamed(last, `${OWL}Thing`) || isNamed(last, `${RDFS}Literal`));
  const texts = (isUnqualified ? flat.slice(0, -1) : flat).map((term) => canonical(term, name));
  if (word === 'DatatypeRestriction') {
    const facets = texts.flatMap((text, at) => (at % 2 === 1 ? `${text} ${texts[at + 1]}` : []));
    return [texts[0]!, ...facets.sort(byCodeUnits)];
  }
  const from = UNORDERED_FROM.get(word) ?? texts.length;
  return [...texts.slice(0, from), ...texts.slice(from).sort(byCodeUnits)];
}

/** A term in functional syntax, with each IRI as `name` writes it. */
export function canonical(term: Term, name: (iri: string) => string): string {
  switch (term.kind) {
    case 'iri':
      return name(term.iri);
    case 'anonymous':
      return '_:x';
    case 'number':
      return term.value;
    case 'literal':
      return literalText(term, name);
    case 'call':
      return `${term.word}(${operandTexts(term, name).join(' ')})`;
  }
}
