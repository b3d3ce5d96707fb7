// What the circuit knows of one decision, and the steps that all decisions share.
import { groupBy } from '@klm/common';
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import type { Cell, Cells } from '../domains/cells.js';
import type { Trace } from '../evaluation/evaluator.js';
import type { Outcome } from '../evaluation/outcome.js';
import type { Decision, Requirement, Rule } from '../program/statements.js';
import { FALSE, TRUE } from './constants.js';
import type { Rivals } from './rivals.js';
import type { Term } from './terms.js';
import type { Values } from './values.js';

export interface LineGate {
  readonly source: Line;
  readonly gate: Literal;
}

/** Where a value is asked for, an amount takes the place of one of its options. */
export interface Gates {
  readonly term: Term;
  readonly decided: Literal;
  readonly blocked: Literal;
  readonly gap: Literal;
  /** That the strict statements leave no value, and that the defaults do not settle on one. */
  readonly strictConflict: Literal;
  readonly defaultConflict: Literal;
  /** That it is not blocked, the strict statements leave a choice, and no line is left open. */
  readonly open: Literal;
  /** That the rules that stand disagree, supposing that it is open. */
  readonly split: Literal;
  /** For each line that can: that a gap names it. */
  readonly named: readonly LineGate[];
  /** The rules that can stand. */
  readonly contenders: readonly Rule[];
  /** That it is the value. */
  gives(value: Cell): Literal;
  /** That the strict statements leave it. */
  leaves(value: Cell): Literal;
  /** That two values are not the same. */
  differ(a: Cell, b: Cell): Literal;
  /** That a rule stands, supposing that the decision is open. */
  stands(rule: Rule): Literal;
  /** That a strict statement rules some value out. */
  binds(requirement: Requirement): Literal;
  /** That it rules out each of some values that it rules out in some case. */
  excludes(requirement: Requirement, values: Cells): Literal[];
  /** That some strict statements, which all bind, leave a value besides this one. */
  leavesAnother(requirements: readonly Requirement[], outcome: Outcome): Literal;
  /** That a value is the one that a case came to. */
  agrees(value: Cell, trace: Pick<Trace, 'outcome' | 'amount'>): Literal;
  /** For each line that can: that it gives the value. Wherever there is a value, one of them does. */
  deciders(): readonly LineGate[];
  /** That a `prefer` line is needed, and wins. */
  prefers(source: Line): Literal;
  /** That those of some strict statements whose lines are chosen leave no value. */
  strictFight(requirements: readonly Requirement[], isChosen: (line: Line) => Literal): Literal;
  /** That two of some rules whose lines are chosen stand, and differ. */
  defaultFight(rules: readonly Rule[], isChosen: (line: Line) => Literal): Literal;
}

/** What the gates of one decision are built from. */
export interface Setting<Kind extends Decision = Decision> {
  readonly values: Values;
  readonly rivals: Rivals;
  readonly decision: Kind;
  /** That the earlier decisions which it needs have values. */
  readonly reached: Literal;
}

export interface Contest {
  /** For each rule that can: that it applies. */
  readonly applies: ReadonlyMap<Rule, Literal>;
  /** That it applies, and that none does which is narrower and has another value or sum, or is earlier. */
  readonly unopposed: ReadonlyMap<Rule, Literal>;
  /** For each default that can: that it is left open, and that this matters. */
  readonly unclear: readonly LineGate[];
}

/** Steps 3 and 4. */
export function contestOf(
  { values, rivals, decision }: Setting,
  leaves: (value: Cell) => Literal,
): Contest {
  const { logic } = values;
  const applies = new Map<Rule, Literal>();
  for (const rule of rivals.live(decision)) {
    const gate = logic.and([values.holds(rule), leaves(rule.value)]);
    if (gate !== FALSE) applies.set(rule, gate);
  }
  const appliesOf = (rule: Rule): Literal => applies.get(rule) ?? FALSE;
  /** By default, under `ordered`: that none before it applies. */
  const isFirst = [TRUE];
  for (const { rules } of decision.isOrdered ? decision.defaults : [])
    isFirst.push(logic.and([isFirst.at(-1)!, -logic.or(rules.map(appliesOf))]));
  const unopposed = new Map<Rule, Literal>();
  for (const [rule, gate] of applies) {
    const rivalsFail = decision.isOrdered
      ? [isFirst[rule.place]!]
      : rivals.overriding(rule, decision, logic.deadline).map((rival) => -appliesOf(rival));
    unopposed.set(rule, logic.and([gate, ...rivalsFail]));
  }
  const unclear = decision.openDefaults.map(({ source, antecedent, value, place }) => {
    const matters = decision.isOrdered ? isFirst[place]! : TRUE;
    return { source, gate: logic.and([values.isOpen(antecedent), leaves(value), matters]) };
  });
  return { applies, unopposed, unclear };
}

/** The gates of some lines, each with a further condition. */
export function under(
  { logic }: Values,
  condition: Literal,
  lines: readonly LineGate[],
): LineGate[] {
  return lines.map(({ source, gate }) => ({ source, gate: logic.and([condition, gate]) }));
}

export const anyOf = ({ logic }: Values, lines: readonly { readonly gate: Literal }[]): Literal =>
  logic.or(lines.map(({ gate }) => gate));

/** For each of some lines: that one of its gates holds. */
export function byLine(values: Values, lines: readonly LineGate[]): Map<Line, Literal> {
  const groups = [...groupBy(lines, ({ source }) => source)];
  return new Map(groups.map(([line, own]) => [line, anyOf(values, own)]));
}
