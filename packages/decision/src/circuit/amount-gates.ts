// The steps of the evaluator as gates, for an amount. A rule that stands only because each narrower one
// gives the same number changes nothing, so the outcome needs no comparison of a rule with its exceptions.
import { groupBy } from '@klm/common';
import { constantOf, difference } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import { canFail } from '@klm/syntax/internal';
import type { Option } from '../arithmetic/quantity.js';
import type { Cell } from '../domains/cells.js';
import type { Scale } from '../domains/scale.js';
import type { Trace } from '../evaluation/evaluator.js';
import type { AmountDecision, Requirement, Rule } from '../program/statements.js';
import { FALSE, TRUE } from './constants.js';
import { anyOf, contestOf, under } from './gates.js';
import type { Contest, Gates, LineGate, Setting } from './gates.js';
import { measured } from './terms.js';
import type { Term, Valued } from './terms.js';

/** That a line gives an option. */
interface Offer extends LineGate {
  readonly value: Cell;
}

export class AmountGates implements Gates {
  readonly term: Term;
  readonly decided: Literal;
  readonly blocked: Literal;
  readonly gap: Literal;
  readonly strictConflict: Literal;
  readonly defaultConflict: Literal;
  readonly open: Literal;
  readonly split: Literal;
  readonly named: readonly LineGate[];
  readonly contenders: readonly Rule[];
  readonly #deciding: readonly Offer[];
  readonly #options = new Map<Cell, Valued>();
  readonly #contest: Contest;
  readonly #preferred: LineGate[] = [];

