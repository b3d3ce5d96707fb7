// Wraps some axioms as a file in each format.
const NAMESPACES = {
  owl: 'http://www.w3.org/2002/07/owl#',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
};
const IRI = 'http://example.org/t';
const declared = (write) =>
  Object.entries(NAMESPACES)
    .map(([prefix, iri]) => write(prefix, iri))
    .join(' ');

export const functional = (axioms: string) =>
  `Prefix(:=<${IRI}#>)\nOntology(<${IRI}>\n${axioms}\n)\n`;

export const turtle = (triples: string) =>
  `@prefix : <${IRI}#> . ${declared((prefix, iri) => `@prefix ${prefix}: <${iri}> .`)}\n${triples}\n`;

export const rdfXml = (elements: string, entities = '') =>
  `<?xml version="1.0"?><!DOCTYPE rdf:RDF [ ${entities} ]>
<rdf:RDF xml:base="${IRI}" xmlns="${IRI}#" ${declared((prefix, iri) => `xmlns:${prefix}="${iri}"`)}>
${elements}
</rdf:RDF>\n`;

export const owlXml = (elements: string) =>
  `<Ontology xmlns="${NAMESPACES.owl}" xml:base="${IRI}" ontologyIRI="${IRI}">
<Prefix name="" IRI="${IRI}#"/>
${elements}
</Ontology>\n`;
