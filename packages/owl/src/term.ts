// An OWL file in the shape of functional syntax, whichever format it came in.

/** Where something stands in the file, from 1. Triples have no place. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** An axiom or an expression, such as `SubClassOf(…)`. */
export interface Call {
  readonly kind: 'call';
  readonly word: string;
  readonly operands: readonly Term[];
  readonly place?: Place | undefined;
}

export interface Literal {
  readonly kind: 'literal';
  readonly value: string;
  /** Empty where there is none. */
  readonly language: string;
  readonly datatype: string;
}

export type Term =
  | Call
  | Literal
  | { readonly kind: 'iri'; readonly iri: string }
  | { readonly kind: 'number'; readonly value: string }
  | { readonly kind: 'anonymous' };

export interface OwlDocument {
  /** Empty for an ontology that has none. */
  readonly iri: string;
  /** With its imports and its own annotations. */
  readonly axioms: readonly Call[];
}

export const ANONYMOUS: Term = { kind: 'anonymous' };

export const named = (iri: string): Term => ({ kind: 'iri', iri });
export const call = (word: string, operands: readonly Term[]): Call => ({
  kind: 'call',
  word,
  operands,
});
export const isNamed = (term: Term | undefined, iri: string): boolean =>
  term?.kind === 'iri' && term.iri === iri;
