// Which lines of a decision are exceptions to which, for editors to show.
import { Deadline } from '@klm/common';
import type { Budget, Line } from '@klm/syntax';
import type { Case } from '../evaluation/case.js';
import { Logic } from '../circuit/logic.js';
import { Rivals } from '../circuit/rivals.js';
import { holdingIn } from './holding.js';
import { inOrder, sourcesOf } from '../program/lines.js';
import { Prover } from '../proofs/prover.js';
import { CompiledRules, type RuleSet } from '../rule-set.js';
import type { Default } from '../program/statements.js';
import { settledOr } from '../circuit/unsettled.js';

/** A default, and one that some alternative of it is narrower than. */
export type Override = readonly [winner: Line, loser: Line];

/** @param isWanted - Whether a pair of lines is asked about. */
export function overridesOf(
  rules: RuleSet,
  name: string,
  isWanted: (winner: Line, loser: Line) => boolean,
  budget?: Budget,
): Override[] {
  const deadline = new Deadline(budget);
  const core = CompiledRules.of(rules).open();
  const { program, specificity } = core;
  const decision = program.decision(name)!;
  const live = new Rivals(core).live(decision);
  const losers = new Map<Line, Line[]>();
  for (const winner of live) {
    deadline.check();
    const beaten = live.filter(
      (loser) =>
        isWanted(winner.source, loser.source) &&
        specificity.overrides(winner, loser, decision, deadline),
    );
    losers.set(
      winner.source,
      (losers.get(winner.source) ?? []).concat(beaten.map(({ source }) => source)),
    );
  }
  return [...losers].flatMap(([winner, lines]) =>
    inOrder(lines).map((loser): Override => [winner, loser]),
  );
}

/** The pairs of defaults that both stand in some valid case, where a `prefer` line picks the first. */
export function preferencesOf(
  rules: RuleSet,
  name: string,
  isWanted: (winner: Line, loser: Line) => boolean,
  budget?: Budget,
): Override[] {
  const own = CompiledRules.of(rules);
  const { program, engine } = own.open();
  const decision = program.decision(name)!;
  if (decision.preferences.length + decision.extremes.length === 0) return [];
  return Logic.during(engine.backend, new Deadline(budget), (logic) => {
    const prover = new Prover(own, logic);
    const { circuit } = prover;
    const gates = circuit.of(decision);
    prover.keepConstraints();
    const wins = (winner: Default, loser: Default): boolean => {
      const standing = [winner, loser].map((one) => circuit.stands(decision, one.rules));
      const picked = [gates.open, gates.gives(winner.value), -gates.gives(loser.value)];
      return settledOr(
        () => logic.find([...standing, ...picked]) !== undefined,
        () => false,
      );
    };
    return decision.defaults.flatMap((winner) =>
      decision.defaults
        .filter((loser) => isWanted(winner.source, loser.source) && wins(winner, loser))
        .map((loser): Override => [winner.source, loser.source]),
    );
  });
}

/** The defaults of a decision whose conditions are known to hold in a valid case. */
export function holdingLines(rules: RuleSet, name: string, values: Case, budget?: Budget): Line[] {
  const own = CompiledRules.of(rules);
  const core = own.open();
  const decisions = [core.program.decision(name)!];
  const [holding] = holdingIn(core, own.cases.read(values), decisions, new Deadline(budget));
  return sourcesOf(holding!.rules);
}
