// The lines to cite for an outcome that all valid fillings share. They are those that bring it about
// on the known inputs alone, if there are such, and otherwise all that play a part in some filling.
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import { groupBy } from '@klm/syntax/internal/collections';
import { minimalRefutation } from '../encoding/minimal.js';
import { inOrder, sourcesOf } from '../lines.js';
import type { Outcome } from '../outcome.js';
import type { Decision, Default, Requirement } from '../program.js';
import type { Cell } from '../types/cells.js';
import { waitingFor, type Verdict } from '../verdict.js';
import type { Fillings } from './fillings.js';
import { bearingOn } from './relevance.js';

interface Cited {
  readonly lines: readonly Line[];
  /** Whether they bring the outcome about in every valid filling. */
  readonly isSure: boolean;
}

class Reasons {
  constructor(
    private readonly fillings: Fillings,
    private readonly decision: Decision,
  ) {}

  ofValue(value: Cell): Cited {
    const { decision } = this;
    const { circuit, logic } = this.fillings;
    const { open, split } = circuit.of(decision);
    const strict = this.#alwaysBinding();
    const others = circuit.leftBy(decision, strict).filter((_, cell) => cell !== value);
    if (strict.length > 0 && !logic.admits([logic.or(others)]))
      return { lines: sourcesOf(strict), isSure: true };

    const backing = this.#liveDefaults().filter((one) => one.value === value);
    const firstNaming = decision.preferences.filter((one) => one.value === value).slice(0, 1);
    const preferences = logic.sometimes(firstNaming, () => logic.and([open, split]));
    const deciding = (one: Default): Literal => logic.and([open, this.#stands(one)]);
    const steady = logic.always(backing, (one) => this.#stands(one));
    const sure = logic.sometimes(steady, deciding);
    if (sure.length > 0)
      return { lines: sourcesOf([...strict, ...sure, ...preferences]), isSure: true };

    const binding = logic.sometimes(this.fillings.rivals.binding(decision), (one) =>
      circuit.binds(decision, one),
    );
    const lines = sourcesOf([...binding, ...logic.sometimes(backing, deciding), ...preferences]);
    return { lines, isSure: false };
  }

  ofConflict(): Cited {
    const { decision } = this;
    const { circuit, logic } = this.fillings;
    const { strictConflict, defaultConflict } = circuit.of(decision);
    const strict = this.#alwaysBinding();
    if (!logic.admits([logic.or(circuit.leftBy(decision, strict))]))
      return { lines: this.#fightAmong(strict), isSure: true };

    const fights = (one: Default): Literal => logic.and([defaultConflict, this.#stands(one)]);
    const sure = logic.always(this.#liveDefaults(), fights);
    if (sure.some(({ value }) => value !== sure[0]!.value))
      return { lines: sourcesOf(sure), isSure: true };

    const binding = logic.sometimes(this.fillings.rivals.binding(decision), (one) =>
      logic.and([strictConflict, circuit.binds(decision, one)]),
    );
    const lines = sourcesOf([...binding, ...logic.sometimes(this.#liveDefaults(), fights)]);
    return { lines, isSure: false };
  }

  ofBlock(): Cited {
    const { decision } = this;
    const { circuit, logic } = this.fillings;
    const lacksValue = (earlier: number): Literal =>
      -circuit.of(circuit.program.decisionAt(earlier)!).decided;
    const sure = logic.always(decision.needs, lacksValue);
    const isSure = sure.length > 0;
    const earlier = isSure ? sure : logic.sometimes(decision.needs, lacksValue);
    return { lines: waitingFor(decision, earlier), isSure };
  }

  /** The left-out inputs that some lines mention, or else all that the decision rests on. */
  choosingAmong(lines: readonly Line[]): number[] {
    const { circuit, rivals, unknowns } = this.fillings;
    const { requirements, defaults } = this.decision;
    const cited = new Set(lines);
    const statements = [...requirements, ...defaults].filter(({ source }) => cited.has(source));
    const mentioned = new Set(statements.flatMap(({ mentions }) => mentions));
    const leftOut = [...unknowns.keys()];
    if (leftOut.some((input) => mentioned.has(input)))
      return leftOut.filter((input) => mentioned.has(input));
    const bearing = bearingOn([this.decision], circuit.program, rivals);
    return leftOut.filter((input) => bearing.has(input));
  }

  #stands({ rules }: Default): Literal {
    return this.fillings.circuit.stands(this.decision, rules);
  }

  #liveDefaults(): Default[] {
    const live = new Set(this.fillings.rivals.live(this.decision));
    return this.decision.defaults.filter(({ rules }) => rules.some((rule) => live.has(rule)));
  }

  #alwaysBinding(): Requirement[] {
    const { circuit, logic, rivals } = this.fillings;
    return logic.always(rivals.binding(this.decision), (one) => circuit.binds(this.decision, one));
  }

  /** Some lines that rule out every value in every filling, with none to spare. */
  #fightAmong(strict: readonly Requirement[]): Line[] {
    const { circuit, logic } = this.fillings;
    const byLine = [...groupBy(strict, ({ source }) => source)];
    const chosen = new Map(byLine.map(([line]) => [line, logic.fresh()]));
    const leftByEach = byLine.map(([line, parts]) =>
      circuit.leftBy(this.decision, parts).map((left) => logic.or([-chosen.get(line)!, left])),
    );
    const left = leftByEach[0]!.map((_, cell) => logic.and(leftByEach.map((all) => all[cell]!)));
    return inOrder(minimalRefutation(logic, [logic.or(left)], chosen));
  }
}

/** @param fillings - They must keep the constraints. */
export function reasonsFor(fillings: Fillings, decision: Decision, outcome: Outcome): Verdict {
  if (outcome === 'gap' || outcome === 'missing') return { outcome, lines: [] };
  const reasons = new Reasons(fillings, decision);
  let cited: Cited;
  if (outcome === 'blocked') cited = reasons.ofBlock();
  else if (outcome === 'conflict') cited = reasons.ofConflict();
  else cited = reasons.ofValue(outcome);
  const { lines, isSure } = cited;
  // One line that is all there is plays its part in every filling.
  if (isSure || lines.length === 1) return { outcome, lines };
  return { outcome, lines, whatever: reasons.choosingAmong(lines) };
}
