// The words of OWL 2, by what becomes of them.
const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Stands for triples that make no expression. No file can spell it. */
export const MALFORMED = 'malformed expression';
/** Stands for a triple whose predicate or type is in OWL's own namespaces, and means nothing there. */
export const UNKNOWN_TERM = 'unknown term';

/** These say nothing of what can exist. */
export const IDLE_AXIOMS = words(`Declaration Annotation AnnotationAssertion SubAnnotationPropertyOf
  AnnotationPropertyDomain AnnotationPropertyRange`);

export const ASSERTIONS =
  words(`ClassAssertion ObjectPropertyAssertion NegativeObjectPropertyAssertion
  DataPropertyAssertion NegativeDataPropertyAssertion SameIndividual DifferentIndividuals`);

export const UNREAD_AXIOMS = new Set([
  UNKNOWN_TERM,
  ...words(`InverseObjectProperties DisjointObjectProperties FunctionalObjectProperty
    InverseFunctionalObjectProperty ReflexiveObjectProperty IrreflexiveObjectProperty
    SymmetricObjectProperty AsymmetricObjectProperty SubDataPropertyOf EquivalentDataProperties
    DisjointDataProperties DataPropertyDomain DataPropertyRange FunctionalDataProperty
    DatatypeDefinition HasKey DLSafeRule DescriptionGraphRule DescriptionGraph`),
]);

export const UNREAD_EXPRESSIONS = new Set([
  MALFORMED,
  ...words(`ObjectOneOf ObjectHasValue ObjectHasSelf ObjectMinCardinality ObjectMaxCardinality
    ObjectExactCardinality ObjectInverseOf ObjectPropertyChain DataSomeValuesFrom DataAllValuesFrom
    DataHasValue DataMinCardinality DataMaxCardinality DataExactCardinality DataIntersectionOf
    DataUnionOf DataComplementOf DataOneOf DatatypeRestriction`),
]);

/** By word: the operand from which on the order says nothing. */
export const UNORDERED_FROM: ReadonlyMap<string, number> = new Map([
  ...[
    ...words(`ObjectIntersectionOf ObjectUnionOf ObjectOneOf DataIntersectionOf DataUnionOf DataOneOf
      EquivalentClasses DisjointClasses EquivalentObjectProperties DisjointObjectProperties
      InverseObjectProperties EquivalentDataProperties DisjointDataProperties`),
  ].map((word) => [word, 0] as const),
  ['DisjointUnion', 1],
  ['HasKey', 1],
]);
