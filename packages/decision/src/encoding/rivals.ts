import type { Deadline } from '@klm/syntax/internal';
import { isCell, type Filling } from '../outcome.js';
import type { Decision, Rule } from '../program.js';
import type { Specificity } from '../specificity.js';
import { has } from '../types/cells.js';

/** The rules that can still hold once some inputs are known, and which of those override which. */
export class Rivals {
  readonly #live = new Map<Decision, readonly Rule[]>();
  readonly #overriding = new Map<Rule, readonly Rule[]>();

  constructor(
    private readonly specificity: Specificity,
    private readonly given: Filling = [],
  ) {}

  live(decision: Decision): readonly Rule[] {
    const isLive = ({ tests }: Rule): boolean =>
      tests.every(({ variable, cells }) => {
        const given = this.given[variable] ?? 'missing';
        return isCell(given) ? has(cells, given) : cells.length > 0;
      });
    const live = this.#live.get(decision) ?? decision.rules.filter(isLive);
    this.#live.set(decision, live);
    return live;
  }

  overriding(rule: Rule, decision: Decision, deadline: Deadline): readonly Rule[] {
    const overrides = (rival: Rule): boolean =>
      this.specificity.overrides(rival, rule, decision, deadline);
    const rivals = this.#overriding.get(rule) ?? this.live(decision).filter(overrides);
    this.#overriding.set(rule, rivals);
    return rivals;
  }
}
