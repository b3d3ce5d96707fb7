// What the lines that are not statements say.
import type { ClosureName } from './closure-name.js';
import type { Statement } from '../formulas/statement.js';

/** An `expect` or `reject` line. */
export interface Expectation {
  /** The query that it is about. */
  readonly query: Statement;
  /** Whether the query should follow: true for `expect`. */
  readonly entailed: boolean;
  /** The line on which it stands, from 1. */
  readonly line: number;
  /** The whole line, without its comment. */
  readonly text: string;
}

/** A `phrase` line: how English says an atom and its negation. */
export interface Phrase {
  /** The atom. */
  readonly atom: string;
  /** A clause that says that it holds, such as "they may write". */
  readonly holds: string;
  /** A clause that says that it does not. */
  readonly fails: string;
}

/** What a base has besides atoms, if it is an ontology. */
export interface Ontology {
  /** The name on its `ontology` line, if it has one. */
  readonly name?: string;
  /** The roles that its statements mention. */
  readonly roles: readonly string[];
  /** What its OWL file has besides, if anything, as the comments of its text say. */
  readonly unread?: Unread;
}

/** The part of an OWL file that was not read. */
export interface Unread {
  /** The axioms that are outside the logic, in functional syntax. */
  readonly leftOut: readonly string[];
  /** The ontologies that it imports. One that the text only counts is an empty string. */
  readonly imports: readonly string[];
}

/** The lines of a base that are not statements. A field is missing where there is no such line. */
export interface Directives {
  /** The closure that the base asks for, unless a caller chooses another. */
  readonly closure?: ClosureName;
  /** What should and should not follow, in source order. */
  readonly expectations?: readonly Expectation[];
  /** The phrases, in source order. No atom has two. */
  readonly phrases?: readonly Phrase[];
  /**
   * Present if the base is an ontology: it has an `ontology` line, a restriction or a role line. Each
   * restriction is then an atom that is named by its text, and each role line a strict statement of
   * one such atom.
   */
  readonly ontology?: Ontology;
}
