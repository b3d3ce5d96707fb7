import type { Deadline } from '@klm/common';
import { LIMITS } from '@klm/syntax';
import type { SaxesTagNS } from 'saxes';
import { Fault, tooDeep } from '../fault.js';
import { ANONYMOUS, named, type OwlDocument, type Place, type Term } from '../term.js';
import { NO_BASE, OWL, RDF } from '../vocabulary.js';
import { Prefixes } from './prefixes.js';
import { readXml, type Elements } from './xml.js';

const ENTITIES = [
  'Class',
  'Datatype',
  'ObjectProperty',
  'DataProperty',
  'AnnotationProperty',
  'NamedIndividual',
];

interface Element {
  readonly tag: SaxesTagNS;
  readonly place: Place;
  readonly base: string;
  readonly children: Term[];
}

/** Protégé cuts the base off the front of an IRI, so one that starts with `/` continues the base. */
function resolved(reference: string, base: string): string {
  if (/^[a-z][\w+.-]*:/i.test(reference)) return reference;
  const document = base.replace(/#.*/, '');
  if (reference === '' || /^[#/]/.test(reference)) return document + reference;
  return (base.endsWith('#') ? base : document.slice(0, document.lastIndexOf('/') + 1)) + reference;
}

/** Each element of OWL/XML has the name that functional syntax gives it. */
class OwlElements implements Elements {
  document: OwlDocument | undefined;
  readonly #open: Element[] = [];
  readonly #prefixes = new Prefixes();

  open(tag: SaxesTagNS, place: Place): void {
    if (tag.uri !== OWL)
      throw new Fault(`<${tag.name}> is not in the namespace of OWL/XML, ${OWL}`, place);
    if (Object.values(tag.attributes).some(({ uri }) => uri === RDF)) {
      throw new Fault('This is RDF/XML with no <rdf:RDF> around it. Add that element.', place);
    }
    // The ontology is no level, and nor is a name.
    if (this.#open.length > LIMITS.nesting + 1) throw tooDeep(place);
    const outer = this.#open.at(-1)?.base ?? NO_BASE;
    const own = tag.attributes['xml:base']?.value;
    this.#open.push({
      tag,
      place,
      base: own === undefined ? outer : resolved(own, outer),
      children: [],
    });
  }

  close(text: string): void {
    const element = this.#open.pop()!;
    const parent = this.#open.at(-1);
    const { tag, children, place } = element;
    if (parent) {
      for (const term of this.#termsOf(element, text)) parent.children.push(term);
      return;
    }
    const axioms = children.filter((term) => term.kind === 'call');
    if (axioms.length < children.length) {
      throw new Fault('This ontology holds a name or a text where an axiom should be.', place);
    }
    this.document = { iri: tag.attributes.ontologyIRI?.value ?? '', axioms };
  }

  #termsOf({ tag, place, base, children }: Element, text: string): Term[] {
    const word = tag.local;
    const optional = (name: string): string | undefined => tag.attributes[name]?.value;
    const required = (name: string): string => {
      const value = optional(name);
      if (value === undefined) throw new Fault(`<${word}> needs the attribute ${name}.`, place);
      return value;
    };
    const full = (reference: string): Term => named(resolved(reference.trim(), base));
    const short = (abbreviated: string): Term =>
      named(this.#prefixes.expand(abbreviated.trim(), place));
    const called = (operands: Term[]): Term[] => [{ kind: 'call', word, operands, place }];

    if (ENTITIES.includes(word)) {
      const abbreviated = optional('abbreviatedIRI');
      return [abbreviated === undefined ? full(required('IRI')) : short(abbreviated)];
    }
    if (word.endsWith('Cardinality'))
      return called([{ kind: 'number', value: required('cardinality') }, ...children]);
    switch (word) {
      case 'Prefix':
        this.#prefixes.declare(required('name'), required('IRI'));
        return [];
      case 'IRI':
        return [full(text)];
      case 'AbbreviatedIRI':
        return [short(text)];
      case 'Import':
        return called([full(text)]);
      case 'AnonymousIndividual':
        return [ANONYMOUS];
      case 'FacetRestriction':
        return [full(required('facet')), ...children];
      case 'Literal':
        return [
          {
            kind: 'literal',
            value: text,
            language: optional('xml:lang') ?? '',
            datatype: optional('datatypeIRI') ?? '',
          },
        ];
      default:
        return called(children);
    }
  }
}

export function readOwlXml(text: string, deadline: Deadline): OwlDocument {
  const elements = new OwlElements();
  readXml(text, deadline, elements);
  return elements.document!;
}
