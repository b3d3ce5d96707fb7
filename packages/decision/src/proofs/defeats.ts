// What keeps a dead default from giving its value, in all the cases where its condition holds.
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import { disagreement } from '../circuit/minimal.js';
import { has } from '../domains/cells.js';
import type { Run } from '../evaluation/core.js';
import { agree } from '../evaluation/evaluator.js';
import type { Trace } from '../evaluation/evaluator.js';
import { groundsText, showsNarrower } from '../explanation/grounds.js';
import { inOrder, linesText, sourcesOf } from '../program/lines.js';
import type { Decision, Default, Rule } from '../program/statements.js';
import { helperText } from './helpers.js';
import type { Prover } from './prover.js';

const CAUSES = {
  override: 'is overridden by',
  order: 'comes after',
  preference: 'loses by the prefer on',
  gap: 'is stopped by a division by 0 on',
};

/** What defeats a default in one case. */
interface Defeat {
  readonly lines: readonly Line[];
  readonly cause: keyof typeof CAUSES;
  readonly notes: readonly string[];
  /** That the same lines defeat it. */
  readonly gate: Literal;
}

function byStrict(prover: Prover, decision: Decision, dead: Default, trace: Trace): Defeat {
  const { circuit, logic } = prover;
  const own = circuit.of(decision);
  const against = trace.exclusions.find(
    ({ values }) => decision.kind === 'amount' || has(values, dead.value),
  );
  // Otherwise they leave its value alone, and the default is not needed.
  const reasons = against ? [against] : trace.exclusions;
  if (reasons.length === 0) throw disagreement();
  const gates = reasons.flatMap(({ requirement, values }) => own.excludes(requirement, values));
  const lines = sourcesOf(reasons.map(({ requirement }) => requirement));
  return { lines, cause: 'override', notes: [], gate: logic.and(gates) };
}

function byGap({ circuit, logic }: Prover, decision: Decision, { open }: Trace): Defeat {
  const { source } = open[0]!;
  const own = circuit.of(decision).named.filter((one) => one.source === source);
  return { lines: [source], cause: 'gap', notes: [], gate: logic.or(own.map(({ gate }) => gate)) };
}

function byRival(prover: Prover, decision: Decision, own: Rule, run: Run): Defeat {
  const { circuit, logic, core, rivals, deadline } = prover;
  const gates = circuit.of(decision);
  const { applying } = run.of(decision);
  const beating = decision.isOrdered
    ? applying.slice(0, 1)
    : rivals
        .overriding(own, decision, deadline)
        .filter(
          (rule) =>
            applying.includes(rule) && !agree(decision, rule.value, own.value, run.valuation),
        );
  const rival = beating.find((rule) => showsNarrower(rule, own)) ?? beating[0];
  if (!rival) throw disagreement();
  const differ = decision.isOrdered ? [] : [gates.differ(own.value, rival.value)];
  return {
    lines: [rival.source],
    cause: decision.isOrdered ? 'order' : 'override',
    notes: groundsText(core, decision, [rival, own], deadline),
    gate: logic.and([
      gates.open,
      circuit.holds(own),
      circuit.holds(rival),
      gates.leaves(rival.value),
      ...differ,
    ]),
  };
}

function byPreference(prover: Prover, decision: Decision, own: Rule, trace: Trace): Defeat {
  const { circuit, logic } = prover;
  const gates = circuit.of(decision);
  const { preference, winners } = trace;
  if (!preference) throw disagreement();
  return {
    lines: [preference],
    cause: 'preference',
    notes: helperText(prover, decision, [own, winners[0]!]),
    gate: logic.and([gates.stands(own), gates.prefers(preference)]),
  };
}

function defeatIn(prover: Prover, decision: Decision, dead: Default, run: Run): Defeat {
  const trace = run.of(decision);
  if (trace.open.length > 0) return byGap(prover, decision, trace);
  const standing = dead.rules.find((rule) => trace.standing.includes(rule));
  if (standing) return byPreference(prover, decision, standing, trace);
  const applying = dead.rules.find((rule) => trace.applying.includes(rule));
  if (applying) return byRival(prover, decision, applying, run);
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
    const defeat = defeatIn(prover, decision, dead, run);
    defeats.push(defeat);
    unexplained.push(-defeat.gate);
  }
  const causes = Object.entries(CAUSES).flatMap(([cause, words]) => {
    const lines = inOrder(defeats.flatMap((one) => (one.cause === cause ? one.lines : [])));
    return lines.length > 0 ? `${words} ${linesText(lines)}` : [];
  });
  const notes = new Set(defeats.flatMap((defeat) => defeat.notes));
  return [`wherever it applies, it ${causes.join(', or ')}.`, ...notes].join(' ');
}
