// The same answers as the plain checker under the theory of roles, from local repair and what the
// theory remembers.
import { firstWhere, groupBy, scattered } from '@klm/common';
import type { Deadline } from '@klm/common';
import type { Witness } from '@klm/dl';
import type { Backend } from '@klm/sat';
import type { Formula, Statement } from '@klm/syntax';
import { antecedentOf, keyOf, literalOf } from '@klm/syntax/internal';
import type { Active, Literals } from '../checks/checker.js';
import { PlainChecker } from '../checks/plain.js';
import { Sleepers } from '../checks/sleepers.js';
import type { Group } from '../checks/sleepers.js';
import type { Ranks } from '../ranks.js';
import { indicesOf } from '../statement-index.js';
import type { StatementIndex, Statements } from '../statement-index.js';
import type { RoleTheory } from './role-theory.js';

interface Antecedent extends Group {
  readonly formula: Formula;
  /** An individual that satisfies it and every default. It spares a check when ranking starts again. */
  typical?: Witness | undefined;
}

const MOST_AT_ONCE = 64;

function antecedentsOf(statements: readonly Statement[]): Antecedent[] {
  const formulaOf = (index: StatementIndex): Formula => antecedentOf(statements[index]!);
  const defaults = indicesOf(statements).filter(
    (index) => statements[index]!.kind === 'defeasible',
  );
  const groups = groupBy(defaults, (index) => keyOf(formulaOf(index)));
  return Array.from(groups.values(), (own) => ({
    formula: formulaOf(own[0]!),
    statements: own,
    asleep: false,
  }));
}

export class RoleChecker extends PlainChecker {
  readonly #antecedents: Antecedent[];

  constructor(
    statements: readonly Statement[],
    backend: Backend,
    private readonly roles: RoleTheory,
  ) {
    super(statements, backend, {
      moduleOf: (seeds, _scope, deadline) => ({
        statements: roles.moduleOf(seeds, deadline),
        fixedValue: () => undefined,
      }),
      background: roles,
    });
    // From the top of a deep hierarchy down, no individual would answer for a class that is still open.
    this.#antecedents = scattered(antecedentsOf(statements));
  }

  override *tolerated(isActive: Active, deadline: Deadline): Iterable<Statements> {
    const { roles } = this;
    const sleepers = new Sleepers<Antecedent>(
      this.statements.length,
      (index) => !roles.binds(index),
    );
    let awake = this.#antecedents.filter(({ statements }) => !roles.binds(statements[0]!));
    for (const group of awake) group.asleep = false;
    for (let isFirst = true; ; isFirst = false) {
      const tolerated: StatementIndex[] = [];
      // An individual is one of each class that it is in, so it answers for those too.
      const inhabited = new Map<string, Witness | undefined>();
      for (const group of awake) {
        const name = group.formula.kind === 'atom' ? group.formula.name : '';
        if (inhabited.has(name)) group.typical = inhabited.get(name);
        else if (!group.typical?.stillHolds) {
          const found = roles.check([group.formula], isActive, deadline, { isWatched: isFirst });
          if (!found.isPossible) {
            sleepers.add(group, found.own);
            continue;
          }
          group.typical = found.witness;
          for (const other of found.classes) inhabited.set(other, found.witness);
        }
        for (const statement of group.statements) tolerated.push(statement);
      }
      yield tolerated;
      awake = awake.filter((group) => !group.asleep && isActive(group.statements[0]!));
      for (const statement of tolerated) sleepers.wake(statement, awake);
    }
  }

  override leastRank(
    formulas: Formula[],
    ranks: Ranks,
    from: number,
    to: number,
    deadline: Deadline,
  ): number {
    const admitsFrom = (least: number): boolean =>
      this.admits(formulas, (index) => ranks.of(index) >= least, deadline);
    const rank = firstWhere(from, to + 1, admitsFrom);
    return rank > to ? Infinity : rank;
  }

  override entailed(
    facts: Formula,
    isActive: Active,
    atoms: readonly string[],
    deadline: Deadline,
  ): Literals {
    const values = this.roles.individual([facts], isActive, atoms, deadline);
    const entailed: Literals = new Map();
    // Atoms that can take the other value mostly can do so together, so more are tried after each success.
    for (let done = 0, size = 1; done < atoms.length;) {
      deadline.at('concluding', done, atoms.length);
      const tried = atoms.slice(done, done + size);
      const others = tried.map((atom) => literalOf(atom, !values.get(atom)));
      const areOpen = this.admits([facts, ...others], isActive, deadline);
      if (!areOpen && size === 1) entailed.set(tried[0]!, values.get(tried[0]!)!);
      if (areOpen || size === 1) done += size;
      size = areOpen ? Math.min(2 * size, MOST_AT_ONCE) : 1;
    }
    return entailed;
  }

  override admits(formulas: Formula[], isActive: Active, deadline: Deadline): boolean {
    return this.roles.check(formulas, isActive, deadline).isPossible;
  }
}
