import { readOwl } from '@klm/owl';
import { parse } from '@klm/syntax';
import { describe, expect, test } from 'vitest';
import { functional, owlXml, rdfXml, turtle } from './files.js';

const FILES = {
  'functional syntax': functional(`Import(<http://example.org/other>)
    Declaration(DataProperty(:age))
    SubClassOf(Annotation(:defeasible "true"^^xsd:boolean) :A ObjectSomeValuesFrom(:r ObjectIntersectionOf(:C :B)))
    SubClassOf(:A ObjectSomeValuesFrom(:r ObjectIntersectionOf(:B :C)))
    DisjointClasses(:C :A :B) TransitiveObjectProperty(:r) ObjectPropertyRange(:r ObjectComplementOf(:A))
    SubClassOf(:B ObjectMinCardinality(2 :r owl:Thing)) SubClassOf(:B DataSomeValuesFrom(:age xsd:integer))
    InverseObjectProperties(:s :r) ClassAssertion(:A :a)
    AnnotationAssertion(rdfs:label :A "Apfel"@de) AnnotationAssertion(rdfs:label :A "apple"@en)`),
  Turtle: turtle(`<http://example.org/t> a owl:Ontology ; owl:imports <http://example.org/other> .
    :a a :A . :age a owl:DatatypeProperty .
    :r a owl:TransitiveProperty ; owl:inverseOf :s ; rdfs:range [ owl:complementOf :A ] .
    [] a owl:AllDisjointClasses ; owl:members ( :B :C :A ) .
    :B rdfs:subClassOf [ owl:onProperty :age ; owl:someValuesFrom xsd:integer ], [ owl:onProperty :r ; owl:minCardinality 2 ] .
    :A rdfs:label "apple"@en, "Apfel"@de ; rdfs:subClassOf [ owl:onProperty :r ; owl:someValuesFrom [ owl:intersectionOf ( :B :C ) ] ] .
    [] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; :defeasible true ;
      owl:annotatedTarget [ owl:onProperty :r ; owl:someValuesFrom [ owl:intersectionOf ( :C :B ) ] ] .`),
  'RDF/XML': rdfXml(
    `<owl:Ontology rdf:about="&site;/t"><owl:imports rdf:resource="&site;/other"/></owl:Ontology>
    <owl:DatatypeProperty rdf:about="#age"/> <A rdf:about="#a"/>
    <owl:TransitiveProperty rdf:ID="r"><rdfs:range><owl:Class><owl:complementOf rdf:resource="&t;A"/></owl:Class></rdfs:range></owl:TransitiveProperty>
    <rdf:Description rdf:about="#s"><owl:inverseOf rdf:resource="#r"/></rdf:Description>
    <owl:Class rdf:about="#A"><rdfs:label xml:lang="en">ap<!-- c --><![CDATA[ple]]></rdfs:label>
      <owl:disjointWith rdf:resource="#C"/><rdfs:subClassOf rdf:nodeID="x"/></owl:Class>
    <owl:Restriction rdf:nodeID="x"><owl:onProperty rdf:resource="#r"/><owl:someValuesFrom><owl:Class>
      <owl:intersectionOf rdf:parseType="Collection"><owl:Class rdf:about="#B"/><owl:Class rdf:about="#C"/></owl:intersectionOf>
    </owl:Class></owl:someValuesFrom></owl:Restriction>
    <owl:Axiom><owl:annotatedSource rdf:resource="#A"/><owl:annotatedTarget rdf:nodeID="x"/><defeasible>true</defeasible>
      <owl:annotatedProperty rdf:resource="http://www.w3.org/2000/01/rdf-schema#subClassOf"/></owl:Axiom>
    <owl:Class rdf:about="#B"><owl:disjointWith rdf:resource="#A"/><owl:disjointWith rdf:resource="#C"/>
      <rdfs:subClassOf rdf:parseType="Resource"><owl:onProperty rdf:resource="#r"/><owl:minCardinality>2</owl:minCardinality></rdfs:subClassOf>
      <rdfs:subClassOf rdf:parseType="Resource"><owl:onProperty rdf:resource="#age"/>
        <owl:someValuesFrom rdf:resource="http://www.w3.org/2001/XMLSchema#integer"/></rdfs:subClassOf></owl:Class>`,
    `<!ENTITY site 'http://example.org'> <!ENTITY t "&site;/t#"> <!ENTITY unused SYSTEM "other.xml">`,
  ),
  'OWL/XML': owlXml(`<Import>http://example.org/other</Import>
    <SubClassOf><Annotation><AnnotationProperty IRI="#defeasible"/><Literal>true</Literal></Annotation><Class IRI="#A"/>
      <ObjectSomeValuesFrom><ObjectProperty IRI="#r"/><ObjectIntersectionOf><Class IRI="#B"/><Class abbreviatedIRI=":C"/></ObjectIntersectionOf></ObjectSomeValuesFrom></SubClassOf>
    <DisjointClasses><Class IRI="#A"/><Class IRI="#B"/><Class IRI="#C"/></DisjointClasses>
    <TransitiveObjectProperty><ObjectProperty IRI="#r"/></TransitiveObjectProperty>
    <ObjectPropertyRange><ObjectProperty IRI="#r"/><ObjectComplementOf><Class IRI="#A"/></ObjectComplementOf></ObjectPropertyRange>
    <SubClassOf><Class IRI="#B"/><ObjectMinCardinality cardinality="2"><ObjectProperty IRI="#r"/></ObjectMinCardinality></SubClassOf>
    <SubClassOf><Class IRI="#B"/><DataSomeValuesFrom><DataProperty IRI="#age"/><Datatype abbreviatedIRI="xsd:integer"/></DataSomeValuesFrom></SubClassOf>
    <InverseObjectProperties><ObjectProperty IRI="#r"/><ObjectProperty IRI="#s"/></InverseObjectProperties>
    <ClassAssertion><Class IRI="#A"/><NamedIndividual IRI="#a"/></ClassAssertion>
    <AnnotationAssertion><AnnotationProperty abbreviatedIRI="rdfs:label"/><IRI>#A</IRI><Literal xml:lang="en">apple</Literal></AnnotationAssertion>`),
};

