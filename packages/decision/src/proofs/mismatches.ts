import { Deadline, ownField, quote } from '@klm/common';
import { Rational } from '@klm/numbers';
import type { Line } from '@klm/syntax';
import { NUMBER } from '@klm/syntax/internal';
import { wrongType } from '../evaluation/case.js';
import type { Case } from '../evaluation/case.js';
import type { DecisionValue, Problem, Result } from '../evaluation/result.js';
import type { Decision } from '../program/statements.js';
import { CompiledRules } from '../rule-set.js';
import type { RuleSet } from '../rule-set.js';

/** A decision that does not have the value that was expected of it. */
export interface Mismatch {
  /** Its name. */
  readonly decision: string;
  /** The value that was expected, as the rule set spells it. */
  readonly expected: boolean | string;
  /** The value that it has. */
  readonly actual: DecisionValue;
  /** The lines that made that value. */
  readonly because: readonly Line[];
  /** If only some of those lines did, the left-out inputs that choose which. */
  readonly whatever?: readonly string[];
  /** Why it has none, if it has none. */
  readonly problem: Problem | null;
}

/** An expected value as a result would give it. An amount is compared, as a number, with the one shown. */
function spelt({ kind, domain }: Decision, given: unknown): boolean | string | undefined {
  if (kind === 'value') {
    const cell = domain.cellOf(given);
    return cell === undefined ? undefined : (domain.valueIn(cell) as boolean | string);
  }
  if (given instanceof Rational) return given.shown();
  if (typeof given === 'string')
    return NUMBER.test(given) ? Rational.parse(given).shown() : undefined;
  return Number.isFinite(given) ? Rational.of(given as number).shown() : undefined;
}

/** How to compare with expected amounts that are not exact, such as those from a spreadsheet. */
export interface Precision {
  /** The case that the result is of. */
  readonly values: Case;
  /** The significant digits of an expected amount. One that has them all right is no mismatch. */
  readonly digits?: number | undefined;
}

/** Whether an amount is within half a unit of an expected number's last significant digit. */
function agreesTo(digits: number, amount: Rational, expected: Rational): boolean {
  if (expected.sign === 0) return amount.sign === 0;
  const exponent = Number(expected.toNumber().toExponential().split('e')[1]);
  const tolerance = Rational.power(exponent + 1 - digits).times(Rational.HALF);
  return amount.minus(expected).abs().compare(tolerance) <= 0;
}

/** Compares the result of a case with expected values, by decision. `null` and `undefined` expect nothing. */
export function mismatches(
  rules: RuleSet,
  result: Result,
  expected: Case,
  precision?: Precision,
): Mismatch[] {
  const own = CompiledRules.of(rules);
  const { program } = own.open();
  function isNearEnough({ kind, index }: Decision, value: string): boolean {
    if (kind !== 'amount' || precision?.digits === undefined) return false;
    const { amount } = own.settle(precision.values, new Deadline())[index - program.inputs.length]!;
    return amount !== undefined && agreesTo(precision.digits, amount, Rational.parse(value));
  }
  return Object.entries(expected).flatMap(([name, given]) => {
    const decision = program.decision(name);
    if (!decision) throw new RangeError(`${quote(name)} is not a decision.`);
    if (given === null || given === undefined) return [];
    const value = spelt(decision, given);
    if (value === undefined) throw wrongType(decision, given);
    const actual = result.decisions[name] ?? null;
    const problem = actual === null ? result.problems[name]! : null;
    if (actual === value || (actual !== null && isNearEnough(decision, String(value)))) return [];
    const because = result.because[name]!;
    const whatever = ownField(result.whatever, name);
    return {
      decision: name,
      expected: value,
      actual,
      because,
      ...(whatever && { whatever }),
      problem,
    };
  });
}
