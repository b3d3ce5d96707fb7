// What the text of a rule set says, once it has been read and checked.
import type { Diagnostic } from '../diagnostic.js';
import type { Span } from '../reading/source-text.js';
import type { Expectation, Phrase } from '../values/directives.js';
import type { Formula } from '../values/formula.js';

/** A value of an input. Lists, texts and dates have strings, a date as `YYYY-MM-DD`. */
export type Value = boolean | number | string;

/** The type of an input. A decision is `boolean` or a `list`. */
export type ValueType = 'boolean' | 'list' | 'integer' | 'number' | 'date' | 'text';

/** A line of a rule set. */
export interface Line {
  /** Its number, from 1. */
  readonly line: number;
  /** What it says, as written, without its comment. */
  readonly text: string;
}

export interface Declaration extends Line {
  readonly name: string;
  readonly type: ValueType;
  /** The values of a list. */
  readonly values: readonly string[];
  /** Those of them that look like numbers but are quoted, so that `1.10` is not `"1.1"`. */
  readonly texts: readonly string[];
  readonly fallback: Value | undefined;
}

export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>=' | 'in';

/** What an atom of a rule set stands for. A bare yes/no name is `= true`. */
export interface Comparison {
  readonly name: string;
  readonly operator: Operator;
  readonly constants: readonly Value[];
}

/** One part of a strict line. */
export interface Strict {
  readonly source: Line;
  readonly formula: Formula;
}

/** A conjunction: the truth value that it asks of each of some atoms. */
export type Conjunction = readonly (readonly [atom: string, holds: boolean])[];

/** One part of a default. */
export interface Default {
  readonly source: Line;
  readonly antecedent: Formula;
  readonly alternatives: readonly Conjunction[];
  readonly value: Value;
}

export interface Preference {
  readonly source: Line;
  readonly value: Value;
}

/** A decision with the lines that belong to it, each kind in source order. */
export interface DecisionText extends Declaration {
  readonly strict: Strict[];
  readonly defaults: Default[];
  readonly preferences: Preference[];
}

export interface RuleText {
  readonly inputs: readonly Declaration[];
  readonly decisions: readonly DecisionText[];
  readonly constraints: readonly Strict[];
  /** By the name of its atom, which is the comparison as it is printed. */
  readonly comparisons: ReadonlyMap<string, Comparison>;
  readonly expectations: readonly Expectation[];
  readonly phrases: readonly Phrase[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Told of each line that was read: where it stands, and how it is printed. */
export type OnLine = (span: Span, printed: () => string) => void;