const TEXT = `ontology "http://example.org/t"
# 3 axioms are left out, as outside the logic that is read: 1 DataSomeValuesFrom, 1 InverseObjectProperties, 1 ObjectMinCardinality.
# An import is never fetched, so this is not read: <http://example.org/other>. To include it, merge the ontologies into one file.
# Assertions about individuals are not read.

transitive r
true => r only !A

A => !B
A => !C
A |~ r some (B && C)
B => !C

phrase A "it is an apple" "it is not an apple"

# Left out: InverseObjectProperties(r s)
# Left out: SubClassOf(B DataSomeValuesFrom(age xsd:integer))
# Left out: SubClassOf(B ObjectMinCardinality(2 r))
`;

describe.each(Object.entries(FILES))('%s', (format, file) => {
  test('gives the one text, however it was saved', async () => {
    const windows = Buffer.from(`\uFEFF${file.replaceAll('\n', '\r\n')}`, 'utf16le');
    for (const input of [file, windows])
      expect(await readOwl(input)).toMatchObject({ format, text: TEXT });
    expect(parse(TEXT).diagnostics).toEqual([]);
  });

  test('is refused, with a place, wherever it is cut within a statement', async () => {
    const whole = file.trimEnd();
    for (let end = whole.length - 1; end > whole.length - 160; end -= 7) {
      const cut = whole.slice(0, end);
      if (format === 'Turtle' && cut.trimEnd().endsWith('.')) continue;
      const { diagnostics } = await readOwl(cut).catch((error) => error);
      expect(diagnostics, cut).toMatchObject([
        { severity: 'error', line: expect.toSatisfy((line) => line > 0) },
      ]);
    }
    await expect(readOwl(whole.slice(0, -12))).rejects.toThrow('may be cut off');
  });

  test('keeps to a time budget', async () => {
    await expect(readOwl(file, { timeoutMs: 0 })).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});
