import { groupBy, type Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import type { Model } from '@klm/sat/internal';
import { indicesOf, type Statements } from '../../statement-index.js';
import type { Active } from '../checker.js';
import { Sleepers, type Group as Defaults } from '../sleepers.js';
import type { Encoding } from './encoding.js';

interface Group extends Defaults {
  readonly antecedent: Literal;
}

function groupsOf(encoding: Encoding): Group[] {
  const defaults = indicesOf(encoding.statements).filter((index) => encoding.isDefault(index));
  const groups = groupBy(defaults, (index) => encoding.antecedents[index]!);
  return Array.from(groups, ([antecedent, statements]) => ({
    antecedent,
    statements,
    asleep: false,
  }));
}

/** The tolerated defaults of each round of ranking. */
export function* rounds(
  encoding: Encoding,
  isActive: Active,
  deadline: Deadline,
): Generator<Statements> {
  // If the material forms are inconsistent, every antecedent is exceptional for good.
  if (!encoding.settle(deadline)) return;
  const prober = encoding.prober(isActive, deadline);
  const sleepers = new Sleepers<Group>(encoding.statements.length, (index) =>
    encoding.isDefault(index),
  );

  function tolerated(groups: readonly Group[]): Group[] {
    const found: Group[] = [];
    const undecided: Group[] = [];
    prober.startRound();
    for (const group of groups) {
      const result = prober.probe(group.antecedent);
      if (result.outcome === 'satisfiable') found.push(group);
      else if (result.outcome === 'unsatisfiable') sleepers.add(group, result.core);
      else undecided.push(group);
    }
    if (undecided.length === 0) return found;
    // What the solver found for this rank is likely to be close to what the next one needs.
    const carry = (model: Model): void => prober.carry(encoding.changesTo(model));
    const open = undecided.map((group) => group.antecedent);
    const possible =
      prober.possibleAmong(open) ??
      encoding.solver(deadline).tolerated(open, isActive, deadline, carry);
    return found.concat(undecided.filter((group) => possible.has(group.antecedent)));
  }

  try {
    for (let awake = groupsOf(encoding); ;) {
      const statements = tolerated(awake).flatMap((group) => group.statements);
      yield statements;
      awake = awake.filter((group) => !group.asleep && isActive(group.statements[0]!));
      for (const statement of statements) sleepers.wake(statement, awake);
    }
  } finally {
    prober.finish();
  }
}
