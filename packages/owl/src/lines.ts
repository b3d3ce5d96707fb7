// Writes the axioms that are read as lines of an ontology. The order of their operands has no effect.
import type { Deadline } from '@klm/common';
import { LimitError, LIMITS } from '@klm/syntax';
import { byCodeUnits } from './canonical.js';
import { tooLarge } from './fault.js';
import type { Names } from './names.js';
import { pairsOf, type ReadAxiom } from './sorting.js';
import { call, type Term } from './term.js';
import { OWL } from './vocabulary.js';

/** A class expression as text. */
interface Written {
  readonly text: string;
  readonly kind: 'name' | 'not' | 'restriction' | '&&' | '||';
  /** For a chain of one connective. */
  readonly operands?: readonly Written[];
}

const constant = (value: boolean): Written => ({ text: String(value), kind: 'name' });
const bracketed = ({ text, kind }: Written): string =>
  kind === 'name' || kind === 'not' ? text : `(${text})`;

/** Names come first, as an author would put them. */
function inOrder(a: Written, b: Written): number {
  return Number(a.kind !== 'name') - Number(b.kind !== 'name') || byCodeUnits(a.text, b.text);
}

function chain(kind: '&&' | '||', parts: readonly Written[]): Written {
  const flat = parts.flatMap((part) => (part.kind === kind ? part.operands! : part));
  const operands = [...new Map(flat.map((part) => [part.text, part])).values()].sort(inOrder);
  if (operands.length < 2) return operands[0] ?? constant(kind === '&&');
  const texts = operands.map((part) => (part.operands ? `(${part.text})` : part.text));
  return { text: texts.join(` ${kind} `), kind, operands };
}

export class Lines {
  /** Role lines, domains and ranges. */
  readonly #ofRoles = new Set<string>();
  readonly #ofClasses = new Set<string>();
  /** By the strict line of a subclass axiom: its line, which is a default if any twin is one. */
  readonly #subclasses = new Map<string, string>();
  #length = 0;

  /** @param areAllDefaults - Whether every subclass axiom is a default. */
  constructor(
    private readonly names: Names,
    private readonly areAllDefaults: boolean,
    private readonly deadline: Deadline,
  ) {}

  get ofRoles(): string[] {
    return [...this.#ofRoles].sort(byCodeUnits);
  }

  get ofClasses(): string[] {
    const lines = new Set([...this.#ofClasses, ...this.#subclasses.values()]);
    return [...lines].filter((line) => !this.#ofRoles.has(line)).sort(byCodeUnits);
  }

  add({ word, operands, isMarked }: ReadAxiom): void {
    const [first, second] = operands as [Term, Term];
    switch (word) {
      case 'SubClassOf':
        return this.#subclass(first, second, isMarked || this.areAllDefaults);
      case 'EquivalentClasses':
        return this.#equivalent(first, second);
      case 'DisjointClasses':
        return this.#disjoint(operands);
      case 'DisjointUnion':
        this.#equivalent(first, call('ObjectUnionOf', operands.slice(1)));
        return this.#disjoint(operands.slice(1));
      case 'ObjectPropertyDomain':
        return this.#put(
          this.#ofRoles,
          `${this.#role(first)} some true => ${this.#class(second).text}`,
        );
      case 'ObjectPropertyRange':
        return this.#put(
          this.#ofRoles,
          `true => ${this.#role(first)} only ${bracketed(this.#class(second))}`,
        );
      case 'SubObjectPropertyOf':
        return this.#subrole(first, second);
      case 'EquivalentObjectProperties':
        this.#subrole(first, second);
        return this.#subrole(second, first);
      default:
        return this.#put(this.#ofRoles, `transitive ${this.#role(first)}`);
    }
  }

  #put(lines: Set<string>, line: string): void {
    if (!lines.has(line)) this.#count(line);
    lines.add(line);
  }

  #count(line: string): void {
    this.deadline.tick(4);
    this.#length += line.length + 1;
    if (this.#length > LIMITS.bytes) throw tooLarge('The text of this ontology is');
    if (this.#ofRoles.size + this.#ofClasses.size + this.#subclasses.size < LIMITS.statements)
      return;
    throw new LimitError(
      `This ontology is past the limit of ${LIMITS.statements.toLocaleString('en')} statements.`,
    );
  }

  #subrole(role: Term, above: Term): void {
    this.#put(this.#ofRoles, `role ${this.#role(role)} => ${this.#role(above)}`);
  }

  #subclass(sub: Term, above: Term, isDefault: boolean): void {
    const [left, right] = [this.#class(sub).text, this.#class(above).text];
    const strict = `${left} => ${right}`;
    if (!this.#subclasses.has(strict)) this.#count(strict);
    if (isDefault) this.#subclasses.set(strict, `${left} |~ ${right}`);
    else if (!this.#subclasses.has(strict)) this.#subclasses.set(strict, strict);
  }

  #equivalent(first: Term, second: Term): void {
    const [left, right] = [this.#class(first), this.#class(second)].sort(inOrder);
    this.#put(this.#ofClasses, `${left!.text} <=> ${right!.text}`);
  }

  /** A line for each pair, so that a conflict names just the two classes that it needs. */
  #disjoint(classes: readonly Term[]): void {
    for (const [left, right] of pairsOf(classes.map((term) => this.#class(term)).sort(inOrder))) {
      this.#put(this.#ofClasses, `${left.text} => !${bracketed(right)}`);
    }
  }

  #role(term: Term): string {
    return this.names.of(term.kind === 'iri' ? term.iri : '', 'role');
  }

  #class(term: Term): Written {
    this.deadline.tick();
    if (term.kind !== 'call') {
      const iri = term.kind === 'iri' ? term.iri : '';
      if (iri === `${OWL}Thing` || iri === `${OWL}Nothing`) return constant(iri === `${OWL}Thing`);
      return { text: this.names.of(iri, 'class'), kind: 'name' };
    }
    const { word, operands } = term;
    if (word === 'ObjectIntersectionOf' || word === 'ObjectUnionOf') {
      const parts = operands.map((operand) => this.#class(operand));
      return chain(word === 'ObjectUnionOf' ? '||' : '&&', parts);
    }
    const inner = bracketed(this.#class(operands.at(-1)!));
    if (word === 'ObjectComplementOf') return { text: `!${inner}`, kind: 'not' };
    const quantifier = word === 'ObjectSomeValuesFrom' ? 'some' : 'only';
    return { text: `${this.#role(operands[0]!)} ${quantifier} ${inner}`, kind: 'restriction' };
  }
}
