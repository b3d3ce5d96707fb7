import {
  convert,
  isOwl,
  kindOf,
  labeller,
  parse,
  parseQueries,
  printStatement,
  queryWarnings,
} from '@klm/syntax';
import { describe, expect, test } from 'vitest';

const printed = ({ statements, diagnostics }) => [
  ...statements.map(printStatement),
  ...diagnostics.map(({ message }) => message),
];
const errorOf = ({ diagnostics }) => diagnostics.find(({ severity }) => severity === 'error');

describe('the language', () => {
  test.each([
    ['r some A && B', ['r some A', 'B'], 'r some A && B'],
    ['!r some A', ['r some A'], '!(r some A)'],
    ['r only !A', ['r only !A'], 'r only !A'],
    [
      'r some s only (A || B)',
      ['s only (A || B)', 'r some (s only (A || B))'],
      'r some (s only (A || B))',
    ],
    ['r some((A))', ['r some A'], 'r some A'],
    ['r some !s some ⊤', ['s some true', 'r some !(s some true)'], 'r some !(s some true)'],
    ['some some some => only', ['some some some', 'only'], 'some some some => only'],
    ['(r some A | B, C)', ['r some A', 'B', 'C'], 'B && C |~ r some A'],
    ['role some A', ['role some A'], 'role some A'],
  ])('%s', (text, atoms, canonical) => {
    const base = parse(text);
    expect(printed(base)).toEqual([canonical]);
    expect(base.atoms).toEqual(expect.arrayContaining(atoms));
    expect(printed(parse(canonical))).toEqual([canonical]);
  });

  test('each of the three lines, and a restriction in an expectation, makes an ontology', () => {
    for (const line of ['ontology ""', 'role r => s', 'transitive r.', 'expect A |~ r some A']) {
      expect([kindOf(`A |~ B\n${line}`), parse(`A |~ B\n${line}`).ontology !== undefined]).toEqual([
        'ontology',
        true,
      ]);
    }
    expect(parse('ontology "x#y"\nrole  r->s # c\ntransitive t\nA => u only B')).toMatchObject({
      ontology: { name: 'x#y', roles: ['u', 'r', 's', 't'] },
      atoms: ['A', 'B', 'u only B'],
      statements: [{ text: 'role  r->s', line: 2 }, { text: 'transitive t' }, {}],
    });
  });

  test.each([
    'some => only\nontology\nrole |~ transitive\nThing && not => and',
    'some |~ only\nexpect some |~ only\nreject only ~> some\nexpect some -> only',
    'some => a # r some b\nphrase some "it has some wings" "it has only legs"',
    '{ a\nsome\nb }',
    'signature\nsome, only\nconditionals\nonly{(some|only)}',
  ])('its words stay atoms in a plain base: %j', (text) => {
    const base = parse(text);
    expect([kindOf(text), base.ontology, base.diagnostics]).toEqual(['base', undefined, []]);
  });

  test('a restriction in an expectation takes no class out of the vocabulary', () => {
    const base = parse('A => B\nexpect A |~ r some B\nB => r some A');
    expect([base.atoms, base.diagnostics]).toEqual([['A', 'B', 'r some A'], []]);
  });

  test.each([
    ['role r => s && t', /A role line is/],
    ['transitive r, s', /A role line is/],
    ['ontology "again"', /Line 1 names the ontology already/],
    ['ontology birds', /one name in quotes/],
    ['A => r some', /between a role and a class/],
    ['A => r min 2 B', /"min" is not in this logic/],
    ['r some (A |~ B)', /at most one "typically"/],
    ['not => A', /"not", which is no name in an ontology/],
    ["'a => B", /never closed/],
    ['closure c-inference', /c-inference cannot be used with an ontology/],
    [`A => ${'r some '.repeat(501)}B`, /limit on nesting/],
  ])('refuses %s', (line, message) => {
    expect(errorOf(parse(`ontology "x"\n${line}`))).toMatchObject({
      line: 2,
      message: expect.stringMatching(message),
    });
  });

  test('is written back whole, and only as klm', () => {
    const text = 'ontology "x"\nrole r => s\nA |~ !(r some (A && B))\nexpect A |~ s only B\n';
    expect(convert(text, 'klm').text).toBe(text);
    for (const target of ['tweety', 'cl', 'latex']) {
      expect(() => convert(text, target)).toThrow(
        `The target ${target} cannot be used with an ontology`,
      );
    }
  });
});

