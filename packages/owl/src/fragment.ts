// Which axioms lie within the logic that is read.
import { quote } from '@klm/common';
import type { Sort } from '@klm/syntax/internal';
import { UNREAD_EXPRESSIONS } from './constructs.js';
import { Fault } from './fault.js';
import type { Call, Place, Term } from './term.js';
import { isBuiltInDatatype, OWL, reservedName } from './vocabulary.js';

/** The sorts of the operands of a word, of which the last may be repeated if `least` is given. */
interface Shape {
  readonly sorts: readonly Sort[];
  readonly least?: number;
}

const EXPRESSIONS: ReadonlyMap<string, Shape> = new Map<string, Shape>([
  // OWL 1 allowed a list of one, or none.
  ['ObjectIntersectionOf', { sorts: ['class'], least: 0 }],
  ['ObjectUnionOf', { sorts: ['class'], least: 0 }],
  ['ObjectComplementOf', { sorts: ['class'] }],
  ['ObjectSomeValuesFrom', { sorts: ['role', 'class'] }],
  ['ObjectAllValuesFrom', { sorts: ['role', 'class'] }],
]);

export const AXIOMS: ReadonlyMap<string, Shape> = new Map<string, Shape>([
  ['SubClassOf', { sorts: ['class', 'class'] }],
  ['EquivalentClasses', { sorts: ['class'], least: 2 }],
  ['DisjointClasses', { sorts: ['class'], least: 2 }],
  ['DisjointUnion', { sorts: ['class'], least: 2 }],
  ['ObjectPropertyDomain', { sorts: ['role', 'class'] }],
  ['ObjectPropertyRange', { sorts: ['role', 'class'] }],
  ['SubObjectPropertyOf', { sorts: ['role', 'role'] }],
  ['EquivalentObjectProperties', { sorts: ['role'], least: 2 }],
  ['TransitiveObjectProperty', { sorts: ['role'] }],
]);

/** What an axiom is made of. */
export interface Survey {
  /** The constructs in it that are not read. */
  readonly unread: string[];
  /** Its classes and roles, apart from `owl:Thing` and `owl:Nothing`. */
  readonly names: [iri: string, sort: Sort][];
}

function checkOperands({ word, operands, place }: Call, { sorts, least }: Shape): void {
  if (least === undefined ? operands.length === sorts.length : operands.length >= least) return;
  const wanted = least === undefined ? sorts.length : `at least ${least}`;
  throw new Fault(`${word} takes ${wanted} operands, and this one has ${operands.length}.`, place);
}

function visitOperands(whole: Call, shape: Shape, survey: Survey): void {
  checkOperands(whole, shape);
  whole.operands.forEach((term, at) =>
    visit(term, shape.sorts[at] ?? shape.sorts.at(-1)!, whole.place, survey),
  );
}

function visit(term: Term, sort: Sort, place: Place | undefined, survey: Survey): void {
  const wanted = sort === 'class' ? 'a class' : 'an object property';
  if (term.kind === 'iri') {
    const { iri } = term;
    const reserved = reservedName(iri);
    const isConstant = sort === 'class' && (iri === `${OWL}Thing` || iri === `${OWL}Nothing`);
    if (reserved === undefined) survey.names.push([iri, sort]);
    else if (!isConstant) survey.unread.push(isBuiltInDatatype(iri) ? 'datatype' : reserved);
    return;
  }
  if (term.kind !== 'call')
    throw new Fault(`This has a value or an individual where ${wanted} should be.`, place);
  const shape = sort === 'class' ? EXPRESSIONS.get(term.word) : undefined;
  if (shape) visitOperands(term, shape, survey);
  else if (UNREAD_EXPRESSIONS.has(term.word)) survey.unread.push(term.word);
  else throw new Fault(`${quote(term.word)} does not make ${wanted} in OWL 2.`, term.place);
}

/** @param axiom - One of {@link AXIOMS}, without its annotations. */
export function surveyOf(axiom: Call): Survey {
  const survey: Survey = { unread: [], names: [] };
  visitOperands(axiom, AXIOMS.get(axiom.word)!, survey);
  return survey;
}
