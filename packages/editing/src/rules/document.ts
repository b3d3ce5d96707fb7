import { groupBy } from '@klm/common';
import { warnOfLetterCase } from '@klm/decision/internal';
import type { Line } from '@klm/syntax';
import { outlineOfRules, writeValue } from '@klm/syntax/internal';
import type { DecisionText, Declaration, RuleOutline, RuleText } from '@klm/syntax/internal';
import type { Vocabulary } from '../completion.js';
import type { Range } from '../places.js';
import { covers, ReadText } from '../read-text.js';
import type { AtomUse } from '../read-text.js';
import { shorten } from '../shorten.js';

/** A decision, for an outline. */
export interface Entry extends Range {
  readonly name: string;
  readonly detail: string;
  /** Where the name itself stands. */
  readonly at: Range;
}

const TYPE_NAMES = {
  boolean: 'yes or no',
  integer: 'an integer',
  number: 'a number',
  date: 'a date',
  text: 'a text',
};
const VALUES_NAMED = 12;

export function typeOf({ type, values, fallback }: Declaration): string {
  const named = values.slice(0, VALUES_NAMED).map((value) => writeValue(value, type));
  const kind =
    type === 'list'
      ? `one of ${named.join(', ')}${values.length > VALUES_NAMED ? ', …' : ''}`
      : TYPE_NAMES[type];
  return fallback === undefined ? kind : `${kind}, or ${writeValue(fallback, type)} if left out`;
}

/** The statements and `prefer` lines of a decision. */
export function linesOf({ strict, defaults, preferences, ordered }: DecisionText): Line[] {
  const lines = [...strict, ...defaults, ...preferences].map(({ source }) => source);
  if (ordered) lines.push(ordered);
  return [...new Set(lines)].sort((a, b) => a.line - b.line);
}

/** A text that is read as a rule set. */
export class RuleDocument extends ReadText {
  readonly kind = 'rule-set';
  readonly rules: RuleText;
  readonly isArray: boolean;
  readonly vocabulary: Vocabulary;
  readonly #extentOf: RuleOutline['extentOf'];

  constructor(text: string) {
    const { rules, isArray, uses, extentOf } = outlineOfRules(text, warnOfLetterCase);
    super(text, {}, rules.diagnostics, uses);
    this.rules = rules;
    this.isArray = isArray;
    this.#extentOf = extentOf;
    const compared = groupBy(rules.comparisons.values(), ({ name }) => name);
    const names = this.#declared.map((declaration) => {
      const { name, type } = declaration;
      const texts =
        type === 'text' ? compared.get(name)?.flatMap(({ constants }) => constants) : undefined;
      const values = [...new Set(texts ?? declaration.values)].map((value) =>
        writeValue(value, type),
      );
      return {
        name,
        detail: typeOf(declaration),
        values,
        isNumber: ['integer', 'number', 'date'].includes(type),
      };
    });
    const defined = [...rules.definitions.values()].map(({ name, text }) => ({
      name,
      detail: shorten(text),
      isNumber: true,
    }));
    this.vocabulary = { kind: this.kind, names: [...names, ...defined] };
  }

  get #declared(): Declaration[] {
    return [...this.rules.inputs, ...this.rules.decisions];
  }

  rangeOf(line: Line): Range {
    return this.rangeOfExtent(this.#extentOf(line));
  }

  /** A statement may go on over several. */
  lastLineOf(line: Line): number {
    return this.#extentOf(line).lastLine;
  }

  declarationOf(name: string): Declaration | undefined {
    return this.#declared.find((declaration) => declaration.name === name);
  }

  decision(name: string): DecisionText | undefined {
    return this.rules.decisions.find((decision) => decision.name === name);
  }

  /** Where a name stands in its declaration or definition. */
  declaredAt(name: string): AtomUse | undefined {
    const declaration = this.declarationOf(name) ?? this.rules.definitions.get(name);
    const range = declaration && this.rangeOf(declaration);
    return range && this.uses.find((use) => use.atom === name && covers(range, use.from));
  }

  /** The statement or `prefer` line of a decision at an offset. */
  lineAt(offset: number): Line | undefined {
    return this.rules.decisions.flatMap(linesOf).find((line) => covers(this.rangeOf(line), offset));
  }

  describes(offset: number): boolean {
    return (this.useAt(offset) ?? this.lineAt(offset)) !== undefined;
  }

  /** Each decision reaches over those of its lines that stand before the next. */
  outline(): Entry[] {
    return this.rules.decisions.map((decision, at, all) => {
      const { name, line } = decision;
      const next = all[at + 1]?.line ?? Infinity;
      const last = linesOf(decision).findLast((own) => own.line > line && own.line < next);
      const { from } = this.rangeOf(decision);
      const { to } = this.rangeOf(last ?? decision);
      return { name, detail: typeOf(decision), from, to, at: this.declaredAt(name)! };
    });
  }
}
