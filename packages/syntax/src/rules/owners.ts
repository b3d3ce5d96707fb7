// Gives each statement to the decision that it belongs to, and refuses those that run backwards.
import { Fault, type Span } from '../reading/source-text.js';
import { atomsOf, conjunctsOf, implies, not, type Formula } from '../values/formula.js';
import { printFormula } from '../values/print.js';
import type { Statement } from '../values/statement.js';
import { alternativesOf, MAX_ALTERNATIVES } from './alternatives.js';
import type { Comparison, DecisionText, Line, Strict, Value } from './rule-text.js';
import { writeValue } from './spellings.js';

const negation = (formula: Formula): Formula =>
  formula.kind === 'not' ? formula.operand : not(formula);

/** `B && C` and `A => B && C` are one statement for each part. */
function partsOf(formula: Formula): readonly Formula[] {
  if (formula.kind === 'and') return formula.operands.flatMap(partsOf);
  if (formula.kind !== 'implies') return [formula];
  return partsOf(formula.conclusion).map((part) => implies(formula.premise, part));
}

export class Owners {
  readonly constraints: Strict[] = [];
  readonly #places: ReadonlyMap<string, number>;

  constructor(
    private readonly decisions: readonly DecisionText[],
    private readonly comparisons: ReadonlyMap<string, Comparison>,
  ) {
    this.#places = new Map(decisions.map(({ name }, place) => [name, place]));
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
    decision.preferences.push({ source, value });
  }

  /** The place of the last decision that a formula mentions, or -1. */
  #last(formula: Formula): number {
    let last = -1;
    for (const atom of atomsOf([formula])) {
      last = Math.max(last, this.#places.get(this.comparisons.get(atom)!.name) ?? -1);
    }
    return last;
  }

  #strict(whole: Formula, source: Line, span: Span): void {
    for (const formula of partsOf(whole)) {
      const last = this.#last(formula);
      if (formula.kind === 'implies') {
        const right = this.#last(formula.conclusion);
        if (right >= 0 && right < last) {
          const [first, second] = [right, last].map((place) => this.decisions[place]!.name);
          const turned = implies(negation(formula.conclusion), negation(formula.premise));
          throw new Fault(
            span,
            `This would quietly decide ${second}, which is decided after ${first}. If ${second} is to ` +
              `decide ${first}, decide ${second} first. Otherwise write "${printFormula(turned)}".`,
          );
        }
      }
      (this.decisions[last]?.strict ?? this.constraints).push({ source, formula });
    }
  }

  #default(antecedent: Formula, consequent: Formula, source: Line, span: Span): void {
    const choices = conjunctsOf(consequent).map((part) => this.#choice(part, span, 'A default'));
    const last = this.#last(antecedent);
    for (const {
      decision: { name },
    } of choices) {
      const place = this.#places.get(name)!;
      if (place > last) continue;
      const used = this.decisions[last]!.name;
      const advice =
        place === last
          ? `Take ${name} out of the condition, or make the condition a decision of its own.`
          : `${used} is decided later: move its decide line above that of ${name}.`;
      throw new Fault(
        span,
        `A default for ${name} can only use inputs and earlier decisions. ${advice}`,
      );
    }
    const alternatives = alternativesOf(antecedent);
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

  /** The value that a formula gives to a decision. */
  #choice(formula: Formula, span: Span, subject: string): { decision: DecisionText; value: Value } {
    const inner = formula.kind === 'not' ? formula.operand : formula;
    const comparison = inner.kind === 'atom' ? this.comparisons.get(inner.name)! : undefined;
    if (!comparison) {
      throw new Fault(
        span,
        `${subject} gives a decision one value: "d", "!d" or "d = v". Put conditions before the ` +
          'sign. To leave a choice of values, write a strict line with "=>".',
      );
    }
    const { name, operator, constants } = comparison;
    const decision = this.decisions[this.#places.get(name) ?? -1];
    if (!decision) {
      throw new Fault(
        span,
        `${subject} cannot be about ${name}, since an input is never guessed. Give it a fallback ` +
          `where it is declared, as in "input ${name} = …", or make it a decision.`,
      );
    }
    if (decision.type === 'boolean') return { decision, value: inner === formula };
    if (operator === '=' && inner === formula) return { decision, value: constants[0]! };
    const example = decision.values.find(
      (value) => constants.includes(value) === (operator === 'in' && inner === formula),
    );
    throw new Fault(
      span,
      `${subject} names one value, as in "${name} = ${writeValue(example ?? decision.values[0]!, 'list')}". ` +
        'To rule values out, write a strict line with "=>".',
    );
  }
}
