// Works out written sums: checks their names and calls, collects them, and keeps how they are written.
import { quote } from '@klm/common';
import { combined, constantOf, dayOf, isConstant, negated, Rational } from '@klm/numbers';
import type { FunctionName, Term } from '@klm/numbers';
import type { Formula } from '../../formulas/formula.js';
import { printFormula } from '../../formulas/print.js';
import { RulesParser } from '../../generated/RulesParser.js';
import { Fault } from '../../text/source-text.js';
import type { SourceText, Span } from '../../text/source-text.js';
import type { Atoms } from '../atoms.js';
import { refuseGrouping, warnOfDecimalComma } from '../grouping.js';
import type { Names } from '../names.js';
import { NUMBER, numbersOf, writeValue } from '../spellings.js';
import { checkCall, NOT_FOR_DATES } from './calls.js';
import type { Word } from './chain-actions.js';
import { Parts } from './parts.js';
import type { Amount, Piece, Sum } from './sum.js';

export interface Worked extends Amount {
  readonly span: Span;
}

export type Factor = Word | Worked;

/** Factors, with a sign between each two. */
export interface Chain {
  readonly factors: readonly Factor[];
  readonly signs: readonly Word[];
}

export const isWorked = (factor: Factor): factor is Worked => 'sum' in factor;
export const spanOf = (factor: Factor): Span => (isWorked(factor) ? factor.span : factor);

/** Each bracket, call and definition is a level. */
export const MAX_DEPTH = 1000;

const { PLUS, MINUS, TIMES, DIVIDED, COMMA } = RulesParser;
const SIGNS = new Map([
  [PLUS, ' + '],
  [MINUS, ' - '],
  [TIMES, ' * '],
  [DIVIDED, ' / '],
]);
const NOTHING: ReadonlySet<string> = new Set();

export const isArithmetic = (type: number): boolean => SIGNS.has(type);

/** Cuts a chain at some of its signs. */
export function cut(chain: Chain, isCut: (type: number) => boolean): [Chain[], Word[]] {
  const places = chain.signs.flatMap(({ type }, at) => (isCut(type) ? at : []));
  const chains = [...places, chain.signs.length].map((to, at) => {
    const from = at === 0 ? 0 : places[at - 1]! + 1;
    return { factors: chain.factors.slice(from, to + 1), signs: chain.signs.slice(from, to) };
  });
  return [chains, places.map((at) => chain.signs[at]!)];
}

export function mentionsIn(amounts: readonly Pick<Amount, 'mentions'>[]): ReadonlySet<string> {
  if (amounts.length === 1) return amounts[0]!.mentions;
  return new Set(amounts.flatMap(({ mentions }) => [...mentions]));
}

export function checkedDepth(depth: number, span: Span): number {
  if (depth <= MAX_DEPTH) return depth;
  const limit = `${MAX_DEPTH.toLocaleString('en')} deep with definitions put in`;
  throw new Fault(span, `This is past the limit on nesting, ${limit}.`, 'limit');
}

const deepest = (amounts: readonly Pick<Amount, 'depth'>[]): number =>
  amounts.reduce((most, { depth }) => Math.max(most, depth), 0);

function listed(operands: readonly (readonly Piece[])[]): Piece[] {
  return operands.flatMap((pieces, at) => (at === 0 ? pieces : [', ', ...pieces]));
}

export class Sums {
  readonly parts = new Parts();

  constructor(
    private readonly source: SourceText,
    private readonly names: Names,
    private readonly atoms: Atoms,
  ) {}

