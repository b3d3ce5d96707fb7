// The defaults that neither give a value nor are in a conflict, in any case, and the strict statements
// that rule nothing out.
import type { Literal } from '@klm/sat';
import { printFormula } from '@klm/syntax';
import type { Run } from '../core.js';
import { TRUE } from '../encoding/logic.js';
import { disagreement } from '../encoding/minimal.js';
import { passesAll, passes } from '../conditions.js';
import type { Filling } from '../outcome.js';
import { saying, type Decision, type Default, type Requirement, type Rule } from '../program.js';
import { cellAt } from '../types/cells.js';
import { defeatText } from './defeats.js';
import type { Finding } from './finding.js';
import type { Prover } from './prover.js';

const NEVER_MET = 'it never applies, since no valid case meets its condition';
const BLOCKED = 'wherever its condition holds, the decision is blocked';

/** A finding that no case shows better than any other. */
function unshown(prover: Prover, decision: Decision, dead: Default | Requirement): Finding {
  return {
    kind: 'dead-rule',
    message: '',
    decision: decision.name,
    statements: [dead.source],
    example: prover.witness(TRUE, () => true).example,
    condition: null,
    fixes: [],
  };
}

function deadDefault(prover: Prover, decision: Decision, dead: Default): Finding {
  const { circuit, logic } = prover;
  const { source, rules, value } = dead;
  const hasParts = decision.defaults.some((other) => other !== dead && other.source === source);
  const given = hasParts
    ? saying(decision, decision.domain.valueIn(value))
    : `${decision.name} its value`;
  const subject = `Line ${source.line} never gives ${given}`;
  const finding = unshown(prover, decision, dead);
  const holds = logic.or(rules.map((rule) => circuit.holds(rule)));
  const reached = logic.and([holds, -circuit.of(decision).blocked]);
  if (!logic.admits([reached]))
    return { ...finding, message: `${subject}: ${logic.admits([holds]) ? BLOCKED : NEVER_MET}.` };
  const { example, condition } = prover.witness(reached, ({ filling }) =>
    rules.some(({ tests }) => passesAll(tests, filling)),
  );
  const message = `${subject}: ${defeatText(prover, decision, dead, reached)}`;
  return { ...finding, example, condition, message };
}

function idleStrict(prover: Prover, decision: Decision, idle: Requirement): Finding {
  const { circuit, logic, core } = prover;
  const { source, formula, when } = idle;
  const all = [core.program.constraints, ...core.program.decisions.map((one) => one.requirements)];
  const hasParts = all.flat().some((other) => other !== idle && other.source === source);
  const subject = hasParts
    ? `The part ${printFormula(formula)} of line ${source.line}`
    : `Line ${source.line}`;
  const holds = circuit.formula(when);
  let reason = 'it holds whatever is decided';
  if (!logic.admits([holds])) reason = NEVER_MET;
  else if (!logic.admits([holds, -circuit.of(decision).blocked])) reason = BLOCKED;
  const message = `${subject} never rules out a value of ${decision.name}: ${reason}.`;
  return { ...unshown(prover, decision, idle), message };
}

/** A case with just enough changed to meet what a rule asks of the inputs. */
function bentTo({ tests }: Rule, inputs: Filling): Filling {
  const bent = inputs.slice();
  for (const test of tests) {
    const isUnmet = test.variable < inputs.length && !passes(test, inputs);
    if (isUnmet) bent[test.variable] = cellAt(test.cells[0] ?? 0);
  }
  return bent;
}

/** The statements that some case has shown to do something. */
class Living {
  readonly #seen = new Set<Rule | Requirement>();

  constructor(private readonly prover: Prover) {}

  has(members: readonly (Rule | Requirement)[]): boolean {
    return members.some((member) => this.#seen.has(member));
  }

  note({ traces }: Run): void {
    for (const { outcome, exclusions, standing } of traces) {
      for (const { requirement } of exclusions) this.#seen.add(requirement);
      for (const rule of standing)
        if (outcome === rule.value || outcome === 'conflict') this.#seen.add(rule);
    }
  }

  /** Whether any case shows that of a statement. @param gate - That a case does. */
  search(members: readonly (Rule | Requirement)[], gate: Literal): boolean {
    const run = this.prover.find([gate]);
    if (!run) return false;
    this.note(run);
    if (!this.has(members)) throw disagreement();
    return true;
  }
}

/** @param valid - Some valid case. */
export function* deadRules(prover: Prover, valid: Run): Generator<Finding> {
  const { circuit, logic, core, deadline } = prover;
  const inputs = valid.filling.slice(0, core.program.inputs.length);
  const living = new Living(prover);
  for (const decision of core.program.decisions) {
    const { open, is, defaultConflict, blocked } = circuit.of(decision);
    for (const [done, one] of decision.defaults.entries()) {
      deadline.at('looking for dead rules', done, decision.defaults.length);
      const { rules, value } = one;
      // Any valid case that shows it will do, and an obvious one costs less than a search.
      if (!living.has(rules) && rules.length > 0) {
        const guess = bentTo(rules[0]!, inputs);
        if (!core.broken(guess)) living.note(core.run(guess, deadline));
      }
      if (living.has(rules)) continue;
      const counts = logic.or([is[value]!, defaultConflict]);
      const gate = logic.and([open, circuit.stands(decision, rules), counts]);
      if (!living.search(rules, gate)) yield deadDefault(prover, decision, one);
    }
    for (const [done, one] of decision.requirements.entries()) {
      deadline.at('looking for idle strict lines', done, decision.requirements.length);
      if (living.has([one])) continue;
      const gate = logic.and([-blocked, circuit.binds(decision, one)]);
      if (!living.search([one], gate)) yield idleStrict(prover, decision, one);
    }
  }
}
