// The axioms of OWL, from the triples that stand for them. A property that is not declared is taken
// for an object property, unless it has a datatype for its values.
import type { Deadline } from '@klm/common';
import { UNKNOWN_TERM } from '../constructs.js';
import { call, type Call, type OwlDocument, type Term } from '../term.js';
import { NO_BASE } from '../vocabulary.js';
import { Expressions, isConstructor } from './expressions.js';
import { isBlank, isReserved, type Graph, type Resource, type Value } from './graph.js';

const SWRL = 'http://www.w3.org/2003/11/swrl#';

const words = (prefix: string, names: string): Resource[] =>
  names.split(' ').map((name) => `${prefix}:${name}`);

const ANNOTATIONS = new Set([
  ...words('rdfs', 'label comment seeAlso isDefinedBy'),
  ...words(
    'owl',
    'versionInfo versionIRI deprecated priorVersion backwardCompatibleWith incompatibleWith',
  ),
  ...words('rdf', 'value'),
]);

/** These predicates are read with the node that they describe. */
const PARTS = new Set([
  ...words('rdf', 'first rest subject predicate object'),
  ...words(
    'owl',
    'onProperty onProperties onClass onDataRange withRestrictions members distinctMembers',
  ),
  ...words('owl', 'annotatedSource annotatedProperty annotatedTarget'),
  ...words('owl', 'sourceIndividual assertionProperty targetIndividual targetValue'),
]);

/** These types say nothing by themselves. */
const DECLARATIONS = new Set([
  ...words('owl', 'Ontology Class Restriction DataRange NamedIndividual Axiom Annotation'),
  ...words('owl', 'ObjectProperty DatatypeProperty AnnotationProperty OntologyProperty'),
  ...words('owl', 'DeprecatedClass DeprecatedProperty'),
  ...words('rdfs', 'Class Datatype'),
  ...words('rdf', 'Property List Statement Seq Bag Alt'),
]);

const CHARACTERISTIC =
  /^owl:(Functional|InverseFunctional|Transitive|Symmetric|Asymmetric|Reflexive|Irreflexive)Property$/;

/** It stands for any assertion about individuals, of which only the presence matters. */
const assertion = (): Call => call('ClassAssertion', []);

class Axioms {
  readonly #expressions: Expressions;

  constructor(
    private readonly graph: Graph,
    deadline: Deadline,
  ) {
    this.#expressions = new Expressions(graph, deadline);
  }

