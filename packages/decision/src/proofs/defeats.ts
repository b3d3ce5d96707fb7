// What keeps a dead default from giving its value, in all the cases where its condition holds.
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import { disagreement } from '../encoding/minimal.js';
import type { Trace } from '../evaluator.js';
import { groundsText, showsNarrower } from '../grounds.js';
import { inOrder, linesText, sourcesOf } from '../lines.js';
import type { Decision, Default, Rule } from '../program.js';
import { has } from '../types/cells.js';
import { helperText } from './helpers.js';
import type { Prover } from './prover.js';

/** What defeats a default in one case. */
interface Defeat {
  readonly lines: readonly Line[];
  readonly isByPreference: boolean;
  readonly notes: readonly string[];
  /** That the same lines defeat it. */
  readonly gate: Literal;
}

function byStrict(prover: Prover, decision: Decision, dead: Default, trace: Trace): Defeat {
  const { circuit, logic } = prover;
  const against = trace.exclusions.find(({ values }) => has(values, dead.value));
  // Otherwise they leave its value alone, and the default is not needed.
  const reasons = against ? [against] : trace.exclusions;
  if (reasons.length === 0) throw disagreement();
  const gates = reasons.flatMap(({ requirement, values }) =>
    circuit
      .rulesOut(decision, requirement)
      .filter(({ from }) => has(values, from))
      .map(({ gate }) => gate),
  );
  const lines = sourcesOf(reasons.map(({ requirement }) => requirement));
  return { lines, isByPreference: false, notes: [], gate: logic.and(gates) };
}

function byNarrower(prover: Prover, decision: Decision, own: Rule, trace: Trace): Defeat {
  const { circuit, logic, core, rivals, deadline } = prover;
  const { open, left } = circuit.of(decision);
  const beating = rivals
    .overriding(own, decision, deadline)
    .filter((rule) => trace.applying.includes(rule));
  const rival = beating.find((rule) => showsNarrower(rule, own)) ?? beating[0];
  if (!rival) throw disagreement();
  return {
    lines: [rival.source],
    isByPreference: false,
    notes: groundsText(core, decision, [rival, own], deadline),
    gate: logic.and([open, circuit.holds(own), circuit.holds(rival), left[rival.value]!]),
  };
}

function byPreference(prover: Prover, decision: Decision, own: Rule, trace: Trace): Defeat {
  const { circuit, logic } = prover;
  const { open, is } = circuit.of(decision);
  const { preference, standing } = trace;
  if (!preference) throw disagreement();
  const winner = standing.find(({ value }) => value === preference.value)!;
  return {
    lines: [preference.source],
    isByPreference: true,
    notes: helperText(prover, decision, [own, winner]),
    gate: logic.and([open, circuit.stands(decision, [own]), is[preference.value]!]),
  };
}

function defeatIn(prover: Prover, decision: Decision, dead: Default, trace: Trace): Defeat {
  const standing = dead.rules.find((rule) => trace.standing.includes(rule));
  if (standing) return byPreference(prover, decision, standing, trace);
  const applying = dead.rules.find((rule) => trace.applying.includes(rule));
  if (applying) return byNarrower(prover, decision, applying, trace);
  return byStrict(prover, decision, dead, trace);
}

/** @param reached - That its condition holds, and the decision is not blocked. */
export function defeatText(
  prover: Prover,
  decision: Decision,
  dead: Default,
  reached: Literal,
): string {
  const defeats: Defeat[] = [];
  const unexplained = [reached];
  for (let run = prover.find(unexplained); run; run = prover.find(unexplained)) {
    const defeat = defeatIn(prover, decision, dead, run.of(decision));
    defeats.push(defeat);
    unexplained.push(-defeat.gate);
  }
  const linesOf = (isByPreference: boolean): Line[] =>
    inOrder(defeats.flatMap((one) => (one.isByPreference === isByPreference ? one.lines : [])));
  const [overriding, preferring] = [linesOf(false), linesOf(true)];
  const causes = [
    ...(overriding.length > 0 ? [`is overridden by ${linesText(overriding)}`] : []),
    ...(preferring.length > 0 ? [`loses by the prefer on ${linesText(preferring)}`] : []),
  ];
  const notes = new Set(defeats.flatMap((defeat) => defeat.notes));
  return [`wherever it applies, it ${causes.join(', or ')}.`, ...notes].join(' ');
}
