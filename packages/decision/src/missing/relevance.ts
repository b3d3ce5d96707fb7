// The left-out inputs that can change a decision: those in a minimal difference between two valid
// fillings with different outcomes.
//
// Inputs that no chain of constraints links can be changed one group at a time, and the filling stays
// valid at each step. So a minimal difference lies within one group, and each is searched by itself.
import type { Literal } from '@klm/sat';
import { shrink } from '@klm/sat/internal';
import type { Deadline } from '@klm/syntax/internal';
import type { Core } from '../core.js';
import { Logic } from '../encoding/logic.js';
import { disagreement } from '../encoding/minimal.js';
import type { Rivals } from '../encoding/rivals.js';
import type { Filling, Outcome } from '../outcome.js';
import type { Decision, Program } from '../program.js';
import { membersOf } from '../types/cells.js';
import { Fillings } from './fillings.js';

type Found = ReadonlyMap<Decision, Set<number>>;

function linkedGroups({ inputs, constraints }: Program, given: Filling): number[][] {
  const missing = inputs.map(({ index }) => index).filter((input) => given[input] === 'missing');
  const groupOf = new Map(missing.map((input) => [input, [input]]));
  for (const { mentions } of constraints) {
    const groups = new Set(mentions.map((input) => groupOf.get(input) ?? []));
    const joined = [...groups].flat();
    if (groups.size > 1) for (const input of joined) groupOf.set(input, joined);
  }
  return [...new Set(groupOf.values())];
}

/** The variables that some decisions rest on, by the rules that can still hold. */
export function bearingOn(
  decisions: readonly Decision[],
  program: Program,
  rivals: Rivals,
): Set<number> {
  const variables = new Set(decisions.map(({ index }) => index));
  for (const variable of variables) {
    const decision = program.decisionAt(variable);
    if (!decision) continue;
    for (const earlier of decision.needs) variables.add(earlier);
    for (const { mentions } of decision.requirements)
      for (const other of mentions) variables.add(other);
    for (const { tests } of rivals.live(decision))
      for (const test of tests) variables.add(test.variable);
  }
  return variables;
}

/** Two valid fillings that can differ only in one group of inputs. */
class Pair {
  readonly #first: Fillings;
  readonly #second: Fillings;
  readonly #same: ReadonlyMap<number, Literal>;

  constructor(
    private readonly core: Core,
    private readonly logic: Logic,
    rivals: Rivals,
    given: Filling,
    private readonly group: readonly number[],
    private readonly found: Found,
  ) {
    const first = new Fillings(core, logic, rivals, given);
    const shared = new Map([...first.unknowns].filter(([input]) => !group.includes(input)));
    const second = new Fillings(core, logic, rivals, given, shared);
    first.keepConstraints();
    second.keepConstraints();
    this.#same = new Map(
      group.map((input) => [input, first.unknowns.get(input)!.equals(second.unknowns.get(input)!)]),
    );
    this.#first = first;
    this.#second = second;
  }

  search(decision: Decision): void {
    const { logic, group } = this;
    const found = this.found.get(decision)!;
    if (group.every((input) => found.has(input))) return;
    const outcomes: Outcome[] = [...membersOf([0, decision.domain.size]), 'gap', 'conflict'];
    // The two can be swapped, so the one that is not blocked may come first.
    const differing = logic.or(
      outcomes.map((cell) =>
        logic.and([
          this.#first.circuit.outcome(decision, cell),
          -this.#second.circuit.outcome(decision, cell),
        ]),
      ),
    );
    const sameIn = (inputs: readonly number[]): Literal[] =>
      inputs.map((input) => this.#same.get(input)!);
    const property = {
      test: (members: readonly number[]) => {
        const others = group.filter((input) => !members.includes(input));
        const witness =
          members.length > 0
            ? this.#difference(decision, [differing, ...sameIn(others)])
            : undefined;
        return witness ? ({ outcome: 'has', witness } as const) : ({ outcome: 'lacks' } as const);
      },
    };
    // No other minimal difference holds the whole of one that is known.
    const isNew: Literal[] = [];
    for (;;) {
      const unseen = group.filter((input) => !found.has(input));
      if (unseen.length === 0) return;
      const difference = this.#difference(decision, [
        differing,
        ...isNew,
        -logic.and(sameIn(unseen)),
      ]);
      if (!difference) return;
      const minimal = shrink(property, difference);
      for (const input of minimal) found.add(input);
      isNew.push(logic.or(sameIn(minimal)));
    }
  }

  /** The inputs in which some pair differs, for which these gates hold. */
  #difference(decision: Decision, gates: readonly Literal[]): number[] | undefined {
    const { core, logic } = this;
    if (!logic.admits(gates)) return undefined;
    const [first, second] = [this.#first.read(), this.#second.read()].map(
      (cells) => core.run(cells, logic.deadline).filling,
    ) as [Filling, Filling];
    const inputs = this.group.filter((input) => first[input] !== second[input]);
    if (first[decision.index] === second[decision.index]) throw disagreement();
    // One input is a minimal difference, for every decision that it changes.
    for (const [{ index }, found] of inputs.length === 1 ? this.found : []) {
      if (first[index] !== second[index]) found.add(inputs[0]!);
    }
    return inputs;
  }
}

export function inputsThatMatter(
  core: Core,
  rivals: Rivals,
  given: Filling,
  decisions: readonly Decision[],
  deadline: Deadline,
): Map<Decision, number[]> {
  const found = new Map(decisions.map((decision) => [decision, new Set<number>()]));
  const bearing = bearingOn(decisions, core.program, rivals);
  const groups = linkedGroups(core.program, given).filter((group) =>
    group.some((input) => bearing.has(input)),
  );
  for (const [done, group] of groups.entries()) {
    deadline.at('finding the inputs that matter', done, groups.length);
    Logic.during(core.engine.backend, deadline, (logic) => {
      const pair = new Pair(core, logic, rivals, given, group, found);
      for (const decision of decisions) pair.search(decision);
    });
  }
  return new Map(
    [...found].map(([decision, inputs]) => [decision, [...inputs].sort((a, b) => a - b)]),
  );
}
