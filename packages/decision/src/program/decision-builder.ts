// Puts the lines of one decision in terms of cells.
import type { Deadline } from '@klm/common';
import { keyOfLinear } from '@klm/numbers';
import type { Formula } from '@klm/syntax';
import { atomsOf, canFail, conjunctsOf, isNumeric, numbersOf } from '@klm/syntax/internal';
import type { Amount, DecisionText, Given, Strict } from '@klm/syntax/internal';
import { cellAt, cellsOf, membersOf } from '../domains/cells.js';
import type { Cell, Cells } from '../domains/cells.js';
import { failingCellsOf } from '../evaluation/conditions.js';
import type { Test } from '../evaluation/conditions.js';
import { copyOf } from '../evaluation/valuation.js';
import type { Valuation } from '../evaluation/valuation.js';
import type { Derivations } from './derivations.js';
import type { Lexicon } from './lexicon.js';
import type {
  Decision,
  Default,
  Extreme,
  Option,
  Preference,
  Requirement,
  Variable,
} from './statements.js';
import { variableOf } from './variables.js';

const ALWAYS: Formula = { kind: 'constant', value: true };
const NO_CELLS: Cells = [];

/** What sets the kinds of requirement apart. */
type Working = Pick<Requirement, 'goesByValue' | 'rulesOut' | 'isOpen' | 'value'>;

export class DecisionBuilder {
  readonly #variable: Variable;
  #rules = 0;
  readonly #options: Option[] = [];
  readonly #places = new Map<string, Cell>();

  constructor(
    private readonly lexicon: Lexicon,
    private readonly derivations: Derivations,
    private readonly text: DecisionText,
    private readonly deadline: Deadline,
  ) {
    this.#variable = lexicon.variable(text.name)!;
  }

