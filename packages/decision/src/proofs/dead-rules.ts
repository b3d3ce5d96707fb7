// The defaults that stand in no case.
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import { FALSE, TRUE } from '../encoding/logic.js';
import { disagreement } from '../encoding/minimal.js';
import { ruleHolds } from '../evaluator.js';
import { saying } from '../explain.js';
import { inOrder, type Filling } from '../outcome.js';
import type { Decision, Default, Rule } from '../program.js';
import { has } from '../types/cells.js';
import { linesText, type Finding } from './finding.js';
import type { Prover } from './prover.js';

/** The lines that keep a default from standing, of which one does wherever it holds. */
function overriders(
  prover: Prover,
  decision: Decision,
  { rules }: Default,
  holds: Literal,
): Line[] {
  const { circuit, logic, core, rivals, deadline } = prover;
  const { open, left } = circuit.of(decision);
  const lines: Line[] = [];
  const unexplained = [holds];
  for (let filling = prover.find(unexplained); filling; filling = prover.find(unexplained)) {
    const { applying } = core.evaluator.contest(decision, filling, deadline);
    const own = rules.find((rule) => applying.includes(rule));
    if (own) {
      const rival = rivals
        .overriding(own, decision, deadline)
        .find((rule) => applying.includes(rule));
      if (!rival) throw disagreement();
      lines.push(rival.source);
      unexplained.push(-logic.and([open, circuit.holds(rival), left[rival.value]!]));
      continue;
    }
    const exclusions = core.evaluator.exclusions(decision, filling);
    const against = exclusions.filter(({ values }) => values.includes(rules[0]!.value)).slice(0, 1);
    const reasons = against.length > 0 ? against : exclusions;
    if (reasons.length === 0) throw disagreement();
    lines.push(...reasons.map(({ source }) => source));
    const gates = reasons.flatMap(({ requirement, values }) => {
      const rulesOut = circuit.rulesOut(decision, requirement);
      return values.map((value) => rulesOut[value]!);
    });
    unexplained.push(-logic.and(gates));
  }
  return inOrder(lines);
}

function findingFor(prover: Prover, decision: Decision, dead: Default): Finding {
  const { circuit, logic } = prover;
  const { source, rules, value } = dead;
  const hasParts = decision.defaults.some((other) => other !== dead && other.source === source);
  const subject = `Line ${source.line} never gives ${hasParts ? saying(decision, decision.domain.valueIn(value)) : `${decision.name} its value`}`;
  const finding = {
    kind: 'dead-rule',
    decision: decision.name,
    statements: [source],
    fixes: [],
  } as const;
  const { blocked } = circuit.of(decision);
  const holds = logic.or(rules.map((rule) => circuit.holds(rule)));
  const reached = logic.and([holds, -blocked]);
  if (logic.admits([reached])) {
    const { example, condition } = prover.witness(reached, (filling) =>
      rules.some((rule) => ruleHolds(rule, filling)),
    );
    const lines = linesText(overriders(prover, decision, dead, reached));
    return {
      ...finding,
      example,
      condition,
      message: `${subject}: wherever it applies, it is overridden by ${lines}.`,
    };
  }
  const reason = logic.admits([holds])
    ? 'wherever its condition holds, the decision is blocked'
    : 'it never applies, since no valid case meets its condition';
  return {
    ...finding,
    message: `${subject}: ${reason}.`,
    example: prover.witness(TRUE, () => true).example,
    condition: null,
  };
}

/** A case with just enough changed to meet what a rule asks of the inputs. */
function bentTo({ tests }: Rule, filling: Filling): Filling {
  const bent = filling.slice();
  for (const { variable, cells } of tests)
    if (!has(cells, bent[variable]!)) bent[variable] = cells[0] ?? 0;
  return bent;
}

/** @param valid - Some valid case. */
export function* deadRules(prover: Prover, valid: Filling): Generator<Finding> {
  const { circuit, logic, core, deadline } = prover;
  const { evaluator, program } = core;
  const alive = new Set<Rule>();
  function note(filling: Filling): void {
    for (const decision of program.decisions) {
      for (const rule of evaluator.contest(decision, filling, deadline).standing) alive.add(rule);
    }
  }
  for (const decision of program.decisions) {
    const { open, stands } = circuit.of(decision);
    for (const [done, one] of decision.defaults.entries()) {
      deadline.at('looking for dead rules', done, decision.defaults.length);
      const isAlive = (): boolean => one.rules.some((rule) => alive.has(rule));
      // Any valid case in which it stands will do, and an obvious one costs less than a search.
      if (!isAlive() && one.rules.length > 0) {
        const guess = bentTo(one.rules[0]!, valid);
        evaluator.decideAll(guess, deadline);
        if (!evaluator.broken(guess)) note(guess);
      }
      if (isAlive()) continue;
      const filling = prover.find([
        open,
        logic.or(one.rules.map((rule) => stands.get(rule) ?? FALSE)),
      ]);
      if (filling) note(filling);
      else yield findingFor(prover, decision, one);
      if (filling && !isAlive()) throw disagreement();
    }
  }
}
