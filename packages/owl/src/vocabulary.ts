// The namespaces that OWL keeps for itself.
export const OWL = 'http://www.w3.org/2002/07/owl#';
export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
export const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
export const XSD = 'http://www.w3.org/2001/XMLSchema#';

/** Each can be used with no declaration. */
export const PREFIXES: ReadonlyMap<string, string> = new Map([
  ['owl', OWL],
  ['rdf', RDF],
  ['rdfs', RDFS],
  ['xsd', XSD],
]);

/** What a relative IRI is resolved against, in a file that names no base. */
export const NO_BASE = 'file:///ontology';

const DATATYPES = [`${RDFS}Literal`, `${OWL}real`, `${OWL}rational`].concat(
  ['PlainLiteral', 'XMLLiteral', 'langString', 'HTML'].map((name) => RDF + name),
);

export function isBuiltInDatatype(iri: string): boolean {
  return iri.startsWith(XSD) || DATATYPES.includes(iri);
}

/** An IRI of those namespaces in its short form, such as `owl:Thing`. */
export function reservedName(iri: string): string | undefined {
  if (!iri.startsWith('http://www.w3.org/')) return undefined;
  for (const [prefix, namespace] of PREFIXES) {
    if (iri.startsWith(namespace)) return `${prefix}:${iri.slice(namespace.length)}`;
  }
  return undefined;
}

/** What follows the last `#`, or else the last `/` or `:`. */
export function localName(iri: string): string {
  const hash = iri.lastIndexOf('#');
  if (hash >= 0) return iri.slice(hash + 1);
  const slash = iri.lastIndexOf('/');
  return iri.slice((slash >= 0 ? slash : iri.lastIndexOf(':')) + 1);
}
