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
import { PATIENCE, whomOf } from '../within/within.js';
import { isAmountIn, keyOfChange } from './change.js';
import type { Change } from './change.js';
import { changesTo } from './changes.js';
import type { Shown } from './changes.js';
import { directionOf } from './deciders.js';
import { changedConstraints, changedDeclarations } from './declarations.js';
import { jointOf } from './joint.js';
import type { Joint } from './joint.js';
import type { Versions } from './versions.js';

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

/** Two pairs of deciding lines may be shown by cases that cite the same lines. Those are one change. */
function note(shown: Shown, found: Map<string, Shown>, versions: Versions, logic: Logic): void {
  const key = keyOfChange(shown.change, versions);
  const earlier = found.get(key);
  if (!earlier) {
    found.set(key, shown);
    return;
  }
  const gate = logic.or([earlier.gate, shown.gate]);
  const isWithin = !logic.mayHold([shown.gate, -earlier.gate]);
  if (isWithin) return;
  found.set(key, {
    gate,
    change: { ...earlier.change, exact: false },
    witness: { ...earlier.witness, hasOthers: undefined },
  });
}

/** A change, with whom it affects and how. */
function described({ change, gate, witness }: Shown, versions: Versions, joint: Joint): Change {
  const { decision } = change;
  const direction = isAmountIn(versions, decision)
    ? joint.space.logic.briefly(PATIENCE, () => directionOf(joint, decision, gate))
    : undefined;
  return { ...change, ...whomOf(joint.space, gate, witness), ...(direction && { direction }) };
}

/** @param withChanges - Whether the decisions are compared too, and not only the declarations. */
export function compare(versions: Versions, deadline: Deadline, withChanges: boolean): Difference {
  const [older, newer] = [versions[0].open(), versions[1].open()];
  const declarations = changedDeclarations(older.program, newer.program);
  const found = new Map<string, Shown>();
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
        const known = found.size;
        settledOr(
          () => {
            for (const shown of changesTo(name, versions, joint))
              note(shown, found, versions, logic);
          },
          (cause) => {
            const how = found.size > known ? ' in any other way' : '';
            unsettled.push(cause.about(`${name} (line ${line}) changes${how}`, [{ line, text }]));
          },
        );
      }
      for (const [done, [key, shown]] of [...found].entries()) {
        deadline.at('finding who is affected', done, found.size);
        found.set(key, { ...shown, change: described(shown, versions, joint) });
      }
    }),
  );
  const changes = Array.from(found.values(), ({ change }) => change);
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
