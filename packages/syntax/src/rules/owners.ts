// Gives each statement to the decision that it belongs to, and refuses those that run backwards.
import { isConstant, isWholeByForm } from '@klm/numbers';
import { chain, implies, not } from '../formulas/formula.js';
import type { Formula } from '../formulas/formula.js';
import { printFormula } from '../formulas/print.js';
import type { Statement } from '../formulas/statement.js';
import { Fault } from '../text/source-text.js';
import type { Span } from '../text/source-text.js';
import { Alternatives, MAX_ALTERNATIVES } from './alternatives.js';
import type { Atoms } from './atoms.js';
import { writeValue } from './spellings.js';
import { writeAmount } from './sums/sum.js';
import type { Amount } from './sums/sum.js';
import { isNumeric } from './tree.js';
import type { DecisionText, Given, Line, Strict, Value } from './tree.js';
import { conjunctsIn, partsOf, unfolded } from './unfolding.js';

const negation = (formula: Formula): Formula =>
  formula.kind === 'not' ? formula.operand : not(formula);

interface Choice {
  readonly decision: DecisionText;
  readonly value: Given;
}

function checkWhole({ name, type }: DecisionText, amount: Amount, span: Span): void {
  if (type !== 'integer' || isWholeByForm(amount.sum)) return;
  throw new Fault(
    span,
    `${name} is an integer, and ${writeAmount(amount)} may not be whole. Round it with round, floor ` +
      `or ceil, or write "decide ${name}: number".`,
  );
}

export class Owners {
  readonly constraints: Strict[] = [];
  readonly #places: ReadonlyMap<string, number>;
  readonly #alternatives: Alternatives;

  constructor(
    private readonly decisions: readonly DecisionText[],
    private readonly atoms: Atoms,
  ) {
    this.#places = new Map(decisions.map(({ name }, place) => [name, place]));
    this.#alternatives = new Alternatives(atoms.derived.values());
  }

  /** @param span - The whole statement. */
  statement(statement: Statement, span: Span): void {
    const source = Object.freeze({ line: statement.line, text: statement.text });
    if (statement.kind === 'strict') this.#strict(statement.formula, source, span);
    else this.#default(statement.antecedent, statement.consequent, source, span);
  }

  preference(statement: Statement, source: Line, span: Span): void {
    if (statement.kind !== 'strict' || statement.formula.kind === 'and') {
      throw new Fault(
        span,
        'A prefer line names one value of one decision, as in "prefer !allow".',
      );
    }
    const { decision, value } = this.#choice(statement.formula, span, 'A prefer line');
    if (typeof value === 'object' && !isConstant(value.sum)) {
      const ends = `"prefer lowest ${decision.name}" or "prefer highest ${decision.name}"`;
      throw new Fault(span, `A prefer line names a constant. Otherwise write ${ends}.`);
    }
    decision.preferences.push({ source, value });
  }

  /** The place of the last decision among some names, or -1. */
  #lastOf(names: Iterable<string>): number {
    let last = -1;
    for (const name of names) last = Math.max(last, this.#places.get(name) ?? -1);
    return last;
  }

