// The expressions of OWL, from the triples that stand for them.
import type { Deadline } from '@klm/common';
import { LimitError, LIMITS } from '@klm/syntax';
import { MALFORMED } from '../constructs.js';
import { Fault, tooDeep } from '../fault.js';
import { ANONYMOUS, call, named, type Term } from '../term.js';
import { isBuiltInDatatype, PREFIXES } from '../vocabulary.js';
import { isBlank, isReserved, type Graph, type Resource, type Value } from './graph.js';

/** By predicate: the word of the restriction, after `Object` or `Data`. */
const RESTRICTIONS: ReadonlyMap<Resource, string> = new Map([
  ['owl:someValuesFrom', 'SomeValuesFrom'],
  ['owl:allValuesFrom', 'AllValuesFrom'],
  ['owl:hasValue', 'HasValue'],
  ['owl:hasSelf', 'HasSelf'],
  ['owl:minCardinality', 'MinCardinality'],
  ['owl:maxCardinality', 'MaxCardinality'],
  ['owl:cardinality', 'ExactCardinality'],
  ['owl:minQualifiedCardinality', 'MinCardinality'],
  ['owl:maxQualifiedCardinality', 'MaxCardinality'],
  ['owl:qualifiedCardinality', 'ExactCardinality'],
]);

const CONNECTIVES: ReadonlyMap<Resource, string> = new Map([
  ['owl:intersectionOf', 'IntersectionOf'],
  ['owl:unionOf', 'UnionOf'],
  ['owl:oneOf', 'OneOf'],
  ['owl:complementOf', 'ComplementOf'],
  ['owl:datatypeComplementOf', 'ComplementOf'],
  ['owl:onDatatype', 'DatatypeRestriction'],
]);

/** Whether a predicate says what kind of expression its subject is. */
export const isConstructor = (predicate: Resource): boolean =>
  RESTRICTIONS.has(predicate) || CONNECTIVES.has(predicate);

/** A node that is shared is read at each use, so a small file could stand for a huge expression. */
const USES_PER_SUBJECT = 50;
const SPARE_USES = 200_000;

const malformed = (): Term => call(MALFORMED, []);

export function iriOf(resource: Resource): string {
  if (!isReserved(resource)) return resource;
  const colon = resource.indexOf(':');
  return PREFIXES.get(resource.slice(0, colon))! + resource.slice(colon + 1);
}

export class Expressions {
  readonly #open = new Set<Resource>();
  #room: number;

  constructor(
    private readonly graph: Graph,
    private readonly deadline: Deadline,
  ) {
    this.#room = USES_PER_SUBJECT * graph.subjects.size + SPARE_USES;
  }

  /** An individual, a literal or a name, as it stands. */
  plain(value: Value): Term {
    if (typeof value !== 'string') return value;
    return isBlank(value) ? ANONYMOUS : named(iriOf(value));
  }

  isDatatype(value: Value | undefined): boolean {
    if (typeof value !== 'string') return false;
    const { graph } = this;
    return (
      isBuiltInDatatype(iriOf(value)) ||
      graph.isA(value, 'rdfs:Datatype') ||
      graph.isA(value, 'owl:DataRange')
    );
  }

  isDataProperty(value: Value): boolean {
    return (
      this.graph.isA(value, 'owl:DatatypeProperty') ||
      /^owl:\w+DataProperty$/.test(typeof value === 'string' ? value : '')
    );
  }

  readonly property = (value: Value | undefined): Term => {
    if (typeof value !== 'string') return malformed();
    if (!isBlank(value)) return this.plain(value);
    const inverse = this.graph.sole(value, 'owl:inverseOf');
    return inverse === undefined ? malformed() : call('ObjectInverseOf', [this.plain(inverse)]);
  };

  /** A class expression or a data range. */
  readonly of = (value: Value | undefined): Term => {
    this.deadline.tick();
    this.#room--;
    if (this.#room < 0)
      throw new LimitError('The shared expressions of this file expand past the limit on size.');
    if (typeof value !== 'string') return malformed();
    if (!isBlank(value)) return this.plain(value);
    const [constructor, ...others] = [...(this.graph.subjects.get(value)?.keys() ?? [])].filter(
      isConstructor,
    );
    const object = constructor === undefined ? undefined : this.graph.sole(value, constructor);
    return object === undefined || others.length > 0
      ? malformed()
      : this.built(value, constructor!, object);
  };

  /** Each member of a list, as `read` takes it. */
  members(head: Value | undefined, read: (member: Value) => Term): Term[] {
    return this.graph.list(head)?.map(read) ?? [malformed(), malformed()];
  }

  /** The expression that one triple of a node makes of it. */
  built(node: Resource, constructor: Resource, object: Value): Term {
    if (this.#open.has(node))
      throw new Fault('A class expression in this file is a part of itself.');
    if (this.#open.size === LIMITS.nesting - 1) throw tooDeep();
    this.#open.add(node);
    const restriction = RESTRICTIONS.get(constructor);
    const term = restriction
      ? this.#restriction(node, restriction, object)
      : this.#connective(node, constructor, object);
    this.#open.delete(node);
    return term;
  }

  #connective(node: Resource, constructor: Resource, object: Value): Term {
    const word = CONNECTIVES.get(constructor)!;
    const isData = this.isDatatype(node) || constructor === 'owl:datatypeComplementOf';
    const whole = (isData ? 'Data' : 'Object') + word;
    if (word === 'ComplementOf') return call(whole, [this.of(object)]);
    if (word === 'OneOf')
      return call(
        whole,
        this.members(object, (member) => this.plain(member)),
      );
    if (word !== 'DatatypeRestriction') return call(whole, this.members(object, this.of));
    const facets = this.graph.list(this.graph.sole(node, 'owl:withRestrictions')) ?? [];
    return call(word, [this.plain(object), ...facets.flatMap((facet) => this.#facet(facet))]);
  }

  #facet(node: Value): Term[] {
    const triples = typeof node === 'string' ? [...(this.graph.subjects.get(node) ?? [])] : [];
    return triples.flatMap(([facet, [value]]) => [this.plain(facet), this.plain(value!)]);
  }

  #restriction(node: Resource, word: string, object: Value): Term {
    const { graph } = this;
    const role = graph.sole(node, 'owl:onProperty');
    if (role === undefined) return malformed();
    const called = (isData: boolean, operands: Term[]): Term =>
      call((isData || this.isDataProperty(role) ? 'Data' : 'Object') + word, operands);
    const property = this.property(role);
    if (word === 'HasSelf') return called(false, [property]);
    if (word === 'HasValue')
      return called(typeof object !== 'string', [property, this.plain(object)]);
    if (!word.endsWith('Cardinality'))
      return called(this.isDatatype(object), [property, this.of(object)]);
    const filler = graph.sole(node, 'owl:onClass') ?? graph.sole(node, 'owl:onDataRange');
    const amount: Term = {
      kind: 'number',
      value: typeof object === 'string' ? '?' : object.value.trim(),
    };
    return called(this.isDatatype(filler), [
      amount,
      property,
      ...(filler === undefined ? [] : [this.of(filler)]),
    ]);
  }
}