  constructor(private readonly setting: Setting<AmountDecision>) {
    const { values, rivals, decision, reached } = setting;
    const { logic } = values;

    const unbound = decision.openRequirements.map((one) => {
      const lacksValue = logic.and([this.binds(one), -this.#option(one.value!).hasValue]);
      return { source: one.source, gate: logic.or([values.isOpen(one.when), lacksValue]) };
    });
    const bound = logic.and([reached, -anyOf(values, unbound)]);
    const binding = rivals.binding(decision);
    const forced = binding.map((one) => ({
      source: one.source,
      value: one.value!,
      gate: this.binds(one),
    }));
    const isFree = logic.and([bound, -anyOf(values, forced)]);

    this.#contest = contestOf(setting, () => TRUE);
    const { applies, unopposed, unclear } = this.#contest;
    const isClear = logic.and([isFree, -anyOf(values, unclear)]);
    const offers = [...unopposed].map(([{ source, value }, gate]) => ({ source, value, gate }));
    const valueless = offers
      .filter(({ value }) => canFail(decision.options[value]!.sum))
      .map(({ source, value, gate }) => ({
        source,
        gate: logic.and([gate, -this.#option(value).hasValue]),
      }));
    this.open = logic.and([isClear, -anyOf(values, valueless)]);
    const clashes = rivals
      .clashes(decision, logic.deadline)
      .filter((pair) => pair.every((rule) => unopposed.has(rule)));
    const fights = ([a, b]: readonly [Rule, Rule]): Literal =>
      logic.and([unopposed.get(a)!, unopposed.get(b)!, this.differ(a.value, b.value)]);
    this.split = logic.or(clashes.map(fights));
    const { winning, unpreferred } = this.#winning(offers, clashes);

    this.contenders = [...unopposed.keys()];
    this.blocked = -reached;
    this.named = [
      ...under(values, reached, unbound),
      ...under(values, isFree, unclear),
      ...under(values, isClear, valueless),
    ];
    const uncovered = logic.and([this.open, -logic.or([...applies.values()])]);
    this.gap = logic.or([uncovered, anyOf(values, this.named)]);
    this.strictConflict = logic.and([bound, this.strictFight(binding, () => TRUE)]);
    this.defaultConflict = logic.and([this.open, this.split, unpreferred]);
    this.decided = logic.and([reached, -this.gap, -this.strictConflict, -this.defaultConflict]);
    this.#deciding = [
      ...forced.map((offer) => ({ ...offer, gate: logic.and([this.decided, offer.gate]) })),
      ...winning.map((offer) => ({
        ...offer,
        gate: logic.and([this.decided, isFree, offer.gate]),
      })),
    ];
    this.term = this.#term();
  }

  gives(value: Cell): Literal {
    const { logic } = this.setting.values;
    const { quantity, hasValue } = this.#option(value);
    return logic.and([
      this.decided,
      hasValue,
      logic.arithmetic.bounds.equal(this.term.quantity!(), quantity),
    ]);
  }

  leaves(): Literal {
    return TRUE;
  }

  /** An option that has no value differs from every other. */
  differ(a: Cell, b: Cell): Literal {
    if (a === b) return FALSE;
    const { logic } = this.setting.values;
    const [first, second] = [this.#option(a), this.#option(b)];
    const areEqual = logic.arithmetic.bounds.equal(first.quantity, second.quantity);
    return -logic.and([first.hasValue, second.hasValue, areEqual]);
  }

  stands(rule: Rule): Literal {
    const { values, rivals, decision } = this.setting;
    const { logic } = values;
    const { applies, unopposed } = this.#contest;
    if (decision.isOrdered || !applies.has(rule)) return unopposed.get(rule) ?? FALSE;
    const beating = rivals
      .overriding(rule, decision, logic.deadline)
      .filter((rival) => applies.has(rival));
    const beats = (rival: Rule): Literal =>
      logic.and([applies.get(rival)!, this.differ(rival.value, rule.value)]);
    return logic.and([applies.get(rule)!, -logic.or(beating.map(beats))]);
  }

  binds({ when }: Requirement): Literal {
    return this.setting.values.formula(when);
  }

  excludes(requirement: Requirement): Literal[] {
    return [this.binds(requirement)];
  }

  /** Any strict statement that binds an amount leaves just one number. */
  leavesAnother(): Literal {
    return FALSE;
  }

  agrees(value: Cell, { amount }: Pick<Trace, 'amount'>): Literal {
    const { logic } = this.setting.values;
    const { quantity, hasValue } = this.#option(value);
    return logic.and([hasValue, logic.arithmetic.bounds.equal(quantity, constantOf(amount!))]);
  }

  deciders(): readonly LineGate[] {
    return this.#deciding;
  }

  prefers(source: Line): Literal {
    const { values } = this.setting;
    const own = this.#preferred.filter((one) => one.source === source);
    return values.logic.and([this.open, this.split, anyOf(values, own)]);
  }

  strictFight(requirements: readonly Requirement[], isChosen: (line: Line) => Literal): Literal {
    const { rivals, decision } = this.setting;
    const others = (one: Requirement): readonly Requirement[] => rivals.alongside(one, decision);
    return this.#fight(requirements, others, (one) => [isChosen(one.source), this.binds(one)]);
  }

  defaultFight(rules: readonly Rule[], isChosen: (line: Line) => Literal): Literal {
    const { values, rivals, decision } = this.setting;
    const others = (rule: Rule): Rule[] => rivals.opposed(rule, decision, values.logic.deadline);
    const stands = new Map(
      rules.map((rule) => [rule, isChosen(rule.source) === FALSE ? FALSE : this.stands(rule)]),
    );
    return this.#fight(rules, others, (rule) => [isChosen(rule.source), stands.get(rule)!]);
  }

  /** That two of some statements speak, and differ. */
  #fight<One extends Pick<Requirement, 'value'>>(
    statements: readonly One[],
    othersOf: (one: One) => readonly One[],
    speaks: (one: One) => Literal[],
  ): Literal {
    const { logic } = this.setting.values;
    const gates = new Map(statements.map((one) => [one, logic.and(speaks(one))]));
    const speaking = statements.filter((one) => gates.get(one) !== FALSE);
    const fights = speaking.flatMap((one) =>
      othersOf(one)
        .filter((other) => other.value! > one.value! && (gates.get(other) ?? FALSE) !== FALSE)
        .map((other) =>
          logic.and([gates.get(one)!, gates.get(other)!, this.differ(one.value!, other.value!)]),
        ),
    );
    return logic.or(fights);
  }

  /** Steps 5 and 6: the offers whose number is the value, and that no `prefer` line applies. */
  #winning(
    offers: readonly Offer[],
    clashes: readonly (readonly [Rule, Rule])[],
  ): { winning: Offer[]; unpreferred: Literal } {
    const { values, decision } = this.setting;
    const { logic } = values;
    const ways = offers.map((): Literal[] => [-this.split]);
    let unpreferred = TRUE;
    for (const { source, value } of decision.preferences) {
      const naming = offers.map((offer) =>
        logic.and([unpreferred, -this.differ(offer.value, value)]),
      );
      for (const [at, gate] of naming.entries()) ways[at]!.push(gate);
      const gate = logic.or(offers.map((offer, at) => logic.and([offer.gate, naming[at]!])));
      this.#preferred.push({ source, gate });
      unpreferred = logic.and([unpreferred, -gate]);
    }
    const [extreme] = decision.extremes;
    if (extreme) {
      const { unopposed } = this.#contest;
      const pairs = groupBy(
        [...clashes, ...clashes.map(([a, b]) => [b, a] as const)],
        ([rule]) => rule,
      );
      for (const [at, rule] of [...unopposed.keys()].entries()) {
        const beaten = (pairs.get(rule) ?? []).map(([, rival]) => {
          const [low, high] = extreme.end === 'lowest' ? [rival, rule] : [rule, rival];
          const gap = difference(
            this.#option(high.value).quantity,
            this.#option(low.value).quantity,
          );
          return logic.and([unopposed.get(rival)!, logic.arithmetic.bounds.aboveZero(gap)]);
        });
        ways[at]!.push(logic.and([unpreferred, -logic.or(beaten)]));
      }
      this.#preferred.push({ source: extreme.source, gate: unpreferred });
    }
    const winning = offers.map((offer, at) => ({
      ...offer,
      gate: logic.and([offer.gate, logic.or(ways[at]!)]),
    }));
    return { winning, unpreferred: extreme ? FALSE : unpreferred };
  }

  /** Its number is built only once something asks for it. */
  #term(): Term {
    const { values, decision } = this.setting;
    const { logic } = values;
    let term: Term | undefined;
    const built = (): Term => {
      if (term) return term;
      const options = [...groupBy(this.#deciding, ({ value }) => value)].map(
        ([value, offers]): Option => {
          return { gate: anyOf(values, offers), value: this.#option(value).quantity };
        },
      );
      const quantity = logic.arithmetic.quantities.choice(options);
      term = measured(logic, decision.domain as Scale, { quantity, hasValue: this.decided });
      return term;
    };
    return {
      within: (cells) => built().within(cells),
      quantity: () => built().quantity!(),
      hasValue: this.decided,
    };
  }

  #option(value: Cell): Valued {
    const { values, decision } = this.setting;
    const option = this.#options.get(value) ?? values.sum(decision.options[value]!.sum);
    this.#options.set(value, option);
    return option;
  }
}
