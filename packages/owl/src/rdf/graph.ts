import { addTo } from '@klm/common';
import type { Literal } from '../term.js';
import { reservedName } from '../vocabulary.js';

/** An IRI, or a blank node after `_:`. Those of OWL's own namespaces are short, as in `owl:Thing`. */
export type Resource = string;
export type Value = Resource | Literal;

/** The part of an RDF/JS term that is used. */
interface ParsedTerm {
  readonly termType: string;
  readonly value: string;
  readonly language?: string;
  readonly datatype?: { readonly value: string };
}

export type ParsedTriple = Readonly<Record<'subject' | 'predicate' | 'object', ParsedTerm>>;

export const isBlank = (value: Value): boolean =>
  typeof value === 'string' && value.startsWith('_:');
export const isReserved = (resource: Resource): boolean => /^(?:owl|rdf|rdfs|xsd):/.test(resource);

function resourceOf({ termType, value }: ParsedTerm): Resource {
  return termType === 'NamedNode' ? (reservedName(value) ?? value) : `_:${value}`;
}

/** Triples, by subject and then by predicate. */
export class Graph {
  readonly subjects = new Map<Resource, Map<Resource, Value[]>>();

  add({ subject, predicate, object }: ParsedTriple): void {
    const key = resourceOf(subject);
    if (!this.subjects.has(key)) this.subjects.set(key, new Map());
    const { termType, value, language = '', datatype } = object;
    const literal = (): Literal => ({
      kind: 'literal',
      value,
      language,
      datatype: datatype?.value ?? '',
    });
    addTo(
      this.subjects.get(key)!,
      resourceOf(predicate),
      termType === 'Literal' ? literal() : resourceOf(object),
    );
  }

  all(subject: Value, predicate: Resource): readonly Value[] {
    return (typeof subject === 'string' && this.subjects.get(subject)?.get(predicate)) || [];
  }

  /** The value of a predicate, if it has just one. A triple that is written twice is one. */
  sole(subject: Value, predicate: Resource): Value | undefined {
    const [first, ...others] = this.all(subject, predicate);
    const isSame = (other: Value): boolean => JSON.stringify(other) === JSON.stringify(first);
    return others.every(isSame) ? first : undefined;
  }

  isA(subject: Value, type: Resource): boolean {
    return this.all(subject, 'rdf:type').includes(type);
  }

  /** The members of a list, unless it is broken or has no end. */
  list(head: Value | undefined): Value[] | undefined {
    const members: Value[] = [];
    const seen = new Set<Value>();
    for (let cell = head; cell !== 'rdf:nil'; cell = this.sole(cell, 'rdf:rest')) {
      if (cell === undefined || seen.has(cell)) return undefined;
      seen.add(cell);
      const member = this.sole(cell, 'rdf:first');
      if (member === undefined) return undefined;
      members.push(member);
    }
    return members;
  }
}
