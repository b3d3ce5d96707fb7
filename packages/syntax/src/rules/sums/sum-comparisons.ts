// A comparison of sums, collected into a comparison of one name with constants. That name is the only
// part, if it is a name. Otherwise it is a measure: one more input, which all multiples of a sum share.
import { dateOf, difference, exactOf, isConstant, keyOfLinear, Rational } from '@klm/numbers';
import { scaled } from '@klm/numbers';
import { Fault } from '../../text/source-text.js';
import type { Formula } from '../../formulas/formula.js';
import type { Atoms } from '../atoms.js';
import type { Names } from '../names.js';
import type { Comparison, Operator } from '../tree.js';
import { numbersOf } from '../spellings.js';
import { canFail, writeAmount, type Sum } from './sum.js';
import { mentionsIn, type Worked } from './sums.js';

const TURNED = {
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
  '=': '=',
  '!=': '!=',
  in: 'in',
} as const;

/** The sign that says the same with its sides swapped. */
export const turned = (operator: Operator): Operator => TURNED[operator];

/** Whether a number that lies so to a constant passes: -1 is below it, and 1 above. */
function passes(operator: Operator, order: number): boolean {
  if (order === 0) return !['<', '>', '!='].includes(operator);
  return operator === '!=' || operator.startsWith(order < 0 ? '<' : '>');
}

function checkSides(left: Worked, operator: Operator, rights: readonly Worked[]): void {
  for (const right of rights) {
    if (right.isDate !== left.isDate) {
      const advice = 'Count from one date to another with "days(from, to)" or "years(from, to)".';
      throw new Fault(right.span, `A date is compared only with a date. ${advice}`);
    }
    if (operator === 'in' && !isConstant(right.sum))
      throw new Fault(right.span, 'The values of "in" are constants. Join others with "||".');
  }
}

export class SumComparisons {
  constructor(
    private readonly names: Names,
    private readonly atoms: Atoms,
  ) {}

  atomOf(left: Worked, operator: Operator, rights: readonly Worked[]): Formula & { kind: 'atom' } {
    checkSides(left, operator, rights);
    const differences = rights.map(({ sum }) => difference(left.sum, sum));
    const { terms } = differences[0]!;
    const factor = terms.find(([, own]) => own.sign !== 0)?.[1] ?? Rational.ONE;
    const form = scaled({ terms, constant: Rational.ZERO }, Rational.ONE.over(factor));
    const bounds = differences.map(({ constant }) => constant.negated().over(factor));
    const isTurned = factor.sign < 0;
    const collected = this.#collected(form, isTurned ? turned(operator) : operator, bounds);
    const written = { left, operator, rights, isTurned };
    const texts = rights.map(writeAmount).join(', ');
    const atom = `${writeAmount(left)} ${operator} ${operator === 'in' ? `(${texts})` : texts}`;
    const sides = [left, ...rights];
    return this.atoms.add(
      atom,
      { ...collected, written },
      {
        mentions: mentionsIn(sides),
        canFail: canFail(form),
        depth: sides.reduce((most, { depth }) => Math.max(most, depth), 0),
      },
    );
  }

  #collected(form: Sum, operator: Operator, bounds: readonly Rational[]): Comparison {
    const part = form.terms.length === 1 ? form.terms[0]![0] : undefined;
    const constants = bounds.map(exactOf);
    if (part?.kind !== 'name') {
      const name = `sum ${keyOfLinear(form)}`;
      this.atoms.addMeasure({ kind: 'measure', name, sum: form, isWhole: part?.isWhole ?? false });
      return { name, operator, constants };
    }
    const { name } = part;
    const declaration = this.names.get(name)!;
    if (declaration.type === 'date')
      return { name, operator, constants: bounds.map((day) => dateOf(day.toNumber())) };
    const numbers = numbersOf(declaration);
    if (!numbers) return { name, operator, constants };
    const values = declaration.values.filter((_, at) =>
      bounds.some((bound) => passes(operator, numbers[at]!.compare(bound))),
    );
    const isOne = operator === '=' && values.length === 1;
    return { name, operator: isOne ? '=' : 'in', constants: values };
  }
}