describe('queries', () => {
  const base = parse(String.raw`C1 => R1 some C2 && C3 && C4
expect 'heart' |~ C2
phrase C1 "it is a heart" "it is not a heart"
phrase C2 "it is a Peyer's #1 patch" "no"
phrase C3 "it is an organ" "no"
phrase C4 "it is an organ" "no"
phrase R1 "it is linked by “part of” to" "no"`);
  const ask = (text) => printed(parseQueries(text, { base }));

  test("take Protégé's words and labels", () => {
    expect(base.diagnostics).toEqual([]);
    expect(ask('C1 and not C2 or Nothing SubClassOf R1 some Thing')).toEqual([
      'C1 && !C2 || false => R1 some true',
    ]);
    expect(ask(String.raw`'heart' |~ 'part of' only 'Peyer\'s #1 patch' and 'C3'`)).toEqual([
      'C1 |~ R1 only C2 && C3',
    ]);
    expect(base.statements[0].labelled).toBe(labeller(base)(base.statements[0].text));
    expect(labeller(base)('C1 => R1 some C2')).toBe(
      String.raw`'heart' => 'part of' some 'Peyer\'s #1 patch'`,
    );
  });

  test('refuse a label that is unknown, shared, or of the other sort', () => {
    expect(ask("'hart'")).toEqual([
      expect.stringMatching(/has the label "hart". Did you mean "heart"/),
    ]);
    expect(ask("'organ'")).toEqual([expect.stringMatching(/label of several: C3, C4/)]);
    expect(ask("'heart' some C1")).toEqual([expect.stringMatching(/No role/)]);
  });

  test('warn of a class or a role that the base lacks, and not of a new restriction', () => {
    const warnings = (text) =>
      queryWarnings(base, parseQueries(text, { base }).statements).map(({ message }) => message);
    expect(warnings('R1 only !C1')).toEqual([]);
    expect(warnings('R2 some (R1 some C9)').join()).toMatch(/"C9".*"R2". Did you mean "R1"/);
  });

  test('to a plain base take no restriction', () => {
    const { message } = errorOf(parseQueries('a |~ r some b', { base: parse('a |~ b') }));
    expect(message).toMatch(/add a line such as: ontology "/);
  });
});

test('OWL is told from its start, and other syntaxes of it are refused by name', () => {
  const owl = [
    '<?xml version="1.0"?>\n<!-- a > b -->\n<rdf:RDF>',
    '# c\n@prefix : <a> .',
    'Ontology()',
  ];
  expect(owl.map((text) => [isOwl(text), errorOf(parse(text)).message])).toEqual(
    owl.map(() => [true, expect.stringMatching(/This is OWL in .* readOwl/)]),
  );
  expect(['base <=> b', 'prefix |~ a', 'Ontology => a', '<html><rdf:RDF>'].filter(isOwl)).toEqual(
    [],
  );
  for (const [text, name] of [
    ['Prefix: : <a#>\nClass: A\n  SubClassOf: r some B', 'Manchester'],
    ['format-version: 1.2\n[Term]\nid: A:1', 'OBO'],
    ['[ { "@id" : "http://a", "@type": [] } ]', 'JSON-LD'],
    ['{\n"@context": {}, "@graph": []\n}', 'JSON-LD'],
  ]) {
    expect(parse(text).diagnostics).toMatchObject([
      { message: expect.stringMatching(`${name}.*Save it as RDF/XML`) },
    ]);
  }
});
