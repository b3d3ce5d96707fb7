// The left-out inputs that can change a decision: those in a minimal difference between two valid
// completions with different outcomes.
//
// Inputs that no chain of constraints links can be changed one group at a time, and the completion stays
// valid at each step. So a minimal difference lies within one group, and each is searched by itself.
import type { Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import { shrink } from '@klm/sat/internal';
import type { Core, Run } from '../evaluation/core.js';
import { Logic } from '../circuit/logic.js';
import { disagreement } from '../circuit/minimal.js';
import type { Rivals } from '../circuit/rivals.js';
import { isSame, type Inputs, type Valuation } from '../evaluation/valuation.js';
import type { Outcomes } from '../evaluation/outcome.js';
import type { Program } from '../program/program.js';
import { walk } from '../shortcuts/walk.js';
import type { Decision } from '../program/statements.js';
import { membersOf } from '../domains/cells.js';
import { settledOr } from '../circuit/unsettled.js';
import { Completions } from './completions.js';

/** Little is lost by giving up soon: an input is asked for that may not be needed. */
const MAX_DOUBTS = 4;

type Found = ReadonlyMap<Decision, Set<number>>;

function linkedGroups({ inputs, constraints }: Program, given: Outcomes): number[][] {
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
export function coneOfInfluence(
  decisions: readonly Decision[],
  program: Program,
  rivals: Rivals,
): Set<number> {
  const variables = new Set(decisions.map(({ index }) => index));
  for (const variable of variables) {
    for (const other of program.derivations.at(variable)?.mentions ?? []) variables.add(other);
    const decision = program.decisionAt(variable);
    if (!decision) continue;
    for (const earlier of decision.needs) variables.add(earlier);
    for (const { mentions } of [...decision.requirements, ...decision.openDefaults])
      for (const other of mentions) variables.add(other);
    for (const { tests, place } of rivals.live(decision)) {
      for (const test of tests) variables.add(test.variable);
      for (const name of decision.defaults[place]!.amount?.mentions ?? [])
        variables.add(program.variable(name)!.index);
    }
  }
  return variables;
}

/** Two valid completions that can differ only in one group of inputs. */
class Pair {
  readonly #first: Completions;
  readonly #second: Completions;
  readonly #same: ReadonlyMap<number, Literal>;

  constructor(
    private readonly core: Core,
    private readonly logic: Logic,
    rivals: Rivals,
    given: Inputs,
    private readonly group: readonly number[],
    private readonly found: Found,
  ) {
    const first = new Completions(core, logic, rivals, given);
    const shared = new Map([...first.unknowns].filter(([input]) => !group.includes(input)));
    const second = new Completions(core, logic, rivals, given, shared);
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
    const differing = this.#differing(decision);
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

  /** The two can be swapped, so the one that is not blocked may come first. */
  #differing(decision: Decision): Literal {
    const { logic } = this;
    const circuits = [this.#first.circuit, this.#second.circuit] as const;
    const values = decision.kind === 'amount' ? [] : membersOf([0, decision.domain.size]);
    const ways = [...values, ...(['gap', 'conflict'] as const)].map((outcome) =>
      logic.and([
        circuits[0].outcome(decision, { outcome }),
        -circuits[1].outcome(decision, { outcome }),
      ]),
    );
    if (decision.kind === 'value') return logic.or(ways);
    const [first, second] = [circuits[0].of(decision), circuits[1].of(decision)];
    const areEqual = logic.arithmetic.bounds.equal(first.term.quantity!(), second.term.quantity!());
    return logic.or([...ways, logic.and([first.decided, -logic.and([second.decided, areEqual])])]);
  }

  /** The inputs in which some pair differs, for which these gates hold. */
  #difference(decision: Decision, gates: readonly Literal[]): number[] | undefined {
    const { core, logic } = this;
    const solution = logic.find(gates, MAX_DOUBTS);
    if (!solution) return undefined;
    const [first, second] = [this.#first.caseIn(solution), this.#second.caseIn(solution)].map(
      (completion) => core.run(completion, logic.deadline).valuation,
    ) as [Valuation, Valuation];
    const inputs = this.group.filter((input) => !isSame(first, second, input));
    if (isSame(first, second, decision.index)) throw disagreement();
    // One input is a minimal difference, for every decision that it changes.
    for (const [{ index }, found] of inputs.length === 1 ? this.found : []) {
      if (!isSame(first, second, index)) found.add(inputs[0]!);
    }
    return inputs;
  }
}

/** @param first - Some valid completion. */
export function inputsThatMatter(
  core: Core,
  rivals: Rivals,
  given: Inputs,
  first: Run,
  decisions: readonly Decision[],
  deadline: Deadline,
): Map<Decision, number[]> {
  const found = new Map(decisions.map((decision) => [decision, new Set<number>()]));
  const { program } = core;
  const cone = new Map(decisions.map((one) => [one, coneOfInfluence([one], program, rivals)]));
  const leftOut = program.inputs.filter(({ index }) => given.cells[index] === 'missing');
  if (core.engine.shortcuts && decisions.length > 0 && program.text.parts.length > 0)
    walk(core, first, leftOut, deadline, (decision, input) => found.get(decision)?.add(input));
  const isOpen = (decision: Decision, group: readonly number[]): boolean =>
    group.some((input) => cone.get(decision)!.has(input)) &&
    group.some((input) => !found.get(decision)!.has(input));
  const groups = linkedGroups(program, given.cells);
  for (const [done, group] of groups.entries()) {
    deadline.at('finding the inputs that matter', done, groups.length);
    if (!decisions.some((decision) => isOpen(decision, group))) continue;
    Logic.during(core.engine.backend, deadline, (logic) => {
      const pair = new Pair(core, logic, rivals, given, group, found);
      for (const decision of decisions) {
        if (!isOpen(decision, group)) continue;
        // Where it is not settled which of a group matter, any may.
        const askForAll = (): void => {
          for (const input of group) found.get(decision)!.add(input);
        };
        settledOr(() => pair.search(decision), askForAll);
      }
    });
  }
  return new Map(
    [...found].map(([decision, inputs]) => [decision, [...inputs].sort((a, b) => a - b)]),
  );
}
