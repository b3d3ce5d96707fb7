// Each kind of change to one decision, in the cases that are valid in both versions.
import type { Literal } from '@klm/sat';
import type { Circuit } from '../circuit/circuit.js';
import { FALSE } from '../circuit/constants.js';
import { disagreement } from '../circuit/minimal.js';
import type { Found } from '../circuit/terms.js';
import { membersOf } from '../domains/cells.js';
import { isCell } from '../evaluation/outcome.js';
import type { DecisionValue } from '../evaluation/result.js';
import type { Decision } from '../program/statements.js';
import type { SpokenFacet } from '../proofs/condition.js';
import type { Example, Witness } from '../proofs/space.js';
import { sumFacets } from '../proofs/sum-facets.js';
import { changeOf, Decided, isAmountIn } from './change.js';
import type { Change } from './change.js';
import { decidersOf, differing } from './deciders.js';
import type { Joint } from './joint.js';
import { ownPart } from './versions.js';
import type { Versions } from './versions.js';

/** The gate for each value of a decision, and for having none. */
function valueGates(circuit: Circuit, decision: Decision): Map<DecisionValue, Literal> {
  const gates = circuit.of(decision);
  const values = membersOf([0, decision.domain.size]).map(
    (cell) => [decision.domain.valueIn(cell) as DecisionValue, gates.gives(cell)] as const,
  );
  // A solver would otherwise have to find out that no two rows of a table with different values overlap.
  circuit.logic.addLemma([-circuit.logic.atLeastTwo(values.map(([, gate]) => gate))]);
  return new Map([...values, [null, -gates.decided]]);
}

/** A change, with the gate for all its cases. */
export interface Shown {
  readonly change: Change;
  readonly gate: Literal;
  readonly witness: Witness;
}

/** The change in the plainest case in which a gate holds, once deciding that case has shown one. */
function shownBy(
  gate: Literal,
  name: string,
  versions: Versions,
  { space, older, newer }: Joint,
): Shown {
  const { deadline } = space.logic;
  const definitionsOf = ({ program }: Circuit): string =>
    [...program.text.definitions.values()]
      .map(({ text }) => text)
      .sort()
      .join('\n');
  const avoidsDefinitions = definitionsOf(older) !== definitionsOf(newer);
  const sumsIn = (example: Example): SpokenFacet[] =>
    [older, newer].flatMap((circuit, at) => {
      const rules = versions[at]!;
      return sumFacets(
        circuit,
        () => rules.open().runInFull(rules.cases.read(ownPart(rules, example)), deadline).valuation,
        { avoidsDefinitions },
      );
    });
  const witness = space.witness(gate, [], sumsIn);
  const { example, condition, hasOthers } = witness;
  const decided = versions.map((rules) => new Decided(rules, example, deadline));
  if (!decided[0]!.differsFrom(decided[1]!, name)) throw disagreement();
  const change = changeOf(name, versions, decided, example, deadline);
  return { change: { ...change, condition, exact: hasOthers === false }, gate, witness };
}

function* changesOfValue(name: string, versions: Versions, joint: Joint): Generator<Shown> {
  const { space, older, newer } = joint;
  const { logic } = space;
  const before = valueGates(older, older.program.decision(name)!);
  const after = valueGates(newer, newer.program.decision(name)!);
  for (const [from, was] of before) {
    const unseen = [was, -(after.get(from) ?? FALSE)];
    for (let found = space.find(unseen); found; found = space.find(unseen)) {
      const to =
        new Decided(versions[1], space.exampleOf(found), logic.deadline).result.decisions[name] ??
        null;
      const shown = shownBy(logic.and([was, after.get(to)!]), name, versions, joint);
      const { change } = shown;
      if (change.from !== from || change.to !== to || unseen.includes(-after.get(to)!))
        throw disagreement();
      unseen.push(-after.get(to)!);
      yield shown;
    }
  }
}

function* changesOfAmount(name: string, versions: Versions, joint: Joint): Generator<Shown> {
  const { space, older, newer } = joint;
  const { logic } = space;
  const differ = differing(joint, name);
  if (!space.mayHold([differ])) return;
  const after = decidersOf(newer, newer.program.decision(name)!);

  for (const was of decidersOf(older, older.program.decision(name)!).values()) {
    const unseen = new Map(after);
    const someUnseen = (): Found | undefined =>
      space.find([differ, was, logic.or([...unseen.values()])]);
    for (let found = someUnseen(); found; found = someUnseen()) {
      const { outcome, lines } = new Decided(
        versions[1],
        space.exampleOf(found),
        logic.deadline,
      ).verdictOf(name);
      const deciders = (isCell(outcome) ? lines : [undefined]).filter((line) => unseen.has(line));
      if (deciders.length === 0) throw disagreement();
      for (const decider of deciders) {
        const gate = logic.and([differ, was, after.get(decider)!]);
        unseen.delete(decider);
        if (space.mayHold([gate])) yield shownBy(gate, name, versions, joint);
      }
    }
  }
}

export function changesTo(name: string, versions: Versions, joint: Joint): Generator<Shown> {
  return (isAmountIn(versions, name) ? changesOfAmount : changesOfValue)(name, versions, joint);
}