  /** The axiom that a triple states, if it states one. */
  of(subject: Resource, predicate: Resource, object: Value): Call | undefined {
    if (predicate === 'rdf:type') return this.#typed(subject, object);
    if (PARTS.has(predicate) || /^(?:xsd:|rdf:_\d+$)/.test(predicate)) return undefined;
    if (isReserved(predicate) && !ANNOTATIONS.has(predicate))
      return this.#logical(subject, predicate, object);
    const { graph } = this;
    if (graph.isA(predicate, 'owl:ObjectProperty') || graph.isA(predicate, 'owl:DatatypeProperty'))
      return assertion();
    return predicate === 'rdfs:label'
      ? call('AnnotationAssertion', this.#plain([predicate, subject, object]))
      : undefined;
  }

  /** The axiom that an `owl:Axiom` repeats, with its annotations. Its twin without them counts once. */
  annotated(node: Resource): Call | undefined {
    const [subject, predicate, object] = ['Source', 'Property', 'Target'].map((part) =>
      this.graph.sole(node, `owl:annotated${part}`),
    );
    if (typeof subject !== 'string' || typeof predicate !== 'string' || object === undefined) {
      return call(UNKNOWN_TERM, this.#plain([node, 'rdf:type', 'owl:Axiom']));
    }
    const axiom = this.of(subject, predicate, object);
    const annotations = [...this.graph.subjects.get(node)!]
      .filter(([property]) => !isReserved(property))
      .flatMap(([property, values]) =>
        values.map((value) => call('Annotation', this.#plain([property, value]))),
      );
    return axiom && call(axiom.word, [...annotations, ...axiom.operands]);
  }

  #plain(values: readonly Value[]): Term[] {
    return values.map((value) => this.#expressions.plain(value));
  }

  #isAnnotation(property: Value): boolean {
    const { graph } = this;
    if (graph.isA(property, 'owl:ObjectProperty') || graph.isA(property, 'owl:DatatypeProperty'))
      return false;
    return (
      graph.isA(property, 'owl:AnnotationProperty') ||
      (typeof property === 'string' && ANNOTATIONS.has(property))
    );
  }

  #sortOf(properties: readonly Value[]): 'Object' | 'Data' {
    const expressions = this.#expressions;
    const isData = (property: Value): boolean =>
      expressions.isDataProperty(property) ||
      this.graph.all(property, 'rdfs:range').some((range) => expressions.isDatatype(range));
    return properties.some(isData) ? 'Data' : 'Object';
  }

  #typed(subject: Resource, type: Value): Call | undefined {
    const expressions = this.#expressions;
    if (typeof type !== 'string' || DECLARATIONS.has(type)) return undefined;
    if (type === `${SWRL}Imp`) return call('DLSafeRule', []);
    if (type.startsWith(SWRL)) return undefined;
    if (
      !isReserved(type) ||
      /^owl:(?:Thing|Nothing|AllDifferent|NegativePropertyAssertion)$/.test(type)
    )
      return assertion();
    const members = this.graph.sole(subject, 'owl:members');
    if (type === 'owl:AllDisjointClasses')
      return call('DisjointClasses', expressions.members(members, expressions.of));
    if (type === 'owl:AllDisjointProperties') {
      const sort = this.#sortOf(this.graph.list(members) ?? []);
      return call(`Disjoint${sort}Properties`, expressions.members(members, expressions.property));
    }
    const [, characteristic] = CHARACTERISTIC.exec(type) ?? [];
    const sort = this.#sortOf([subject]);
    const exists =
      characteristic === 'Functional' || (characteristic !== undefined && sort === 'Object');
    if (exists) return call(`${characteristic}${sort}Property`, [expressions.property(subject)]);
    return call(UNKNOWN_TERM, this.#plain([subject, 'rdf:type', type]));
  }

  #logical(subject: Resource, predicate: Resource, object: Value): Call | undefined {
    const expressions = this.#expressions;
    const { of, property } = expressions;
    const equivalent = (definition: Term): Call =>
      call(expressions.isDatatype(subject) ? 'DatatypeDefinition' : 'EquivalentClasses', [
        of(subject),
        definition,
      ]);
    if (isConstructor(predicate)) {
      return isBlank(subject)
        ? undefined
        : equivalent(expressions.built(subject, predicate, object));
    }
    switch (predicate) {
      case 'rdfs:subClassOf':
        return call('SubClassOf', [of(subject), of(object)]);
      case 'owl:equivalentClass':
        return equivalent(of(object));
      case 'owl:disjointWith':
        return call('DisjointClasses', [of(subject), of(object)]);
      case 'owl:disjointUnionOf':
        return call('DisjointUnion', [of(subject), ...expressions.members(object, of)]);
      case 'owl:hasKey':
        return call('HasKey', [of(subject), ...expressions.members(object, property)]);
      case 'owl:propertyChainAxiom':
        return call('SubObjectPropertyOf', [
          call('ObjectPropertyChain', expressions.members(object, property)),
          property(subject),
        ]);
      case 'owl:inverseOf':
        return isBlank(subject)
          ? undefined
          : call('InverseObjectProperties', [property(subject), property(object)]);
      case 'owl:imports':
        return call('Import', this.#plain([object]));
      case 'owl:sameAs':
      case 'owl:differentFrom':
        return assertion();
      default:
        return this.#ofProperty(subject, predicate, object);
    }
  }

  #ofProperty(subject: Resource, predicate: Resource, object: Value): Call | undefined {
    const { of, property } = this.#expressions;
    if (predicate === 'rdfs:domain' || predicate === 'rdfs:range') {
      if (this.#isAnnotation(subject)) return undefined;
      const side = predicate === 'rdfs:domain' ? 'Domain' : 'Range';
      return call(`${this.#sortOf([subject])}Property${side}`, [property(subject), of(object)]);
    }
    const sort = this.#sortOf([subject, object]);
    const word = new Map([
      ['rdfs:subPropertyOf', `Sub${sort}PropertyOf`],
      ['owl:equivalentProperty', `Equivalent${sort}Properties`],
      ['owl:propertyDisjointWith', `Disjoint${sort}Properties`],
    ]).get(predicate);
    if (word === undefined) return call(UNKNOWN_TERM, this.#plain([subject, predicate, object]));
    if (this.#isAnnotation(subject) || this.#isAnnotation(object)) return undefined;
    return call(word, [property(subject), property(object)]);
  }
}

/** The file's own ontology is the first that it does not import. */
function ontologyIri(graph: Graph): string {
  const ontologies = [...graph.subjects.keys()].filter((subject) =>
    graph.isA(subject, 'owl:Ontology'),
  );
  const imported = new Set(ontologies.flatMap((ontology) => graph.all(ontology, 'owl:imports')));
  const own = ontologies.find((ontology) => !imported.has(ontology));
  return own === undefined || isBlank(own) || own === NO_BASE ? '' : own;
}

export function documentOf(graph: Graph, deadline: Deadline): OwlDocument {
  const reader = new Axioms(graph, deadline);
  const axioms: (Call | undefined)[] = [];
  for (const [subject, triples] of graph.subjects) {
    deadline.tick(8);
    if (graph.isA(subject, 'owl:Axiom')) axioms.push(reader.annotated(subject));
    for (const [predicate, objects] of triples) {
      for (const object of objects) axioms.push(reader.of(subject, predicate, object));
    }
  }
  return { iri: ontologyIri(graph), axioms: axioms.filter((axiom) => axiom !== undefined) };
}
