import { Deadline } from '@klm/common';
import type { Budget } from '@klm/syntax';
import { TRUE } from '../circuit/constants.js';
import { Logic } from '../circuit/logic.js';
import { minimalRefutation } from '../circuit/minimal.js';
import { linesText, sourcesOf } from '../program/lines.js';
import { CompiledRules, type RuleSet } from '../rule-set.js';
import type { Unsettled } from '../circuit/unsettled.js';
import { conflicts } from './conflicts.js';
import { deadRules } from './dead-rules.js';
import type { Finding } from './finding.js';
import { gaps } from './gaps.js';
import { Prover, runsOutOfTime } from './prover.js';

/** Options for {@link check}. */
export interface CheckOptions extends Budget {
  /** The most findings to look for: 10 by default, and `Infinity` for all. */
  readonly max?: number | undefined;
}

/** What a proof may add to its result. */
export interface Completeness {
  /** Whether the proof came to its end. If not, there may be more than is listed. */
  readonly complete: boolean;
  /** Whether it was the time budget that ended it. */
  readonly timedOut: boolean;
  /** The questions that have neither a proof nor an example, if there are any. It is then not complete. */
  readonly unsettled?: readonly Unsettled[];
}

export function completenessOf(timedOut: boolean, unsettled: readonly Unsettled[]): Completeness {
  if (unsettled.length === 0) return { complete: !timedOut, timedOut };
  return { complete: false, timedOut, unsettled };
}

/** The result of {@link check}. If it is complete and has no finding, every valid case gets every decision. */
export interface Checked extends Completeness {
  /** Each decision's gap and conflicts, then the dead rules, then the unused inputs. */
  readonly findings: readonly Finding[];
}

function contradiction({ logic, circuit, core }: Prover): Finding {
  const gates = core.program.constraints.map(
    (constraint) => [constraint, circuit.formula(constraint.formula)] as const,
  );
  const statements = sourcesOf(minimalRefutation(logic, [], new Map(gates)));
  const message = `No case is valid: ${linesText(statements)} cannot hold.`;
  return {
    kind: 'contradiction',
    message,
    decision: null,
    statements,
    example: null,
    condition: null,
    fixes: [],
  };
}

function* unusedInputs(prover: Prover): Generator<Finding> {
  const { inputs, constraints, decisions } = prover.core.program;
  const statements = [
    ...constraints,
    ...decisions.flatMap(({ requirements, defaults }) => [...requirements, ...defaults]),
  ];
  const used = new Set(statements.flatMap(({ mentions }) => mentions));
  for (const { name, line, text } of inputs.filter(({ index }) => !used.has(index))) {
    const { example } = prover.witness(TRUE, () => true);
    const message = `No statement mentions the input ${name}.`;
    yield {
      kind: 'unused-input',
      message,
      decision: null,
      statements: [{ line, text }],
      example,
      condition: null,
      fixes: [],
    };
  }
}

function* findingsOf(prover: Prover): Generator<Finding> {
  const { decisions } = prover.core.program;
  const valid = prover.find([prover.circuit.valid()]);
  if (!valid) {
    yield contradiction(prover);
    return;
  }
  prover.keepConstraints();
  for (const [done, decision] of decisions.entries()) {
    prover.deadline.at('looking for gaps and conflicts', done, decisions.length);
    yield* gaps(prover, decision);
    yield* conflicts(prover, decision);
  }
  yield* deadRules(prover, valid);
  yield* unusedInputs(prover);
}

/** Finds what is wrong with a rule set, in any valid case. No finding is sought past `max`. */
export function check(rules: RuleSet, options: CheckOptions = {}): Checked {
  const deadline = new Deadline(options);
  const own = CompiledRules.of(rules);
  const { max = 10 } = options;
  if (typeof max !== 'number' || !(max >= 1))
    throw new RangeError('max must be a number, 1 or more.');
  const findings: Finding[] = [];
  const unsettled: Unsettled[] = [];
  const timedOut = runsOutOfTime(() =>
    Logic.during(own.open().engine.backend, deadline, (logic) => {
      const prover = new Prover(own, logic, unsettled);
      const constraints = sourcesOf(prover.core.program.constraints);
      for (const finding of prover.settling('any case is valid', constraints, () =>
        findingsOf(prover),
      )) {
        findings.push(finding);
        if (findings.length >= max) return;
      }
    }),
  );
  const completeness = completenessOf(timedOut, unsettled);
  return { findings, ...completeness, complete: completeness.complete && findings.length < max };
}
