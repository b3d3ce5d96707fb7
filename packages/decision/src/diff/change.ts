// What two versions make of one case.
import { Deadline } from '@klm/common';
import type { Rational } from '@klm/numbers';
import type { Line } from '@klm/syntax';
import { numbersOf } from '@klm/syntax/internal';
import type { Case } from '../evaluation/case.js';
import { isCell } from '../evaluation/outcome.js';
import type { DecisionValue, Result } from '../evaluation/result.js';
import type { Verdict } from '../evaluation/verdict.js';
import type { Program } from '../program/program.js';
import type { Example } from '../proofs/space.js';
import { CompiledRules } from '../rule-set.js';
import { editedDefinitions } from './definitions.js';
import type { EditedDefinition } from './definitions.js';
import { ownPart } from './versions.js';
import type { Versions } from './versions.js';

/** One way in which a decision comes out differently. */
export interface Change {
  /** Its name. */
  readonly decision: string;
  /** Its old value. */
  readonly from: DecisionValue;
  /** Its new value. */
  readonly to: DecisionValue;
  /** A case that shows it, with the inputs of both versions. */
  readonly example: Example;
  /** A short condition under which every case that is valid in both changes so, where that was proved. */
  readonly condition: string | null;
  /** Whether it was proved that no case outside the condition changes so. */
  readonly exact: boolean;
  /** A condition on inputs alone that every case with this change meets. A counted change has none. */
  readonly within?: string | null;
  /** Whether it is proved that every case that meets `within`, and is valid in both, changes so. */
  readonly withinExact?: boolean;
  /** For an amount: the way that it moves in every case with this change, if that is proved. */
  readonly direction?: 'up' | 'down';
  /** The `let` lines that were edited, and that come out differently for the decision in the example. */
  readonly definitions?: readonly EditedDefinition[];
  /** The lines of the old version that decided the example, or that fought over it. */
  readonly before: readonly Line[];
  /** Those of the new version. */
  readonly after: readonly Line[];
}

/** What one version makes of a case. */
export class Decided {
  readonly result: Result;
  readonly #verdicts: readonly Verdict[];
  readonly #program: Program;

  /** @param values - They may have inputs of the other version too. */
  constructor(rules: CompiledRules, values: Case, deadline: Deadline) {
    this.#program = rules.open().program;
    this.#verdicts = rules.settle(ownPart(rules, values), deadline);
    this.result = rules.open().results.of(this.#verdicts);
  }

  verdictOf(name: string): Verdict {
    return this.#verdicts[this.#program.decision(name)!.index - this.#program.inputs.length]!;
  }

  /** Amounts are compared by their exact numbers, also with a list of numbers. */
  differsFrom(other: Decided, name: string): boolean {
    const hasAmount = [this, other].some((one) => one.verdictOf(name).amount);
    if (!hasAmount) return this.result.decisions[name] !== other.result.decisions[name];
    const [own, theirs] = [this.#numberOf(name), other.#numberOf(name)];
    return !own || !theirs || !own.equals(theirs);
  }

  #numberOf(name: string): Rational | undefined {
    const { outcome, amount } = this.verdictOf(name);
    return (
      amount ?? (isCell(outcome) ? numbersOf(this.#program.decision(name)!)?.[outcome] : undefined)
    );
  }
}

export const isAmountIn = (versions: Versions, name: string): boolean =>
  versions.some((rules) => rules.open().program.decision(name)!.kind === 'amount');

export function changeOf(
  decision: string,
  versions: Versions,
  [before, after]: readonly Decided[],
  example: Example,
  deadline: Deadline,
): Change {
  return {
    decision,
    from: before!.result.decisions[decision] ?? null,
    to: after!.result.decisions[decision] ?? null,
    example,
    condition: null,
    exact: false,
    within: null,
    withinExact: false,
    definitions: editedDefinitions(decision, versions, example, deadline),
    before: [...before!.verdictOf(decision).lines],
    after: [...after!.verdictOf(decision).lines],
  };
}

/** A text that changes of one kind share: by their values, or for an amount by the lines that bring them about. */
export function keyOfChange(
  { decision, from, to, before, after }: Change,
  versions: Versions,
): string {
  const kind = isAmountIn(versions, decision)
    ? [from === null || before, to === null || after]
    : [from, to];
  return JSON.stringify([decision, kind]);
}
