// The defaults that neither give a value nor are in a conflict, in any case, and the strict statements
// that rule nothing out.
import type { Literal } from '@klm/sat';
import { printFormula, type Line } from '@klm/syntax';
import type { Core, Run } from '../evaluation/core.js';
import { TRUE } from '../circuit/constants.js';
import { disagreement } from '../circuit/minimal.js';
import { passesAll, passes } from '../evaluation/conditions.js';
import type { Inputs } from '../evaluation/valuation.js';
import {
  consequentOf,
  type Decision,
  type Default,
  type Extreme,
  type Requirement,
  type Rule,
} from '../program/statements.js';
import { cellAt } from '../domains/cells.js';
import { Scale } from '../domains/scale.js';
import { settledOr } from '../circuit/unsettled.js';
import { defeatText } from './defeats.js';
import type { Finding } from './finding.js';
import { Living, partPlayedBy } from './living.js';
import type { Prover } from './prover.js';

const NEVER_MET = 'it never applies, since no valid case meets its condition';
const BLOCKED = 'wherever its condition holds, the decision is blocked';

/** A finding that no case shows better than any other. */
function unshown(prover: Prover, decision: Decision, source: Line): Finding {
  return {
    kind: 'dead-rule',
    message: '',
    decision: decision.name,
    statements: [source],
    example: prover.witness(TRUE, () => true).example,
    condition: null,
    fixes: [],
  };
}

function deadDefault(prover: Prover, decision: Decision, dead: Default): Finding {
  const { circuit, logic } = prover;
  const { source, rules } = dead;
  const hasParts = decision.defaults.some((other) => other !== dead && other.source === source);
  const given = hasParts ? consequentOf(decision, dead) : `${decision.name} its value`;
  const subject = `Line ${source.line} never gives ${given}`;
  const finding = unshown(prover, decision, source);
  const holds = logic.or(rules.map((rule) => circuit.holds(rule)));
  const reached = logic.and([holds, -circuit.of(decision).blocked]);
  if (!logic.mayHold([reached]))
    return { ...finding, message: `${subject}: ${logic.mayHold([holds]) ? BLOCKED : NEVER_MET}.` };
  function explained(): Finding {
    const shows = ({ valuation }: Run): boolean =>
      rules.some(({ tests }) => passesAll(tests, valuation.outcomes));
    const { example, condition } = prover.witness(reached, shows, { before: decision });
    const message = `${subject}: ${defeatText(prover, decision, dead, reached)}`;
    return { ...finding, example, condition, message };
  }
  return settledOr(explained, () => ({ ...finding, message: `${subject}.` }));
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
  if (!logic.mayHold([holds])) reason = NEVER_MET;
  else if (!logic.mayHold([holds, -circuit.of(decision).blocked])) reason = BLOCKED;
  const effect =
    decision.kind === 'amount'
      ? `gives ${decision.name} its value`
      : `rules out a value of ${decision.name}`;
  const message = `${subject} never ${effect}: ${reason}.`;
  return { ...unshown(prover, decision, source), message };
}

function idleExtreme(prover: Prover, decision: Decision, { source, end }: Extreme): Finding {
  const message =
    `Line ${source.line} never settles ${decision.name}: it acts only where rules disagree and neither is ` +
    `narrower, and it undoes no override. For the ${end} of two sums, write "${end === 'lowest' ? 'min' : 'max'}(a, b)".`;
  return { ...unshown(prover, decision, source), message };
}

/** A case with just enough changed to meet what a rule asks of the inputs, if a person can type that. */
function bentTo(
  { tests }: Rule,
  { cells, numbers }: Inputs,
  { program }: Core,
): Inputs | undefined {
  const bent = { cells: cells.slice(), numbers: numbers.slice() };
  for (const test of tests) {
    const { variable } = test;
    if (variable >= cells.length || passes(test, cells)) continue;
    const cell = cellAt(test.cells[0] ?? 0);
    const domain = program.domains[variable];
    bent.cells[variable] = cell;
    if (!numbers[variable] || !(domain instanceof Scale)) continue;
    bent.numbers[variable] = domain.numberIn(cell);
    if (domain.valueOf(bent.numbers[variable]) === undefined) return undefined;
  }
  return bent;
}

/** @param valid - Some valid case. */
export function* deadRules(prover: Prover, valid: Run): Generator<Finding> {
  const { circuit, logic, core, deadline } = prover;
  const living = new Living();
  /** Whether any case shows that a statement plays a part. @param gate - That a case does. */
  function search(members: readonly (Rule | Requirement)[], gate: Literal): boolean {
    const run = prover.find([gate]);
    if (run && !living.note(run).has(members)) throw disagreement();
    return run !== undefined;
  }
  const unless = (line: Line, isAlive: () => boolean, finding: () => Finding): Generator<Finding> =>
    prover.settling(`line ${line.line} ever plays a part`, [line], () =>
      isAlive() ? [] : [finding()],
    );
  for (const decision of core.program.decisions) {
    const gates = circuit.of(decision);
    for (const [done, one] of decision.defaults.entries()) {
      deadline.at('looking for dead rules', done, decision.defaults.length);
      const { source, rules } = one;
      // Any valid case that shows it will do, and an obvious one costs less than a search.
      const guess =
        living.has(rules) || !rules[0] ? undefined : bentTo(rules[0], valid.inputs, core);
      const valuation = guess && core.open(guess);
      if (valuation && !core.broken(valuation)) living.note(core.run(guess, deadline, valuation));
      if (living.has(rules)) continue;
      const gate = partPlayedBy(circuit, decision, one);
      yield* unless(
        source,
        () => search(rules, gate),
        () => deadDefault(prover, decision, one),
      );
    }
    for (const [done, one] of decision.requirements.entries()) {
      deadline.at('looking for idle strict lines', done, decision.requirements.length);
      if (living.has([one])) continue;
      const gate = partPlayedBy(circuit, decision, one);
      yield* unless(
        one.source,
        () => search([one], gate),
        () => idleStrict(prover, decision, one),
      );
    }
    for (const one of decision.extremes) {
      const settles = (): boolean => logic.find([gates.prefers(one.source)]) !== undefined;
      yield* unless(one.source, settles, () => idleExtreme(prover, decision, one));
    }
  }
}
