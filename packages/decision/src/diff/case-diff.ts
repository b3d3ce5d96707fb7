import { Deadline } from '@klm/common';
import type { Budget } from '@klm/syntax';
import { CaseError } from '../evaluation/case.js';
import type { Case } from '../evaluation/case.js';
import type { Example } from '../proofs/space.js';
import { CompiledRules } from '../rule-set.js';
import type { RuleSet } from '../rule-set.js';
import { changeOf, Decided, keyOfChange } from './change.js';
import type { Change } from './change.js';
import { compare, inOrderOf } from './diff.js';
import type { Difference } from './diff.js';
import type { Versions } from './versions.js';

/** A change that some real cases show. Its example is the first of them. */
export interface CountedChange extends Change {
  /** How many cases change so. */
  readonly count: number;
  /** Their ids, where they have one. */
  readonly ids: readonly string[];
}

/** How two versions differ on some cases. It proves nothing about any other. */
export interface CountedDifference extends Difference {
  /** One for each decision and pair of values, and for an amount each pair of deciding lines. */
  readonly changes: readonly CountedChange[];
  /** How many cases leave some decision without a value in both versions. */
  readonly undecided: number;
}

/** Counts who is affected by an edit, one case at a time. */
export class CaseDiff {
  readonly #versions: Versions;
  readonly #changes = new Map<string, Change & { count: number; ids: string[] }>();
  #undecided = 0;

  /** Takes the two versions of a rule set, which must stay open. */
  constructor(older: RuleSet, newer: RuleSet) {
    this.#versions = [CompiledRules.of(older), CompiledRules.of(newer)];
  }

  /**
   * Decides a case by both versions. If only one of them accepts it, it is not counted, and the
   * error of the other is returned. If neither does, a {@link CaseError} is thrown.
   */
  add(values: Case, id?: string, budget?: Budget): CaseError | undefined {
    const deadline = new Deadline(budget);
    const [older, newer] = this.#versions;
    const isInput = (name: string): boolean =>
      this.#versions.some(({ inputs }) => inputs.some((input) => input.name === name));
    const unknown = Object.keys(values).find((name) => !isInput(name));
    if (unknown !== undefined) throw newer.cases.unknown(unknown);
    const outcomes = this.#versions.map((rules): Decided | CaseError => {
      try {
        return new Decided(rules, values, deadline);
      } catch (error) {
        if (error instanceof CaseError) return error;
        throw error;
      }
    });
    const [before, after] = outcomes as [Decided | CaseError, Decided | CaseError];
    if (before instanceof CaseError && after instanceof CaseError) throw after;
    if (before instanceof CaseError) return before;
    if (after instanceof CaseError) return after;
    const isUndecided = ({ name }: { name: string }): boolean =>
      before.result.decisions[name] === null && after.result.decisions[name] === null;
    if (older.decisions.some(isUndecided)) this.#undecided++;
    for (const { name } of older.decisions) {
      if (!Object.hasOwn(after.result.decisions, name) || !before.differsFrom(after, name))
        continue;
      const shown = changeOf(name, this.#versions, [before, after], exampleOf(values), deadline);
      const key = keyOfChange(shown, this.#versions);
      const change = this.#changes.get(key) ?? { ...shown, count: 0, ids: [] };
      this.#changes.set(key, change);
      change.count++;
      if (id !== undefined) change.ids.push(id);
    }
    return undefined;
  }

  /** What the cases so far show, with the changed declarations. */
  result(budget?: Budget): CountedDifference {
    const difference = compare(this.#versions, new Deadline(budget), false);
    const changes = [...this.#changes.values()].map((change) => ({
      ...change,
      ids: [...change.ids],
    }));
    return {
      ...difference,
      same: difference.same && changes.length === 0,
      changes: inOrderOf(changes, this.#versions[1]),
      undecided: this.#undecided,
    };
  }
}

function exampleOf(values: Case): Example {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== null && value !== undefined),
  ) as Example;
}
