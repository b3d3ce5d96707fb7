import type { Literal } from '@klm/sat';
import type { Budget, Line } from '@klm/syntax';
import { Deadline } from '@klm/syntax/internal';
import { givenValue, type Case } from '../case.js';
import type { Circuit } from '../encoding/circuit.js';
import { FALSE, Logic } from '../encoding/logic.js';
import { disagreement } from '../encoding/minimal.js';
import type { Decision } from '../program.js';
import type { Completeness } from '../proofs/check.js';
import { runsOutOfTime } from '../proofs/prover.js';
import type { Example } from '../proofs/space.js';
import { resultOf, type DecisionValue, type Result } from '../result.js';
import { CompiledRules, type RuleSet } from '../rule-set.js';
import { cellAt } from '../types/cells.js';
import { changedConstraints, changedDeclarations } from './declarations.js';
import { jointOf, type Joint } from './joint.js';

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
  /** The lines of the old version that decided the example, or that fought over it. */
  readonly before: readonly Line[];
  /** Those of the new version. */
  readonly after: readonly Line[];
}

/** How two versions of a rule set differ. */
export interface Difference extends Completeness {
  /** Whether it is complete, and nothing has changed. */
  readonly same: boolean;
  /** One for each decision and pair of values. */
  readonly changes: readonly Change[];
  /** Each changed declaration, fallback and constraint, in words. */
  readonly declarations: readonly string[];
}

export type Versions = readonly [older: CompiledRules, newer: CompiledRules];

/** Decides a case that may have inputs of the other version too. */
export function resultIn(rules: CompiledRules, values: Case, deadline: Deadline): Result {
  const own = Object.fromEntries(rules.inputs.map(({ name }) => [name, givenValue(values, name)]));
  return resultOf(rules.open().program, rules.settle(own, deadline));
}

export function changeOf(
  decision: string,
  [before, after]: readonly Result[],
  example: Example,
): Change {
  const linesOf = ({ decisions, because, problems }: Result): readonly Line[] =>
    decisions[decision] === null ? problems[decision]!.statements : because[decision]!;
  const [from, to] = [before!.decisions[decision] ?? null, after!.decisions[decision] ?? null];
  return {
    decision,
    from,
    to,
    example,
    condition: null,
    exact: false,
    before: linesOf(before!),
    after: linesOf(after!),
  };
}

/** The gate for each value of a decision, and for having none. */
function valueGates(circuit: Circuit, decision: Decision): Map<DecisionValue, Literal> {
  const { is, decided } = circuit.of(decision);
  const values = is.map(
    (gate, cell) => [decision.domain.valueIn(cellAt(cell)) as DecisionValue, gate] as const,
  );
  return new Map([...values, [null, -decided]]);
}

function* changesTo(
  name: string,
  versions: Versions,
  { space, older, newer }: Joint,
): Generator<Change> {
  const { logic } = space;
  const before = valueGates(older, older.program.decision(name)!);
  const after = valueGates(newer, newer.program.decision(name)!);
  for (const [from, was] of before) {
    const unseen = [was, -(after.get(from) ?? FALSE)];
    const found: Change[] = [];
    for (let cells = space.find(unseen); cells; cells = space.find(unseen)) {
      const to =
        resultIn(versions[1], space.exampleOf(cells), logic.deadline).decisions[name] ?? null;
      const { example, condition, hasOthers } = space.witness(logic.and([was, after.get(to)!]));
      const change = changeOf(
        name,
        versions.map((rules) => resultIn(rules, example, logic.deadline)),
        example,
      );
      if (
        change.from !== from ||
        change.to !== to ||
        from === to ||
        found.some((seen) => seen.to === to)
      )
        throw disagreement();
      found.push(change);
      unseen.push(-after.get(to)!);
      yield { ...change, condition, exact: !hasOthers };
    }
  }
}

/** Changes in the order of the decisions, and of their values. */
export function inOrderOf<One extends Change>(
  changes: readonly One[],
  { decisions }: RuleSet,
): One[] {
  const placeOf = ({ decision }: One): number =>
    decisions.findIndex(({ name }) => name === decision);
  const keyOf = ({ from, to }: One): string => JSON.stringify([from, to]);
  return changes.toSorted((a, b) => placeOf(a) - placeOf(b) || (keyOf(a) < keyOf(b) ? -1 : 1));
}

/** @param withChanges - Whether the decisions are compared too, and not only the declarations. */
export function compare(versions: Versions, deadline: Deadline, withChanges: boolean): Difference {
  const [older, newer] = [versions[0].open(), versions[1].open()];
  const declarations = changedDeclarations(older.program, newer.program);
  const changes: Change[] = [];
  const timedOut = runsOutOfTime(() =>
    Logic.during(newer.engine.backend, deadline, (logic) => {
      deadline.at('comparing');
      const joint = jointOf(logic, older, newer);
      declarations.push(...changedConstraints(older.program, newer.program, joint));
      if (!joint || !withChanges) return;
      logic.addClause([joint.older.valid()]);
      logic.addClause([joint.newer.valid()]);
      const shared = newer.program.decisions.filter(({ name }) => older.program.decision(name));
      for (const [done, { name }] of shared.entries()) {
        deadline.at('comparing', done, shared.length);
        for (const change of changesTo(name, versions, joint)) changes.push(change);
      }
    }),
  );
  const same = !timedOut && changes.length === 0 && declarations.length === 0;
  return {
    same,
    changes: inOrderOf(changes, versions[1]),
    declarations,
    complete: !timedOut,
    timedOut,
  };
}

/** Proves two versions of a rule set the same, or finds each kind of change in the cases that are valid in both. */
export function diff(older: RuleSet, newer: RuleSet, budget?: Budget): Difference {
  return compare([CompiledRules.of(older), CompiledRules.of(newer)], new Deadline(budget), true);
}