  /** @param chain - It has only the signs of arithmetic. */
  of(chain: Chain): Worked {
    const factors = chain.factors.map((factor) => this.#worked(factor));
    if (factors.length === 1) return factors[0]!;
    for (const factor of factors) this.#checkNumber(factor);
    const isAdded = (type: number): boolean => type === PLUS || type === MINUS;
    const [products, signs] = cut({ factors, signs: chain.signs }, isAdded);
    const terms = products.map((product, at): Term<Sum> => {
      const isTaken = signs[at - 1]?.type === MINUS;
      return [this.#product(product), isTaken ? Rational.ONE.negated() : Rational.ONE];
    });
    return {
      sum: combined(terms),
      pieces: factors.flatMap(({ pieces }, at) =>
        at === 0 ? pieces : [SIGNS.get(chain.signs[at - 1]!.type)!, ...pieces],
      ),
      isDate: false,
      mentions: mentionsIn(factors),
      depth: deepest(factors),
      span: { ...factors[0]!.span, stop: factors.at(-1)!.span.stop },
    };
  }

  negated(signs: readonly Word[], factor: Factor): Worked {
    const worked = this.#worked(factor);
    this.#checkNumber(worked);
    const span = { ...signs[0]!, stop: worked.span.stop };
    if (signs.length % 2 === 0) return { ...worked, span };
    // Straight before a digit, the sign would be part of a number.
    const first = worked.pieces[0]!;
    const isApart = typeof first === 'string' ? first.startsWith('-') : /^\d/.test(first.text);
    const pieces = [isApart ? '- ' : '-', ...worked.pieces];
    return { ...worked, sum: negated(worked.sum), pieces, span };
  }

  group(chain: Chain, span: Span): Worked {
    const inner = this.of(chain);
    const depth = checkedDepth(inner.depth + 1, span);
    return { ...inner, pieces: ['(', ...inner.pieces, ')'], depth, span };
  }

  call(word: Word, chain: Chain, span: Span): Worked {
    const name = this.source.slice(word) as FunctionName;
    const [chains, commas] = cut(chain, (type) => type === COMMA);
    refuseGrouping(commas, this.source);
    const operands = chains.map((one) => this.of(one));
    checkCall(name, operands, word);
    warnOfDecimalComma(commas, this.source);
    const sums = operands.map(({ sum }) => sum);
    if (name === 'round' && sums.length === 1) sums.push(constantOf(Rational.ZERO));
    return {
      sum: this.parts.call(name, sums),
      pieces: [`${name}(`, ...listed(operands.map(({ pieces }) => pieces)), ')'],
      isDate: false,
      mentions: mentionsIn(operands),
      depth: checkedDepth(deepest(operands) + 1, span),
      span,
    };
  }

  count(conditions: readonly Formula[], commas: readonly Word[], span: Span): Worked {
    refuseGrouping(commas, this.source);
    const traits = conditions.map((condition) => this.atoms.traitsOf(condition));
    const key = traits.map((one) => one.key).join();
    const mayFail = traits.some((one) => one.canFail);
    const pieces = conditions.map((condition) => [{ text: printFormula(condition), condition }]);
    return {
      sum: this.parts.count(conditions, key, mayFail),
      pieces: ['count(', ...listed(pieces), ')'],
      isDate: false,
      mentions: mentionsIn(traits),
      depth: checkedDepth(deepest(traits) + 1, span),
      span,
    };
  }

  /** Whether a word stands for a number or a date, and for no name. */
  isLiteral(word: Word): boolean {
    const written = this.source.slice(word).replace(/^−/, '-');
    return !this.names.has(written) && (NUMBER.test(written) || /^\d{4}-\d+-\d+$/.test(written));
  }

  #product({ factors, signs }: Chain): Sum {
    const all = factors as readonly Worked[];
    if (all.length === 1) return all[0]!.sum;
    const divides = (at: number): boolean => signs[at - 1]?.type === DIVIDED;
    const divisors = all.filter((_, at) => divides(at));
    const zero = divisors.find(({ sum }) => isConstant(sum) && sum.constant.sign === 0);
    if (zero) throw new Fault(zero.span, 'This divisor is always 0, so the sum has no value.');
    return this.parts.product(
      all.filter((_, at) => !divides(at)).map(({ sum }) => sum),
      divisors.map(({ sum }) => sum),
    );
  }

  #checkNumber({ isDate, span }: Worked): void {
    if (isDate) throw new Fault(span, NOT_FOR_DATES);
  }

  #worked(factor: Factor): Worked {
    if (isWorked(factor)) return factor;
    if (this.isLiteral(factor)) return this.#literal(factor);
    const name = this.source.slice(factor);
    if (factor.type === RulesParser.VALUE)
      throw new Fault(factor, `${quote(name)} is not a number, so it has no place in a sum.`);
    const pieces = [{ text: name, name }];
    const definition = this.names.definitionAt(factor);
    if (definition?.amount) {
      const depth = checkedDepth(definition.amount.depth + 1, factor);
      return { ...definition.amount, pieces, depth, span: factor };
    }
    const declaration = definition ? undefined : this.names.of(factor);
    if (!declaration || declaration.type === 'boolean') {
      const advice = `For 1 if it holds and 0 if not, write "count(${name})".`;
      throw new Fault(factor, `${name} is yes or no, and not a number. ${advice}`);
    }
    const { type } = declaration;
    const numbers = numbersOf(declaration);
    if (type === 'text' || (type === 'list' && !numbers)) {
      const what = type === 'text' ? 'a text' : 'a list whose values are not distinct numbers';
      throw new Fault(factor, `${name} is ${what}, so it is only compared with its values.`);
    }
    const isWhole = numbers ? numbers.every((number) => number.isWhole) : type !== 'number';
    const sum = this.parts.name(name, isWhole);
    return {
      sum,
      pieces,
      isDate: type === 'date',
      mentions: new Set([name]),
      depth: 0,
      span: factor,
    };
  }

  #literal(word: Word): Worked {
    const text = this.names.textOf(word);
    const isDate = !NUMBER.test(text);
    const day = isDate ? dayOf(text) : undefined;
    if (isDate && day === undefined) {
      const advice = 'Write the year, month and day, as in 2026-01-31.';
      throw new Fault(word, `${quote(text)} is not a date. ${advice}`);
    }
    const number = day === undefined ? Rational.parse(text) : Rational.of(day);
    const pieces = [isDate ? text : writeValue(number.exactDouble() ?? number, 'number')];
    return { sum: constantOf(number), pieces, isDate, mentions: NOTHING, depth: 0, span: word };
  }
}
