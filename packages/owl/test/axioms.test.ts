import { readOwl } from '@klm/owl';
import { parse, parseQueries } from '@klm/syntax';
import { describe, expect, test } from 'vitest';
import { functional, owlXml, rdfXml, turtle } from './files.js';

async function read(file, options?) {
  const { text, leftOut, diagnostics } = await readOwl(file, options);
  const base = parse(text);
  expect(base.diagnostics).toEqual([]);
  return {
    base,
    text,
    diagnostics,
    lines: base.statements.map((one) => one.text),
    constructs: leftOut.map(({ construct }) => construct),
  };
}

describe('an axiom', () => {
  test.each([
    ['EquivalentClasses(:C ObjectHasSelf(:r) :A)', ['A <=> C'], ['ObjectHasSelf', 'ObjectHasSelf']],
    ['DisjointClasses(:C ObjectHasSelf(:r) :A)', [], ['ObjectHasSelf']],
    ['DisjointUnion(:A :C :B)', ['A <=> B || C', 'B => !C'], []],
    ['DisjointClasses(:A :A)', ['A => !A'], []],
    [
      'EquivalentObjectProperties(:s :r) ObjectPropertyDomain(:r :A)',
      ['r some true => A', 'role r => s', 'role s => r'],
      [],
    ],
    [
      'SubClassOf(ObjectUnionOf(:B ObjectIntersectionOf(:A owl:Thing)) owl:Nothing)',
      ['B || (A && true) => false'],
      [],
    ],
    ['SubClassOf(Annotation(:defeasible "false") :A :B) SubClassOf(:A :B)', ['A => B'], []],
    ['SubObjectPropertyOf(ObjectPropertyChain(:r :s) :r)', [], ['ObjectPropertyChain']],
    ['SubObjectPropertyOf(:r owl:topObjectProperty)', [], ['owl:topObjectProperty']],
    ['SubClassOf(:A ObjectAllValuesFrom(ObjectInverseOf(:r) :A))', [], ['ObjectInverseOf']],
    ['SubClassOf(:A ObjectSomeValuesFrom(:r xsd:string))', [], ['datatype']],
    ['HasKey(:A (:r) ()) HasKey(:A (:r) ()) AnnotationPropertyDomain(:p :A)', [], ['HasKey']],
  ])('%s', async (axioms, lines, constructs) => {
    expect(await read(functional(axioms))).toMatchObject({ lines, constructs });
  });

  test.each([
    [':A owl:unionOf ( :B :C ) .', ['A <=> B || C'], []],
    [
      ':p a owl:AnnotationProperty ; rdfs:domain :A ; rdfs:subPropertyOf rdfs:label . :A :p "x" .',
      [],
      [],
    ],
    [
      ':p rdfs:domain :A ; rdfs:range xsd:date ; a owl:FunctionalProperty .',
      [],
      ['DataPropertyDomain', 'DataPropertyRange', 'FunctionalDataProperty'],
    ],
    [
      ':A rdfs:subClassOf [ owl:onProperty :r ; owl:someValuesFrom :B ; owl:allValuesFrom :C ] .',
      [],
      ['malformed expression'],
    ],
    [
      ':A rdfs:subClassOf [ owl:unionOf _:l ] . _:l rdf:first :B ; rdf:rest _:l .',
      [],
      ['malformed expression'],
    ],
    [':A rdfs:subclassOf :B .', [], ['unknown term']],
    [
      '[] a <http://www.w3.org/2003/11/swrl#Imp> . [] a <http://www.w3.org/2003/11/swrl#Imp> .',
      [],
      ['DLSafeRule', 'DLSafeRule'],
    ],
  ])('in RDF: %s', async (triples, lines, constructs) => {
    expect(await read(turtle(triples))).toMatchObject({ lines, constructs });
  });

  test('is a default under the option only if it is a subclass axiom', async () => {
    const file = functional(
      'SubClassOf(:A ObjectComplementOf(:B)) DisjointClasses(Annotation(:defeasible "true") :A :B)',
    );
    const { lines, diagnostics } = await read(file, { defeasible: 'subclass' });
    expect(lines).toEqual(['A => !B', 'A |~ !B']);
    expect(diagnostics).toMatchObject([{ message: expect.stringMatching(/read as strict/) }]);
    await expect(readOwl(file, { defeasible: 'all' })).rejects.toThrow(TypeError);
  });
});

test('a local name that is no name, a word, or shared gets a distinct one, and a comment', async () => {
  const iris = ['#A', '/x#A', '#A_2', '#Thing', '#true', '#decide', '#a%20b', '/', '#role'].map(
    (end) => `<http://example.org/t${end}>`,
  );
  const axioms = iris.map((iri) => `SubClassOf(${iri} ObjectSomeValuesFrom(:A :B))`);
  const { lines, text } = await read(functional(axioms.join('\n')));
  const names = ['A', 'A_2', 'A_3', 'Thing_', 'a_b', 'decide_', 'role_', 't', 'true_'];
  expect(lines).toEqual(names.map((name) => `${name} => A_4 some B`));
  expect(text).toContain('# The class <http://example.org/t/x#A> is called A_3.\n');
  expect((await readOwl(functional(axioms.reverse().join('\n')))).text).toBe(text);
});

