// Decides a case in which every input is known. This is the definition that all proofs are held to.
import type { Formula, Line } from '@klm/syntax';
import { fold, type Deadline } from '@klm/syntax/internal';
import { BLOCKED, CONFLICT, GAP, inOrder, type Filling, type Outcome } from './outcome.js';
import type { Decision, Program, Requirement, Rule } from './program.js';
import type { Specificity } from './specificity.js';
import { has } from './types/cells.js';

type Predicate = (filling: Filling) => boolean;

/** The values that a requirement rules out in one case. */
interface Exclusion {
  readonly source: Line;
  readonly requirement: Requirement;
  readonly values: readonly number[];
}

export function ruleHolds({ tests }: Rule, filling: Filling): boolean {
  for (const { variable, cells } of tests) if (!has(cells, filling[variable]!)) return false;
  return true;
}

function valuesLeft(size: number, exclusions: readonly Exclusion[]): boolean[] {
  const isLeft = Array<boolean>(size).fill(true);
  for (const { values } of exclusions) for (const value of values) isLeft[value] = false;
  return isLeft;
}

/** Some lines that rule out every value, with none to spare. */
function fightAmong(size: number, exclusions: readonly Exclusion[]): Line[] {
  let needed = exclusions;
  for (const { source } of exclusions.toReversed()) {
    const others = needed.filter((exclusion) => exclusion.source !== source);
    if (!valuesLeft(size, others).includes(true)) needed = others;
  }
  return needed.map(({ source }) => source);
}

export class Evaluator {
  readonly #predicates = new Map<Formula, Predicate>();

  constructor(
    private readonly program: Program,
    private readonly specificity: Specificity,
  ) {}

  /** The first constraint that a filling breaks. */
  broken(filling: Filling): Requirement | undefined {
    return this.program.constraints.find(({ formula }) => !this.#holds(formula, filling));
  }

  /** Makes each decision in turn, and writes its cell into the filling. */
  decideAll(filling: Filling, deadline: Deadline): Outcome[] {
    return this.program.decisions.map((decision) => {
      const outcome = this.#decide(decision, filling, deadline);
      filling[decision.index] = outcome.cell;
      return outcome;
    });
  }

  /** What the strict statements rule out, once the earlier decisions have been made. */
  exclusions({ index, domain, requirements }: Decision, filling: Filling): Exclusion[] {
    const exclusions: Exclusion[] = [];
    const own = filling[index]!;
    for (const requirement of requirements) {
      const { source, when, then } = requirement;
      if (!this.#holds(when, filling)) continue;
      const values: number[] = [];
      for (let value = 0; value < domain.size; value++) {
        filling[index] = value;
        if (!this.#holds(then, filling)) values.push(value);
      }
      if (values.length > 0) exclusions.push({ source, requirement, values });
    }
    filling[index] = own;
    return exclusions;
  }

  /** The rules that apply, and those of them that stand. There are none unless a choice is left. */
  contest(
    decision: Decision,
    filling: Filling,
    deadline: Deadline,
  ): { applying: Rule[]; standing: Rule[] } {
    const isBlocked = decision.needs.some((earlier) => filling[earlier]! < 0);
    const isLeft = isBlocked
      ? []
      : valuesLeft(decision.domain.size, this.exclusions(decision, filling));
    const applying =
      isLeft.filter(Boolean).length < 2 ? [] : this.#applying(decision, filling, isLeft);
    return { applying, standing: this.#standing(decision, applying, deadline) };
  }

  #decide(decision: Decision, filling: Filling, deadline: Deadline): Outcome {
    const { domain, needs, requirements } = decision;
    for (const earlier of needs) if (filling[earlier]! < 0) return this.#blocked(decision, filling);
    const exclusions = requirements.length > 0 ? this.exclusions(decision, filling) : [];
    const strict = exclusions.map(({ source }) => source);
    const isLeft = exclusions.length > 0 ? valuesLeft(domain.size, exclusions) : undefined;
    if (isLeft) {
      const first = isLeft.indexOf(true);
      if (first < 0) return { cell: CONFLICT, lines: inOrder(fightAmong(domain.size, exclusions)) };
      if (first === isLeft.lastIndexOf(true)) return { cell: first, lines: inOrder(strict) };
    }
    const standing = this.#standing(decision, this.#applying(decision, filling, isLeft), deadline);
    if (standing.length === 0) return { cell: GAP, lines: [] };
    let cell = standing[0]!.value;
    const lines = strict;
    if (standing.some(({ value }) => value !== cell)) {
      const preference = decision.preferences.find(({ value }) =>
        standing.some((rule) => rule.value === value),
      );
      if (!preference)
        return { cell: CONFLICT, lines: inOrder(standing.map(({ source }) => source)) };
      cell = preference.value;
      lines.push(preference.source);
    }
    for (const { value, source } of standing) if (value === cell) lines.push(source);
    return { cell, lines: inOrder(lines) };
  }

  #blocked({ index, requirements, defaults }: Decision, filling: Filling): Outcome {
    const isUndecided = (variable: number): boolean => variable !== index && filling[variable]! < 0;
    const waiting = [...requirements, ...defaults].filter(({ mentions }) =>
      mentions.some(isUndecided),
    );
    return { cell: BLOCKED, lines: inOrder(waiting.map(({ source }) => source)) };
  }

  #applying({ rules }: Decision, filling: Filling, isLeft: boolean[] | undefined): Rule[] {
    const applying: Rule[] = [];
    for (const rule of rules) {
      if (ruleHolds(rule, filling) && isLeft?.[rule.value] !== false) applying.push(rule);
    }
    return applying;
  }

  #standing(decision: Decision, applying: Rule[], deadline: Deadline): Rule[] {
    if (applying.length < 2) return applying;
    return applying.filter(
      (rule) =>
        !applying.some((rival) => this.specificity.overrides(rival, rule, decision, deadline)),
    );
  }

  #holds(formula: Formula, filling: Filling): boolean {
    let predicate = this.#predicates.get(formula);
    if (!predicate) {
      predicate = fold<Predicate>(formula, (node, parts) => this.#predicate(node, parts));
      this.#predicates.set(formula, predicate);
    }
    return predicate(filling);
  }

  #predicate(node: Formula, parts: Predicate[]): Predicate {
    const [first, second] = parts as [Predicate, Predicate];
    switch (node.kind) {
      case 'constant':
        return () => node.value;
      case 'atom': {
        const { variable, cells } = this.program.testOf(node.name);
        return (filling) => has(cells, filling[variable]!);
      }
      case 'not':
        return (filling) => !first(filling);
      case 'and':
        return (filling) => parts.every((part) => part(filling));
      case 'or':
        return (filling) => parts.some((part) => part(filling));
      case 'implies':
        return (filling) => !first(filling) || second(filling);
      case 'xor':
        return (filling) => parts.filter((part) => part(filling)).length % 2 === 1;
      case 'iff':
        return (filling) => parts.filter((part) => !part(filling)).length % 2 === 0;
    }
  }
}
