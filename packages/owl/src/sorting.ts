// Sorts the axioms of a file into those that are read, and those that are left out.
import { addTo, quote, type Deadline } from '@klm/common';
import { LimitError, LIMITS } from '@klm/syntax';
import type { Sort } from '@klm/syntax/internal';
import { byCodeUnits, canonical } from './canonical.js';
import { ASSERTIONS, IDLE_AXIOMS, UNKNOWN_TERM, UNREAD_AXIOMS } from './constructs.js';
import { Fault } from './fault.js';
import { AXIOMS, surveyOf } from './fragment.js';
import { isNamed, type Call, type Literal, type Term } from './term.js';
import { localName, RDFS, reservedName, XSD } from './vocabulary.js';

/** An axiom that is not read. */
export interface LeftOutAxiom {
  /** What puts it outside the logic, such as `ObjectMinCardinality`. */
  readonly construct: string;
  /** The axiom in functional syntax, with local names and without annotations. */
  readonly text: string;
}

export interface ReadAxiom extends Call {
  /** Whether it is annotated as defeasible. */
  readonly isMarked: boolean;
}

const isAnnotation = (term: Term): term is Call =>
  term.kind === 'call' && term.word === 'Annotation';

function saysDefeasible({ operands }: Call): boolean {
  const [property, value] = operands.filter((term) => !isAnnotation(term));
  if (
    property?.kind !== 'iri' ||
    localName(property.iri) !== 'defeasible' ||
    value?.kind !== 'literal'
  )
    return false;
  const written = value.value.trim().toLowerCase();
  return written === 'true' || (written === '1' && value.datatype === `${XSD}boolean`);
}

export function pairsOf<T>(items: readonly T[]): [T, T][] {
  if ((items.length * (items.length - 1)) / 2 > LIMITS.statements) {
    const limit = LIMITS.statements.toLocaleString('en');
    throw new LimitError(
      `An axiom of ${items.length} operands has more pairs than the limit of ${limit} statements.`,
    );
  }
  return items.flatMap((first, at) => items.slice(at + 1).map((second): [T, T] => [first, second]));
}

export class Sorting {
  readonly read: ReadAxiom[] = [];
  readonly names: Record<Sort, Set<string>> = { class: new Set(), role: new Set() };
  readonly labels = new Map<string, Literal[]>();
  readonly imports = new Set<string>();
  hasAssertions = false;
  /** By the axiom with its whole IRIs, so that one that is stated twice counts once. */
  readonly #leftOut = new Map<string, LeftOutAxiom>();

  constructor(
    axioms: readonly Call[],
    private readonly deadline: Deadline,
  ) {
    for (const axiom of axioms) this.#add(axiom);
  }

  get leftOut(): LeftOutAxiom[] {
    return [...this.#leftOut.values()].sort((a, b) => byCodeUnits(a.text, b.text));
  }

  #add(annotated: Call): void {
    const operands = annotated.operands.filter((term) => !isAnnotation(term));
    const isMarked = annotated.operands.filter(isAnnotation).some(saysDefeasible);
    const axiom = { ...annotated, operands, isMarked };
    const { word, place } = axiom;
    const [first, second, third] = operands;
    this.deadline.tick(8);
    if (word === 'AnnotationAssertion' && isNamed(first, `${RDFS}label`)) {
      if (second?.kind === 'iri' && third?.kind === 'literal')
        addTo(this.labels, second.iri, third);
    } else if (word === 'Import') this.imports.add(first?.kind === 'iri' ? first.iri : '');
    else if (ASSERTIONS.has(word)) this.hasAssertions = true;
    else if (UNREAD_AXIOMS.has(word)) this.#leaveOut(axiom, word);
    else if (word.startsWith('Equivalent') && AXIOMS.has(word) && operands.length > 2) {
      for (const pair of pairsOf(operands)) this.#consider({ ...axiom, operands: pair });
    } else if (AXIOMS.has(word)) this.#consider(axiom);
    else if (!IDLE_AXIOMS.has(word))
      throw new Fault(`${quote(word)} is not an axiom of OWL 2.`, place);
  }

  #consider(axiom: ReadAxiom): void {
    this.deadline.tick(8);
    const { unread, names } = surveyOf(axiom);
    if (unread.length > 0) return this.#leaveOut(axiom, unread.sort(byCodeUnits)[0]!);
    this.read.push(axiom);
    for (const [iri, sort] of names) this.names[sort].add(iri);
  }

  #leaveOut(axiom: Call, construct: string): void {
    // A rule's own triples are not read, so each rule counts, and none is shown.
    const isOpaque = axiom.word.endsWith('Rule');
    const hasBlank = axiom.word === UNKNOWN_TERM && axiom.operands[0]?.kind === 'anonymous';
    const key =
      isOpaque || hasBlank ? String(this.#leftOut.size) : canonical(axiom, (iri) => `<${iri}>`);
    const text = isOpaque
      ? `${axiom.word}(…)`
      : canonical(axiom, (iri) => reservedName(iri) ?? localName(iri));
    this.#leftOut.set(key, { construct, text });
  }
}
