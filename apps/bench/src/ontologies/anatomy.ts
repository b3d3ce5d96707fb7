// A seeded ontology in the shape of an anatomy: deep hierarchies under disjoint tops, parts and wholes,
// and definitions. Its empty classes are known by construction.
import { seeded } from '../inputs.js';

type Expression = string | { readonly role: string; readonly filler: string };

/** A definition is `name` for a `genus` that has a restriction. */
export type Axiom =
  | { readonly kind: 'subclass'; readonly name: string; readonly above: Expression }
  | {
      readonly kind: 'definition';
      readonly name: string;
      readonly genus: string;
      readonly above: Expression;
    }
  | { readonly kind: 'disjoint'; readonly name: string; readonly above: string };

export interface Anatomy {
  readonly classes: readonly string[];
  readonly axioms: readonly Axiom[];
  readonly empty: readonly string[];
}

const TOPS = 8;
/** So many of the empty classes are under two tops. The others are below one that is empty, or part of one. */
const CAUSES = 5;

/** @param size - About how many axioms there are. */
export function anatomy(size: number, empties = 0): Anatomy {
  const below = seeded();
  const axioms: Axiom[] = [];
  const sound = Array.from({ length: TOPS }, (_, top) => `A_${top}`);
  const empty: string[] = [];
  /** One of the latest two fifths of a list, which makes chains about 25 deep. */
  const recent = (count: number): number => count - 1 - below(Math.ceil(0.4 * count));
  const subclass = (name: string, above: Expression): number =>
    axioms.push({ kind: 'subclass', name, above });

  sound.forEach((name, at) => {
    for (const above of sound.slice(0, at)) axioms.push({ kind: 'disjoint', name, above });
  });
  while (axioms.length < size - 1.5 * empties) {
    const name = `A_${sound.length}`;
    const kin = (): string =>
      sound[recent(Math.floor(sound.length / TOPS)) * TOPS + (sound.length % TOPS)]!;
    const whole = sound[recent(sound.length)]!;
    if (below(100) < 15)
      axioms.push({
        kind: 'definition',
        name,
        genus: kin(),
        above: { role: 'part_of', filler: whole },
      });
    else {
      subclass(name, kin());
      if (below(100) < 60) subclass(name, { role: 'part_of', filler: whole });
    }
    if (below(100) < 20) subclass(name, kin());
    if (below(100) < 10) subclass(whole, { role: 'has_part', filler: name });
    if (below(100) < 10) subclass(name, { role: 'develops_from', filler: kin() });
    sound.push(name);
  }
  while (empty.length < empties) {
    const name = `E_${empty.length}`;
    if (empty.length < CAUSES) {
      subclass(name, sound[empty.length]!);
      subclass(name, sound[empty.length + 1]!);
    } else if (below(2) === 0) subclass(name, empty[recent(empty.length)]!);
    else {
      subclass(name, sound[below(sound.length)]!);
      subclass(name, { role: 'part_of', filler: empty[recent(empty.length)]! });
    }
    empty.push(name);
  }
  return { classes: [...sound, ...empty], axioms, empty };
}

const IRI = 'http://example.org/anatomy';
const ROLES = ['part_of', 'has_part', 'develops_from', 'overlaps'];

export function inFunctionalSyntax({ classes, axioms }: Anatomy): string {
  const written = (above: Expression): string =>
    typeof above === 'string'
      ? `:${above}`
      : `ObjectSomeValuesFrom(:${above.role} :${above.filler})`;
  const line = (axiom: Axiom): string =>
    axiom.kind === 'definition'
      ? `EquivalentClasses(:${axiom.name} ObjectIntersectionOf(:${axiom.genus} ${written(axiom.above)}))`
      : `${axiom.kind === 'subclass' ? 'SubClassOf' : 'DisjointClasses'}(:${axiom.name} ${written(axiom.above)})`;
  return [
    `Prefix(:=<${IRI}#>)`,
    `Ontology(<${IRI}>`,
    ...ROLES.map((role) => `Declaration(ObjectProperty(:${role}))`),
    ...classes.map((name) => `Declaration(Class(:${name}))`),
    'TransitiveObjectProperty(:part_of)',
    'SubObjectPropertyOf(:part_of :overlaps)',
    ...axioms.map(line),
    ')\n',
  ].join('\n');
}

/** With a label for each class, as a real one has. */
export function inRdfXml({ classes, axioms }: Anatomy): string {
  const restriction = ({ role, filler }: Exclude<Expression, string>): string =>
    `<owl:Restriction><owl:onProperty rdf:resource="#${role}"/><owl:someValuesFrom rdf:resource="#${filler}"/></owl:Restriction>`;
  const node = (above: Expression): string =>
    typeof above === 'string' ? `<rdf:Description rdf:about="#${above}"/>` : restriction(above);
  const property = (axiom: Axiom): string => {
    if (axiom.kind === 'subclass') return `<rdfs:subClassOf>${node(axiom.above)}</rdfs:subClassOf>`;
    if (axiom.kind === 'disjoint')
      return `<owl:disjointWith>${node(axiom.above)}</owl:disjointWith>`;
    const both = `<owl:intersectionOf rdf:parseType="Collection">${node(axiom.genus)}${node(axiom.above)}</owl:intersectionOf>`;
    return `<owl:equivalentClass><owl:Class>${both}</owl:Class></owl:equivalentClass>`;
  };
  return [
    `<rdf:RDF xml:base="${IRI}" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"`,
    '  xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xmlns:owl="http://www.w3.org/2002/07/owl#">',
    `<owl:Ontology rdf:about="${IRI}"/>`,
    ...ROLES.map((role) => `<owl:ObjectProperty rdf:about="#${role}"/>`),
    '<owl:TransitiveProperty rdf:about="#part_of"><rdfs:subPropertyOf rdf:resource="#overlaps"/></owl:TransitiveProperty>',
    ...classes.map(
      (name) =>
        `<owl:Class rdf:about="#${name}"><rdfs:label>structure ${name}</rdfs:label></owl:Class>`,
    ),
    ...axioms.map(
      (axiom) => `<rdf:Description rdf:about="#${axiom.name}">${property(axiom)}</rdf:Description>`,
    ),
    '</rdf:RDF>\n',
  ].join('\n');
}
