// Comparisons, checked against the types. Each becomes an atom that is named as it is printed.
import { RulesParser } from '../generated/RulesParser.js';
import { Fault, type SourceText } from '../text/source-text.js';
import { chain, not, type Formula } from '../formulas/formula.js';
import type { Atoms } from './atoms.js';
import type { Word } from './sums/chain-actions.js';
import { warnOfGrouping } from './grouping.js';
import type { Names } from './names.js';
import type { Comparison, Declaration, Operator, ValueType } from './tree.js';
import { numbersOf, writeComparison, writeValue } from './spellings.js';
import { SumComparisons } from './sums/sum-comparisons.js';
import { writeAmount } from './sums/sum.js';
import { cut, isArithmetic, isWorked, type Chain, type Sums } from './sums/sums.js';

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

const isOrder = (operator: Operator): boolean => /^[<>]/.test(operator);

function bare({ name, type, values }: Declaration, token: Word): Comparison {
  if (type === 'boolean') return { name, operator: '=', constants: [true] };
  const example = type === 'list' ? `= ${writeValue(values[0]!, type)}` : EXAMPLES[type];
  throw new Fault(
    token,
    `${name} is not yes or no. Compare it with a value, as in: ${name} ${example}`,
  );
}

/** `1 <= n <= 9` is a range. `a < b > c` and `a != b != c` are more likely slips. */
function checkRange(signs: readonly Word[]): void {
  const directions = signs.map((sign) => (isOrder(operatorOf(sign)) ? operatorOf(sign)[0] : ''));
  if (directions[0] !== '' && directions.every((one) => one === directions[0])) return;
  const range = 'Comparisons follow each other only as a range, such as "1 <= n <= 9".';
  throw new Fault(signs[1]!, `${range} Join others with "&&".`);
}

export class Comparisons {
  /** Whether any since this was last cleared is more than a name against constants. */
  hasSums = false;
  readonly #ofSums: SumComparisons;

  constructor(
    private readonly source: SourceText,
    private readonly names: Names,
    private readonly atoms: Atoms,
    private readonly sums: Sums,
  ) {
    this.#ofSums = new SumComparisons(names, atoms);
  }

  formulaOf(written: Chain): Formula {
    const declaration = this.#comparedPlainly(written);
    const formula = declaration ? this.#plain(declaration, written) : this.#other(written);
    const isDenied = written.signs.some(({ type }) => type === RulesParser.NOT_IN);
    this.hasSums ||= !declaration || isDenied;
    return isDenied ? not(formula) : formula;
  }

  /** The name that stands alone on the left, if there is nothing but its own constants on the right. */
  #comparedPlainly({ factors, signs }: Chain): Declaration | undefined {
    const [first] = factors;
    const [sign] = signs;
    if (isWorked(first!) || (sign && isArithmetic(sign.type))) return undefined;
    const declaration = this.names.get(this.source.slice(first!));
    if (!declaration || this.names.isAmount(declaration)) return undefined;
    if (!sign) return declaration;
    const isSimple = signs.every(({ type }, at) => at === 0 || type === RulesParser.COMMA);
    if (!isSimple || factors.some(isWorked)) return undefined;
    const { type } = declaration;
    const isNumeric = numbersOf(declaration) !== undefined;
    if (type === 'boolean' || type === 'text' || (type === 'list' && !isNumeric))
      return declaration;
    if (isNumeric && isOrder(operatorOf(sign))) return undefined;
    const isName = (word: Word): boolean =>
      this.names.has(this.source.slice(word)) && !this.names.isValueOf(declaration, word);
    return (factors as Word[]).some((word, at) => at > 0 && isName(word)) ? undefined : declaration;
  }

  #plain(declaration: Declaration, { factors, signs: [sign] }: Chain): Formula {
    const words = factors as readonly Word[];
    this.names.of(words[0]!);
    const comparison = sign ? this.#read(declaration, sign, words) : bare(declaration, words[0]!);
    return this.atoms.add(writeComparison(comparison, declaration.type), comparison);
  }

  #read(declaration: Declaration, sign: Word, words: readonly Word[]): Comparison {
    const { name, type } = declaration;
    const operator = operatorOf(sign);
    if (type === 'boolean') throw this.#comparedYesOrNo(name, sign, words);
    if (isOrder(operator) && (type === 'list' || type === 'text')) {
      throw new Fault(
        sign,
        `${name} is a ${type}, which has no order. Name the values with "=", "!=" or "in (…)".`,
      );
    }
    const values = words.slice(1);
    const constants = values.map((word) =>
      this.names.constant(declaration, word, isOrder(operator)),
    );
    warnOfGrouping(values, this.source);
    return { name, operator, constants };
  }

  #other(written: Chain): Formula {
    const [first] = written.factors;
    const definition = isWorked(first!) ? undefined : this.names.definitionAt(first!);
    const isCondition = definition !== undefined && !definition.amount;
    if (isCondition && written.signs.length === 0) return { kind: 'atom', name: definition.name };
    const words = written.factors.filter((factor): factor is Word => !isWorked(factor));
    const [chains, signs] = cut(written, (type) => !isArithmetic(type));
    if (isCondition && signs.length === written.signs.length && words.length > 1)
      throw this.#comparedYesOrNo(definition.name, signs[0]!, words);
    const sides = chains.map((side) => this.sums.of(side));
    const [left, ...rights] = sides;
    if (signs.length === 0) {
      const example = `${writeAmount(left!).slice(0, 60)} ${left!.isDate ? EXAMPLES.date : '> 0'}`;
      throw new Fault(left!.span, `This is not yes or no. Compare it, as in: ${example}`);
    }
    const relations = signs.filter(({ type }) => type !== RulesParser.COMMA);
    if (relations.length > 1) checkRange(relations);
    if (operatorOf(signs[0]!) === 'in') {
      warnOfGrouping(
        rights.map(({ span }) => span),
        this.source,
      );
      return this.#ofSums.atomOf(left!, 'in', rights);
    }
    const atoms = signs.map((sign, at) =>
      this.#ofSums.atomOf(sides[at]!, operatorOf(sign), [sides[at + 1]!]),
    );
    return chain('and', atoms);
  }

  #comparedYesOrNo(name: string, sign: Word, words: readonly Word[]): Fault {
    const operator = operatorOf(sign);
    const whole = { ...words[0]!, stop: words.at(-1)!.stop };
    const value = this.source.slice(words[1]!);
    const lead = `${name} is yes or no, so it takes no comparison.`;
    if ((operator === '=' || operator === '!=') && /^(?:true|yes|false|no)$/i.test(value)) {
      const meant = /^[ty]/i.test(value) === (operator === '=') ? name : `!${name}`;
      return new Fault(whole, `${lead} Write "${meant}".`, 'syntax', meant);
    }
    const isName = this.names.get(value)?.type === 'boolean';
    const advice = isName
      ? 'Write "<=>" for "if and only if", or "^^" for "exclusive or".'
      : `Write "${name}" or "!${name}", or give it a type where it is declared.`;
    return new Fault(sign, `${lead} ${advice}`);
  }
}