  build(): Decision {
    const { text, lexicon } = this;
    const { index, domain, isSummed } = this.#variable;
    const requirements = text.strict.map((strict) => this.#requirement(strict));
    const defaults = text.defaults.map((one, place) => this.#default(one, place));
    const mentioned = new Set([...requirements, ...defaults].flatMap(({ mentions }) => mentions));
    const lines = Object.assign(variableOf(this.#variable, index, domain, isSummed), {
      requirements,
      defaults,
      rules: defaults.flatMap(({ rules }) => rules),
      openRequirements: requirements.filter(({ isOpen }) => isOpen),
      openDefaults: defaults.filter(({ isOpen }) => isOpen),
      preferences: this.#preferences(),
      extremes: text.preferences.filter((one): one is Extreme => one.end !== undefined),
      isOrdered: text.ordered !== undefined,

      needs: [...mentioned].filter((other) => other >= lexicon.inputs.length && other !== index),
    });
    return isNumeric(text)
      ? Object.assign(lines, { kind: 'amount', options: this.#options } as const)
      : Object.assign(lines, { kind: 'value' } as const);
  }

  #valueOf(given: Given): Cell {
    if (typeof given !== 'object') return this.#variable.domain.cellOf(given)!;
    const { sum } = given;
    const key = keyOfLinear(sum);
    if (!this.#places.has(key)) {
      this.#places.set(key, cellAt(this.#options.length));
      this.#options.push({ sum, valueIn: this.lexicon.calculators.of(sum) });
    }
    return this.#places.get(key)!;
  }

  #preferences(): Preference[] {
    const preferences: Preference[] = [];
    for (const one of this.text.preferences) {
      const { source } = one;
      if (!one.end) {
        preferences.push({ source, value: this.#valueOf(one.value) });
        continue;
      }
      const numbers = numbersOf(this.#variable) ?? [];
      const way = one.end === 'lowest' ? 1 : -1;
      const cells = [...numbers.keys()].sort((a, b) => way * numbers[a]!.compare(numbers[b]!));
      return [...preferences, ...cells.map((cell) => ({ source, value: cellAt(cell) }))];
    }
    return preferences;
  }

  #mentionsOf(formula: Formula, amount: Amount | undefined): number[] {
    const mentions = this.lexicon.mentionsOf(formula);
    if (!amount) return mentions;
    const named = [...amount.mentions].map((name) => this.lexicon.variable(name)!.index);
    return [...new Set([...mentions, ...named])];
  }

  #default(text: DecisionText['defaults'][number], place: number): Default {
    const { lexicon } = this;
    const { source, antecedent, alternatives } = text;
    const value = this.#valueOf(text.value);
    const rules = alternatives.map((conjunction) => {
      this.deadline.tick(conjunction.length + 1);
      const tests = lexicon.merged(conjunction.map(([atom, holds]) => lexicon.testOf(atom, holds)));
      const index = this.#rules;
      this.#rules++;
      return { source, index, place, conjunction, tests, value };
    });
    const amount = typeof text.value === 'object' ? text.value : undefined;
    const judge = lexicon.canFail(antecedent) ? lexicon.judgeOf(antecedent) : undefined;
    const isOpen = judge && (({ outcomes }: Valuation): boolean => judge(outcomes) === undefined);
    const mentions = this.#mentionsOf(antecedent, amount);
    return { source, place, antecedent, value, rules, mentions, isOpen, amount };
  }

  #requirement({ source, formula, assignment }: Strict): Requirement {
    const { lexicon } = this;
    const isGuarded =
      formula.kind === 'implies' &&
      !lexicon.mentionsOf(formula.premise).includes(this.#variable.index);
    const [premise, then] = isGuarded ? [formula.premise, formula.conclusion] : [ALWAYS, formula];
    const { when = premise, amount } = assignment ?? {};
    const literals = conjunctsOf(when).flatMap((part) => {
      const inner = part.kind === 'not' ? part.operand : part;
      return inner.kind === 'atom' ? lexicon.testOf(inner.name, inner === part) : [];
    });
    const { goesByValue, rulesOut, isOpen, value } = amount
      ? this.#assigning(when, amount)
      : (this.#byValue(formula) ?? this.#byCells(when, then));
    const tests = lexicon.merged(literals);
    const mentions = lexicon.mentionsOf(formula);
    return {
      source,
      formula,
      when,
      then,
      tests,
      mentions,
      amount,
      goesByValue,
      rulesOut,
      isOpen,
      value,
    };
  }

  #assigning(when: Formula, amount: Amount): Working {
    const judge = this.lexicon.judgeOf(when);
    const value = this.#valueOf(amount);
    const { valueIn } = this.#options[value]!;
    const all = [0, this.#variable.domain.size];
    function isOpen(valuation: Valuation): boolean {
      const binds = judge(valuation.outcomes);
      return binds === undefined || (binds && !valueIn(valuation));
    }
    return {
      goesByValue: false,
      rulesOut: ({ outcomes }) => (judge(outcomes) ? all : NO_CELLS),
      isOpen: this.lexicon.canFail(when) || canFail(amount.sum) ? isOpen : undefined,
      value,
    };
  }

  #byCells(when: Formula, then: Formula): Working {
    const { index, domain } = this.#variable;
    const testOf = (atom: string): Test => this.lexicon.testOf(atom);
    const binds = this.lexicon.predicateOf(when);
    const failing = failingCellsOf(then, { variable: index, size: domain.size }, testOf);
    const rulesOut = ({ outcomes }: Valuation): Cells =>
      binds(outcomes) ? failing(outcomes) : NO_CELLS;
    return { goesByValue: false, rulesOut, isOpen: undefined, value: undefined };
  }

  #byValue(formula: Formula): Working | undefined {
    const { lexicon, derivations } = this;
    if (derivations.all.length === 0) return undefined;
    const { index, domain } = this.#variable;
    const isReflexive = (atom: string): boolean =>
      derivations.at(lexicon.testOf(atom).variable)?.stage === index;
    const mayFail = lexicon.canFail(formula);
    if (!mayFail && ![...atomsOf([formula])].some(isReflexive)) return undefined;
    const judge = lexicon.judgeOf(formula);
    const values = membersOf([0, domain.size]);
    function holdsWith(value: Cell, valuation: Valuation): boolean | undefined {
      const supposed = copyOf(valuation);
      supposed.outcomes[index] = value;
      derivations.deriveAfter(index, supposed);
      return judge(supposed.outcomes);
    }
    const isOpen = (valuation: Valuation): boolean =>
      values.some((value) => holdsWith(value, valuation) === undefined);
    return {
      goesByValue: true,
      rulesOut: (valuation) =>
        cellsOf(values.filter((value) => holdsWith(value, valuation) === false)),
      isOpen: mayFail ? isOpen : undefined,
      value: undefined,
    };
  }
}
