// Comparisons, checked against the types. Each becomes an atom that is named as it is printed.
import { RulesParser } from '../generated/RulesParser.js';
import { Fault, type SourceText } from '../reading/source-text.js';
import type { Formula } from '../values/formula.js';
import type { Word } from './declarations.js';
import { warnOfGrouping } from './grouping.js';
import type { Names } from './names.js';
import type { Comparison, Declaration, Operator, ValueType } from './rule-text.js';
import { writeComparison, writeValue } from './spellings.js';

const EXAMPLES: Readonly<Record<Exclude<ValueType, 'boolean' | 'list'>, string>> = {
  integer: '>= 18',
  number: '> 99.5',
  date: '< 2026-01-31',
  text: '= "Sea Point"',
};

function operatorOf({ type }: Word): Operator {
  if (type === RulesParser.EQUAL) return '=';
  if (type === RulesParser.UNEQUAL) return '!=';
  if (type === RulesParser.LESS) return '<';
  if (type === RulesParser.AT_MOST) return '<=';
  if (type === RulesParser.GREATER) return '>';
  return type === RulesParser.AT_LEAST ? '>=' : 'in';
}

function bare({ name, type, values }: Declaration, token: Word): Comparison {
  if (type === 'boolean') return { name, operator: '=', constants: [true] };
  const example = type === 'list' ? `= ${writeValue(values[0]!, type)}` : EXAMPLES[type];
  throw new Fault(
    token,
    `${name} is not yes or no. Compare it with a value, as in: ${name} ${example}`,
  );
}

export class Comparisons {
  readonly byAtom = new Map<string, Comparison>();

  constructor(
    private readonly source: SourceText,
    private readonly names: Names,
  ) {}

  /** @param words - A name, and then any operator with its constants. */
  atomOf(words: readonly Word[]): Formula & { kind: 'atom' } {
    const declaration = this.names.of(words[0]!);
    const comparison =
      words.length === 1 ? bare(declaration, words[0]!) : this.#read(declaration, words);
    const name = writeComparison(comparison, declaration.type);
    if (!this.byAtom.has(name)) this.byAtom.set(name, comparison);
    return { kind: 'atom', name };
  }

  #read(declaration: Declaration, words: readonly Word[]): Comparison {
    const { name, type } = declaration;
    const sign = words[1]!;
    const operator = operatorOf(sign);
    const isOrder = operator.startsWith('<') || operator.startsWith('>');
    if (type === 'boolean') throw this.#comparedYesOrNo(name, operator, words);
    if (isOrder && (type === 'list' || type === 'text')) {
      throw new Fault(
        sign,
        `${name} is a ${type}, which has no order. Name the values with "=", "!=" or "in (…)".`,
      );
    }
    const constants = words.slice(2).map((word) => this.names.constant(declaration, word, isOrder));
    warnOfGrouping(words.slice(2), this.source);
    return { name, operator, constants };
  }

  #comparedYesOrNo(name: string, operator: Operator, words: readonly Word[]): Fault {
    const whole = { ...words[0]!, stop: words.at(-1)!.stop };
    const value = this.source.slice(words[2]!);
    const lead = `${name} is yes or no, so it takes no comparison.`;
    if ((operator === '=' || operator === '!=') && /^(?:true|yes|false|no)$/i.test(value)) {
      const meant = /^[ty]/i.test(value) === (operator === '=') ? name : `!${name}`;
      return new Fault(whole, `${lead} Write "${meant}".`, 'syntax', meant);
    }
    const isName = this.names.get(value)?.type === 'boolean';
    const advice = isName
      ? 'Write "<=>" for "if and only if", or "^^" for "exclusive or".'
      : `Write "${name}" or "!${name}", or give it a type where it is declared.`;
    return new Fault(words[1]!, `${lead} ${advice}`);
  }
}