  #last(formula: Formula): number {
    return this.#lastOf(this.atoms.mentionsOf(formula));
  }

  #strict(whole: Formula, source: Line, span: Span): void {
    for (const { premises, conclusion, formula } of partsOf(whole, this.atoms, span)) {
      const last = this.#last(formula);
      const assigned = this.#assignment(conclusion);
      if (assigned) {
        const { decision, value: amount } = assigned;
        const when = chain('and', premises);
        this.#checkEarlier(
          decision,
          Math.max(this.#last(when), this.#lastOf(amount.mentions)),
          span,
        );
        checkWhole(decision, amount, span);
        decision.strict.push({ source, formula, assignment: { when, amount } });
        continue;
      }
      const owner = this.decisions[last];
      if (formula.kind === 'implies') this.#checkForwards(formula, last, span);
      if (owner && isNumeric(owner)) {
        const { name } = owner;
        throw new Fault(
          span,
          `A strict line gives an amount its sum: "${name} = …", or "A => ${name} = …". To keep it ` +
            'within a bound, use min or max in the sum. To prove that it stays there, write ' +
            `"expect" before this line.`,
        );
      }
      (owner?.strict ?? this.constraints).push({ source, formula });
    }
  }

  #checkForwards(formula: Formula & { kind: 'implies' }, last: number, span: Span): void {
    const right = this.#last(formula.conclusion);
    if (right < 0 || right === last) return;
    const [first, second] = [right, last].map((place) => this.decisions[place]!.name);
    const turned = implies(negation(formula.conclusion), negation(formula.premise));
    const otherwise = isNumeric(this.decisions[last]!)
      ? ''
      : ` Otherwise write "${printFormula(turned)}".`;
    throw new Fault(
      span,
      `This would quietly decide ${second}, which is decided after ${first}. If ${second} is to ` +
        `decide ${first}, decide ${second} first.${otherwise}`,
    );
  }

  /** @param last - The place of the last decision that a line for this one uses. */
  #checkEarlier({ name }: DecisionText, last: number, span: Span, subject = 'A line'): void {
    const place = this.#places.get(name)!;
    if (place > last) return;
    const used = this.decisions[last]!.name;
    const ofItself = isNumeric(this.decisions[place]!)
      ? `Take ${name} out, or decide what it starts from as an amount of its own.`
      : `Take ${name} out of the condition, or make the condition a decision of its own.`;
    const advice =
      place === last
        ? ofItself
        : `${used} is decided later: move its decide line above that of ${name}.`;
    throw new Fault(
      span,
      `${subject} for ${name} can only use inputs and earlier decisions. ${advice}`,
    );
  }

  #default(antecedent: Formula, consequent: Formula, source: Line, span: Span): void {
    const choices = conjunctsIn(consequent, this.atoms).map((part) =>
      this.#choice(part, span, 'A default'),
    );
    const last = this.#last(antecedent);
    for (const { decision, value } of choices) {
      const used = typeof value === 'object' ? this.#lastOf(value.mentions) : -1;
      this.#checkEarlier(decision, Math.max(last, used), span, 'A default');
    }
    const alternatives = this.#alternatives.of(antecedent);
    if (!alternatives) {
      throw new Fault(
        span,
        `This condition has more than the limit of ${MAX_ALTERNATIVES} alternatives once it is ` +
          'multiplied out. Make a part of it a decision of its own, or use "in (…)".',
      );
    }
    for (const { decision, value } of choices) {
      decision.defaults.push({ source, antecedent, alternatives, value });
    }
  }

  /** The amount that stands alone before the "=" of a formula, and the sum after it. */
  #assignment(formula: Formula): (Choice & { value: Amount }) | undefined {
    const { written } = formula.kind === 'atom' ? this.atoms.comparisons.get(formula.name)! : {};
    if (written?.operator !== '=') return undefined;
    const decision = this.decisions[this.#places.get(writeAmount(written.left)) ?? -1];
    return decision && isNumeric(decision) ? { decision, value: written.rights[0]! } : undefined;
  }

  /** The value that a formula gives to a decision. */
  #choice(written: Formula, span: Span, subject: string): Choice {
    const formula = unfolded(written, this.atoms);
    const assigned = this.#assignment(formula);
    if (assigned) {
      checkWhole(assigned.decision, assigned.value, span);
      return assigned;
    }
    const inner = formula.kind === 'not' ? unfolded(formula.operand, this.atoms) : formula;
    const comparison = inner.kind === 'atom' ? this.atoms.comparisons.get(inner.name)! : undefined;
    if (!comparison) {
      throw new Fault(
        span,
        `${subject} gives a decision one value: "d", "!d" or "d = v". Put conditions before the ` +
          'sign. To leave a choice of values, write a strict line with "=>".',
      );
    }
    const { operator, constants } = comparison;
    const name = comparison.written ? writeAmount(comparison.written.left) : comparison.name;
    const decision = this.decisions[this.#places.get(name) ?? -1];
    if (!decision) throw new Fault(span, `${subject} ${this.#whyNotAbout(name, comparison.name)}`);
    if (isNumeric(decision)) {
      const advice = 'To keep it within a bound, use min or max in the sum.';
      throw new Fault(span, `${subject} gives an amount its sum, as in "${name} = 0". ${advice}`);
    }
    if (decision.type === 'boolean') return { decision, value: inner === formula };
    if (comparison.name !== name) {
      const advice = `To give it a sum, make it an amount: "decide ${name}: number".`;
      throw new Fault(span, `${subject} gives ${name} one of its values. ${advice}`);
    }
    if (operator === '=' && inner === formula) return { decision, value: constants[0] as Value };
    const example = decision.values.find(
      (value) => constants.includes(value) === (operator === 'in' && inner === formula),
    );
    throw new Fault(
      span,
      `${subject} names one value, as in "${name} = ${writeValue(example ?? decision.values[0]!, 'list')}". ` +
        'To rule values out, write a strict line with "=>".',
    );
  }

  /** @param compared - The name that the comparison is collected to. */
  #whyNotAbout(left: string, compared: string): string {
    if (left !== compared)
      return `is about a decision, which stands alone before the "=", and ${left} is none.`;
    return (
      `cannot be about ${left}, since an input is never guessed. Give it a fallback ` +
      `where it is declared, as in "input ${left} = …", or make it a decision.`
    );
  }
}
