// What the text of a rule set says, once it has been read and checked.
import type { Exact } from '@klm/numbers';
import type { Diagnostic } from '../text/diagnostic.js';
import type { Span } from '../text/source-text.js';
import type { Expectation, Phrase } from '../directives/tree.js';
import type { Formula } from '../formulas/formula.js';
import type { Amount, Part, Sum } from './sums/sum.js';

/** A value of an input. Lists, texts and dates have strings, a date as `YYYY-MM-DD`. */
export type Value = boolean | number | string;

/** The type of an input. A decision is `boolean`, a `list`, or an amount: an `integer` or a `number`. */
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
  /** The fallback as it is written, where that has more digits than a double holds. */
  readonly longFallback?: Exact | undefined;
}

/** A `let` line. */
export interface Definition extends Line {
  readonly name: string;
  /** Its sum. A condition has none, and is among the derived names instead. */
  readonly amount: Amount | undefined;
}

/** A collected sum that is compared, and so counts as one more input. */
export interface Measure {
  readonly kind: 'measure';
  readonly name: string;
  readonly sum: Sum;
  readonly isWhole: boolean;
}

/** What comparisons test besides inputs and decisions. */
export type Derived =
  Measure | { readonly kind: 'condition'; readonly name: string; readonly formula: Formula };

/** What is known of a condition, with definitions put in. */
export interface Traits {
  /** The inputs and decisions that it names. */
  readonly mentions: ReadonlySet<string>;
  /** Whether it may be neither true nor false. */
  readonly canFail: boolean;
  readonly depth: number;
}

export type Constant = Value | Exact;

/** What a line gives to a decision. */
export type Given = Value | Amount;

/** The sides of a comparison of sums. */
export interface Sides {
  readonly left: Amount;
  readonly operator: Operator;
  readonly rights: readonly Amount[];
  /** Whether collecting them has turned the sign round. */
  readonly isTurned: boolean;
}

export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>=' | 'in';

/** What an atom of a rule set stands for. A bare yes/no name is `= true`. */
export interface Comparison {
  readonly name: string;
  readonly operator: Operator;
  readonly constants: readonly Constant[];
  /** What it was collected from, if it is written otherwise. */
  readonly written?: Sides;
}

/** One part of a strict line. */
export interface Strict {
  readonly source: Line;
  readonly formula: Formula;
  /** What it says, if it belongs to an amount. */
  readonly assignment?: { readonly when: Formula; readonly amount: Amount };
}

/** A conjunction: the truth value that it asks of each of some atoms. */
export type Conjunction = readonly (readonly [atom: string, holds: boolean])[];

/** One part of a default. */
export interface Default {
  readonly source: Line;
  readonly antecedent: Formula;
  readonly alternatives: readonly Conjunction[];
  readonly value: Given;
}

export type Preference =
  | { readonly source: Line; readonly value: Given; readonly end?: undefined }
  | { readonly source: Line; readonly end: 'lowest' | 'highest' };

/** A decision with the lines that belong to it, each kind in source order. */
export interface DecisionText extends Declaration {
  readonly strict: Strict[];
  readonly defaults: Default[];
  readonly preferences: Preference[];
  /** Its `ordered` line. */
  ordered?: Line;
}

export interface RuleText {
  readonly inputs: readonly Declaration[];
  readonly decisions: readonly DecisionText[];
  readonly constraints: readonly Strict[];
  /** By the name of its atom, which is the comparison as it is printed. */
  readonly comparisons: ReadonlyMap<string, Comparison>;
  readonly definitions: ReadonlyMap<string, Definition>;
  /** By the number of a line: the definitions that it names. */
  readonly definitionsByLine: ReadonlyMap<number, readonly string[]>;
  /** By name, each after all that it rests on. */
  readonly derived: ReadonlyMap<string, Derived>;
  /** For each atom that is more than a name against constants. */
  readonly traits: ReadonlyMap<string, Traits>;
  /** In the order of their ids. */
  readonly parts: readonly Part[];
  readonly expectations: readonly Expectation[];
  readonly phrases: readonly Phrase[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Told of each line that was read: where it stands, and how it is printed. */
export type OnLine = (span: Span, printed: () => string, line: Line) => void;

/** The part of a rule set that says how cases are decided. */
export type RuleStatements = Omit<RuleText, 'expectations' | 'phrases' | 'diagnostics'>;

export type Warn = (code: Diagnostic['code'], line: Line, message: string) => void;

/** Adds the warnings that take more than reading to find. */
export type Inspect = (rules: RuleStatements, warn: Warn) => void;

export interface RuleHooks {
  readonly onLine?: OnLine;
  readonly inspect?: Inspect;
}

/** Whether it is of type `integer` or `number`. A decision that is, is an amount. */
export function isNumeric({ type }: Pick<Declaration, 'type'>): boolean {
  return type === 'integer' || type === 'number';
}
