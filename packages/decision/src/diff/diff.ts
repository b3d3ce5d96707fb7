import { Deadline } from '@klm/common';
import type { Budget } from '@klm/syntax';
import { isNumeric } from '@klm/syntax/internal';
import { Logic } from '../circuit/logic.js';
import { settledOr } from '../circuit/unsettled.js';
import type { Unsettled } from '../circuit/unsettled.js';
import { completenessOf } from '../proofs/check.js';
import type { Completeness } from '../proofs/check.js';
import { runsOutOfTime } from '../proofs/prover.js';
import { CompiledRules } from '../rule-set.js';
import type { RuleSet } from '../rule-set.js';
import type { Change, Versions } from './change.js';
import { changesTo } from './changes.js';
import { changedConstraints, changedDeclarations } from './declarations.js';
import { jointOf } from './joint.js';

/** How two versions of a rule set differ. */
export interface Difference extends Completeness {
  /** Whether it is complete, and nothing has changed. */
  readonly same: boolean;
  /** One for each decision and pair of values, and for an amount each pair of deciding lines. */
  readonly changes: readonly Change[];
  /** Each changed declaration, fallback and constraint, in words. */
  readonly declarations: readonly string[];
}

/** Changes in the order of the decisions, and of their values. */
export function inOrderOf<One extends Change>(
  changes: readonly One[],
  { decisions }: RuleSet,
): One[] {
  const placeOf = ({ decision }: One): number =>
    decisions.findIndex(({ name }) => name === decision);
  const keyOf = ({ from, to }: One): string => JSON.stringify([from, to]);
  const byLines = (a: One, b: One): number =>
    (a.before[0]?.line ?? 0) - (b.before[0]?.line ?? 0) ||
    (a.after[0]?.line ?? 0) - (b.after[0]?.line ?? 0);
  const within = (a: One, b: One): number => {
    if (isNumeric(decisions[placeOf(a)]!)) return byLines(a, b);
    return keyOf(a) < keyOf(b) ? -1 : 1;
  };
  return changes.toSorted((a, b) => placeOf(a) - placeOf(b) || within(a, b));
}

/** @param withChanges - Whether the decisions are compared too, and not only the declarations. */
export function compare(versions: Versions, deadline: Deadline, withChanges: boolean): Difference {
  const [older, newer] = [versions[0].open(), versions[1].open()];
  const declarations = changedDeclarations(older.program, newer.program);
  const changes: Change[] = [];
  const unsettled: Unsettled[] = [];
  const timedOut = runsOutOfTime(() =>
    Logic.during(newer.engine.backend, deadline, (logic) => {
      deadline.at('comparing');
      const joint = jointOf(logic, older, newer);
      declarations.push(...changedConstraints(older.program, newer.program, joint, unsettled));
      if (!joint || !withChanges) return;
      logic.addClause([joint.older.valid()]);
      logic.addClause([joint.newer.valid()]);
      const shared = newer.program.decisions.filter(({ name }) => older.program.decision(name));
      for (const [done, { name, line, text }] of shared.entries()) {
        deadline.at('comparing', done, shared.length);
        const known = changes.length;
        settledOr(
          () => {
            for (const change of changesTo(name, versions, joint)) changes.push(change);
          },
          (cause) => {
            const how = changes.length > known ? ' in any other way' : '';
            unsettled.push(cause.about(`${name} (line ${line}) changes${how}`, [{ line, text }]));
          },
        );
      }
    }),
  );
  const completeness = completenessOf(timedOut, unsettled);
  const same = completeness.complete && changes.length === 0 && declarations.length === 0;
  return {
    same,
    changes: inOrderOf(changes, versions[1]),
    declarations,
    ...completeness,
  };
}

/** Proves two versions of a rule set the same, or finds each kind of change in the cases that are valid in both. */
export function diff(older: RuleSet, newer: RuleSet, budget?: Budget): Difference {
  return compare([CompiledRules.of(older), CompiledRules.of(newer)], new Deadline(budget), true);
}