test('a label, a literal or an IRI cannot break out of its line or its quotes', async () => {
  const nasty = String.raw`x\" \"y\"\nB => false\r# \\ \u2028decide z\u001B[2J\u202E ' \\`;
  const { base, text } = await read(
    turtle(`:A rdfs:label "${nasty}" ; rdfs:subClassOf :B, [ owl:onProperty :p ; owl:hasValue "${nasty}" ] .
      <urn:x\\u2028B> a owl:Ontology ; owl:imports <urn:y\\u0085B> .`),
  );
  expect(base.statements.map((one) => one.text)).toEqual(['A => B']);
  expect(text).not.toMatch(/[^\P{Cc}\n]|\p{Cf}|\u2028/u);
  const [query] = parseQueries(base.statements[0].labelled, { base }).statements;
  expect(query.formula).toEqual(base.statements[0].formula);
});

describe('bad input', () => {
  const laughs = Array.from(
    { length: 12 },
    (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`,
  ).join('');
  const labelled = (text, entities) =>
    rdfXml(`<owl:Class rdf:ID="A"><rdfs:label>${text}</rdfs:label></owl:Class>`, entities);
  const doubling = Array.from(
    { length: 60 },
    (_, at) => `_:n${at} owl:unionOf ( _:n${at + 1} _:n${at + 1} ) .`,
  ).join('\n');
  const nested = (open, middle, close) => open.repeat(20_000) + middle + close.repeat(20_000);

  test.each([
    ['nested entities', labelled('&e12;', `<!ENTITY e0 "ha">${laughs}`)],
    ['an entity used often', labelled('&e;'.repeat(5000), `<!ENTITY e "${'x'.repeat(10_000)}">`)],
    ['shared nodes', turtle(`:A rdfs:subClassOf _:n0 .\n${doubling}`)],
    [
      'deep functional syntax',
      functional(`SubClassOf(:A ${nested('ObjectComplementOf(', ':B', ')')})`),
    ],
    ['deep Turtle', turtle(`:A rdfs:subClassOf ${nested('[ owl:complementOf ', ':B', ']')} .`)],
    ['deep OWL/XML', owlXml(nested('<ObjectComplementOf>', '', '</ObjectComplementOf>'))],
    [
      'deep RDF/XML',
      rdfXml(nested('<owl:Class><owl:complementOf>', '', '</owl:complementOf></owl:Class>')),
    ],
    [
      'too many pairs',
      functional(
        `DisjointClasses(${Array.from({ length: 2000 }, (_, at) => `:A${at}`).join(' ')})`,
      ),
    ],
  ])('is past a limit: %s', async (_, file) => {
    await expect(readOwl(file)).rejects.toMatchObject({
      name: 'LimitError',
      message: expect.stringMatching(/limit/),
    });
  });

  test('may be as deep as the limit, and its text is then read too', async () => {
    const deep = `${'ObjectSomeValuesFrom(:r '.repeat(499)}:B${')'.repeat(499)}`;
    expect((await read(functional(`SubClassOf(:A ${deep})`))).lines).toHaveLength(1);
  });

  test.each([
    [labelled('&e;', '<!ENTITY e SYSTEM "secret.txt">'), 3, /no external entity is read/],
    [labelled('&e;', '<!ENTITY e "&e;">'), 3, /holds itself/],
    [labelled('&e;', '<!ENTITY e "<b/>">'), 3, /holds markup/],
    [labelled('&e;', ''), 3, /not declared/],
    [rdfXml('<owl:Class>\n</owl:Klass>'), 4, /not well-formed XML/],
    [rdfXml('\n<owl:Class rdf:about="#A" rdf:ID="B"/>'), 4, /not RDF\/XML: Only one of/],
    [turtle(':A rdfs:subClassOf :B .\n:B x:y :C .\n:C a :D .'), 3, /not Turtle: Undefined prefix/],
    [turtle(':A rdfs:subClassOf _:x . _:x owl:complementOf _:x .'), 0, /part of itself/],
    [functional('SubClasOf(:A :B)'), 3, /not an axiom of OWL 2/],
    [functional('SubClassOf(:A)'), 3, /takes 2 operands/],
    [functional('SubClassOf(:A\nObjectSomeValueFrom(:r :B))'), 4, /does not make a class/],
    [functional('SubClassOf(A :B)'), 3, /needs a bracket after it, or a prefix/],
    [functional('SubClassOf(x:A :B)'), 3, /prefix "x:" is never declared/],
    [`${functional('')}SubClassOf(:A :B)`, 5, /after the end of the ontology/],
    [owlXml('<SubClassOf><Class/></SubClassOf>'), 3, /needs the attribute IRI/],
    ['Ontology: <urn:a>\nClass: A', 0, /Manchester.*Save it as/],
    ['format-version: 1.2', 0, /OBO.*Save it as/],
    ['{ "@context": {} }', 0, /JSON-LD.*Save it as/],
    ['a |~ b', 0, /not OWL/],
  ])('gets a place and a cause: %#', async (file, line, message) => {
    await expect(readOwl(file)).rejects.toMatchObject({
      name: 'ParseError',
      diagnostics: [{ line, message: expect.stringMatching(message) }],
    });
  });
});
