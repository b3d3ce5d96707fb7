// The lines to cite for an outcome that all valid completions share. They are those that bring it about
// on the known inputs alone, if there are such, and otherwise all that play a part in some completion.
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import { FALSE, TRUE } from '../circuit/constants.js';
import { byLine } from '../circuit/gates.js';
import { minimalRefutation } from '../circuit/minimal.js';
import type { Trace } from '../evaluation/evaluator.js';
import { waitingFor } from '../evaluation/verdict.js';
import type { Verdict } from '../evaluation/verdict.js';
import { inOrder, sourcesOf } from '../program/lines.js';
import type { Decision, Default, Requirement } from '../program/statements.js';
import type { Completions } from './completions.js';
import { coneOfInfluence } from './relevance.js';

interface Cited {
  readonly lines: readonly Line[];
  /** Whether they bring the outcome about in every valid completion. */
  readonly isSure: boolean;
}

class Reasons {
  constructor(
    private readonly completions: Completions,
    private readonly decision: Decision,
  ) {}

  ofValue(trace: Trace): Cited {
    const { decision } = this;
    const { circuit, logic } = this.completions;
    const gates = circuit.of(decision);
    const strict = this.#alwaysBinding();
    if (strict.length > 0 && !logic.mayHold([gates.leavesAnother(strict, trace.outcome)]))
      return { lines: sourcesOf(strict), isSure: true };

    const backs = (one: Default): Literal =>
      logic.and([gates.agrees(one.value, trace), this.#stands(one)]);
    const backing = this.#liveDefaults().filter((one) => gates.agrees(one.value, trace) !== FALSE);
    const preferring = sourcesOf([...decision.preferences, ...decision.extremes]);
    const preferences = logic
      .sometimes(preferring, (line) => gates.prefers(line))
      .map((source) => ({ source }));
    const deciding = (one: Default): Literal => logic.and([gates.open, backs(one)]);
    const sure = logic.sometimes(logic.always(backing, backs), deciding);
    if (sure.length > 0)
      return { lines: sourcesOf([...strict, ...sure, ...preferences]), isSure: true };

    const binding = logic.sometimes(this.completions.rivals.binding(decision), (one) =>
      gates.binds(one),
    );
    const lines = sourcesOf([...binding, ...logic.sometimes(backing, deciding), ...preferences]);
    return { lines, isSure: false };
  }

  ofConflict(): Cited {
    const { decision } = this;
    const { circuit, logic } = this.completions;
    const gates = circuit.of(decision);
    const strict = this.#alwaysBinding();
    if (!logic.mayHold([-gates.strictFight(strict, () => TRUE)]))
      return { lines: this.#fightAmong(strict), isSure: true };

    const fights = (one: Default): Literal => logic.and([gates.defaultConflict, this.#stands(one)]);
    const sure = logic.always(this.#liveDefaults(), fights);
    const differ = sure.map(({ value }) => gates.differ(value, sure[0]!.value));
    if (!logic.mayHold([-logic.or(differ)])) return { lines: sourcesOf(sure), isSure: true };

    const binding = logic.sometimes(this.completions.rivals.binding(decision), (one) =>
      logic.and([gates.strictConflict, gates.binds(one)]),
    );
    const lines = sourcesOf([...binding, ...logic.sometimes(this.#liveDefaults(), fights)]);
    return { lines, isSure: false };
  }

  /** The lines that a division by 0 leaves open. */
  ofGap(): Cited {
    const { circuit, logic } = this.completions;
    const gates = byLine(circuit.values, circuit.of(this.decision).named);
    const isNamed = (line: Line): Literal => gates.get(line)!;
    const sure = logic.always([...gates.keys()], isNamed);
    const named = sure.length > 0 ? sure : logic.sometimes([...gates.keys()], isNamed);
    return { lines: inOrder(named), isSure: sure.length === named.length };
  }

  ofBlock(): Cited {
    const { decision } = this;
    const { circuit, logic } = this.completions;
    const lacksValue = (earlier: number): Literal =>
      -circuit.of(circuit.program.decisionAt(earlier)!).decided;
    const sure = logic.always(decision.needs, lacksValue);
    const isSure = sure.length > 0;
    const earlier = isSure ? sure : logic.sometimes(decision.needs, lacksValue);
    return { lines: waitingFor(decision, earlier), isSure };
  }

  /** The left-out inputs that some lines mention, or else all that the decision rests on. */
  choosingAmong(lines: readonly Line[]): number[] {
    const { circuit, rivals, unknowns } = this.completions;
    const { requirements, defaults } = this.decision;
    const cited = new Set(lines);
    const statements = [...requirements, ...defaults].filter(({ source }) => cited.has(source));
    const mentioned = new Set(statements.flatMap(({ mentions }) => mentions));
    const leftOut = [...unknowns.keys()];
    if (leftOut.some((input) => mentioned.has(input)))
      return leftOut.filter((input) => mentioned.has(input));
    const cone = coneOfInfluence([this.decision], circuit.program, rivals);
    return leftOut.filter((input) => cone.has(input));
  }

  #stands({ rules }: Default): Literal {
    return this.completions.circuit.stands(this.decision, rules);
  }

  #liveDefaults(): Default[] {
    const live = new Set(this.completions.rivals.live(this.decision));
    return this.decision.defaults.filter(({ rules }) => rules.some((rule) => live.has(rule)));
  }

  #alwaysBinding(): Requirement[] {
    const { circuit, logic, rivals } = this.completions;
    return logic.always(rivals.binding(this.decision), (one) =>
      circuit.of(this.decision).binds(one),
    );
  }

  /** Some lines that rule out every value in every completion, with none to spare. */
  #fightAmong(strict: readonly Requirement[]): Line[] {
    const { circuit, logic } = this.completions;
    const chosen = new Map(sourcesOf(strict).map((line) => [line, logic.fresh()]));
    const fight = circuit.of(this.decision).strictFight(strict, (line) => chosen.get(line)!);
    return inOrder(minimalRefutation(logic, [-fight], chosen));
  }
}

/**
 * @param completions - They must keep the constraints.
 * @param trace - That of any one of them.
 */
export function reasonsFor(completions: Completions, decision: Decision, trace: Trace): Verdict {
  const { outcome, amount } = trace;
  const reasons = new Reasons(completions, decision);
  let cited: Cited;
  if (outcome === 'gap') cited = reasons.ofGap();
  else if (outcome === 'blocked') cited = reasons.ofBlock();
  else if (outcome === 'conflict') cited = reasons.ofConflict();
  else cited = reasons.ofValue(trace);
  const { lines, isSure } = cited;
  // One line that is all there is plays its part in every completion. A gap may also have none.
  if (isSure || (lines.length === 1 && outcome !== 'gap')) return { outcome, amount, lines };
  return { outcome, amount, lines, whatever: reasons.choosingAmong(lines) };
}
