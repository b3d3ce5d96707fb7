import type { Literal } from '@klm/sat';
import type { Repaired } from '@klm/sat/internal';
import type { Deadline } from '@klm/syntax/internal';
import type { EncodedBase } from './encoded-base.js';

/** The defaults that share an antecedent, and so share a rank. */
interface Group {
  readonly antecedent: Literal;
  readonly statements: number[];
  asleep: boolean;
}

/** A larger conflict is not worth remembering; its antecedent is checked again at each rank. */
const MAX_REMEMBERED = 64;
/** Local repair gets this many steps per antecedent, plus a few passes over the base per rank. */
const STEPS_PER_CHECK = 1000;
const PASSES_PER_RANK = 10;

function groupsOf(base: EncodedBase): Group[] {
  const groups = new Map<Literal, Group>();
  base.antecedents.forEach((antecedent, index) => {
    if (antecedent === 0 || groups.get(antecedent)?.statements.push(index)) return;
    groups.set(antecedent, { antecedent, statements: [index], asleep: false });
  });
  return [...groups.values()];
}

/** Local repair for the antecedents of one rank, for as long as it pays. */
function rationedRepair(
  base: EncodedBase,
  rank: number,
  deadline: Deadline,
): (antecedent: Literal) => Repaired {
  let [allowance, useful, wasted] = [PASSES_PER_RANK * base.size, 0, 0];
  const struck = new Set<Literal>();
  return (antecedent) => {
    if (struck.has(antecedent)) return { outcome: 'satisfiable', holding: [] };
    if (wasted > useful + base.size) return { outcome: 'undecided' };
    const before = base.work;
    const result = base.attempt([antecedent], rank, (allowance += STEPS_PER_CHECK), deadline);
    const steps = base.work - before;
    allowance -= steps;
    if (result.outcome === 'undecided') wasted += steps;
    else useful += steps;
    // A model that took long to find, as along a chain, settles the other antecedents in it too.
    if (result.outcome === 'satisfiable' && steps > STEPS_PER_CHECK / 2) {
      for (const literal of result.holding) struck.add(literal);
    }
    return result;
  };
}

/**
 * Fills in `base.levels`, and returns the number of finite ranks.
 *
 * An antecedent that clashes with some statements stays exceptional while all of them remain. So it
 * sleeps, unchecked, until one of them gets a finite rank.
 */
export function assignRanks(base: EncodedBase, deadline: Deadline): number {
  const total = base.statements.length;
  deadline.at('ranking', 0, total);
  // If the material forms are inconsistent, every antecedent is exceptional for good.
  if (!base.settle(deadline)) return 0;
  const sleepers = new Map<number, Group[]>();
  let awake = groupsOf(base);
  let ranked = 0;

  for (let rank = 0; ; rank++) {
    const tolerated: Group[] = [];
    const undecided: Group[] = [];
    const next: Group[] = [];
    const attempt = rationedRepair(base, rank, deadline);
    for (const group of awake) {
      const result = attempt(group.antecedent);
      if (result.outcome !== 'unsatisfiable') {
        (result.outcome === 'satisfiable' ? tolerated : undecided).push(group);
      } else if (result.core.length > MAX_REMEMBERED) next.push(group);
      else {
        group.asleep = true;
        for (const index of result.core) {
          if (base.antecedents[index] === 0) continue;
          if (!sleepers.get(index)?.push(group)) sleepers.set(index, [group]);
        }
      }
    }
    if (undecided.length > 0) {
      const open = undecided.map((group) => group.antecedent);
      const satisfiable = base.solver(deadline).tolerated(open, base.levels, deadline);
      for (const group of undecided)
        (satisfiable.has(group.antecedent) ? tolerated : next).push(group);
    }
    if (tolerated.length === 0) return rank;

    for (const index of tolerated.flatMap((group) => group.statements)) {
      base.levels[index] = rank;
      ranked++;
      for (const sleeper of sleepers.get(index) ?? []) {
        if (sleeper.asleep) next.push(sleeper);
        sleeper.asleep = false;
      }
    }
    awake = next;
    deadline.at('ranking', ranked, total);
  }
}
