import type { Literal } from '@klm/sat';
import type { Repaired } from '@klm/sat/internal';
import { addTo, groupBy, type Deadline } from '@klm/syntax/internal';
import type { Encoding } from './encoding/encoding.js';
import { Ranks } from './ranks.js';
import { indicesOf, type StatementIndex, type Statements } from './statement-index.js';

/** The defaults that share an antecedent, and so share a rank. */
interface Group {
  readonly antecedent: Literal;
  readonly statements: Statements;
  asleep: boolean;
}

/** A larger conflict is not worth remembering; its antecedent is checked again at each rank. */
const MAX_REMEMBERED = 64;
/** Local repair gets this many steps per antecedent, plus a few passes over the base per rank. */
const STEPS_PER_CHECK = 1000;
const PASSES_PER_RANK = 10;

function groupsOf(encoding: Encoding): Group[] {
  const defaults = indicesOf(encoding.statements).filter((index) => encoding.isDefault(index));
  const groups = groupBy(defaults, (index) => encoding.antecedents[index]!);
  return Array.from(groups, ([antecedent, statements]) => ({
    antecedent,
    statements,
    asleep: false,
  }));
}

/** Local repair for the antecedents of one rank, for as long as it pays. */
function rationedRepair(
  encoding: Encoding,
  isUnranked: (statement: StatementIndex) => boolean,
  deadline: Deadline,
): (antecedent: Literal) => Repaired<StatementIndex> {
  let allowance = PASSES_PER_RANK * encoding.size;
  let useful = 0;
  let wasted = 0;
  const struck = new Set<Literal>();
  return (antecedent) => {
    if (struck.has(antecedent)) return { outcome: 'satisfiable', holding: [] };
    if (wasted > useful + encoding.size) return { outcome: 'undecided' };
    const before = encoding.work;
    allowance += STEPS_PER_CHECK;
    const result = encoding.attempt([antecedent], isUnranked, allowance, deadline);
    const steps = encoding.work - before;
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
 * Ranks the statements of a base.
 *
 * An antecedent that conflicts with some statements stays exceptional while all of them remain. So
 * it sleeps, unchecked, until one of them gets a finite rank.
 */
export function rankStatements(encoding: Encoding, deadline: Deadline): Ranks {
  const total = encoding.statements.length;
  const byStatement = encoding.statements.map(() => Infinity);
  const isUnranked = (statement: StatementIndex): boolean => byStatement[statement] === Infinity;
  deadline.at('ranking', 0, total);
  // If the material forms are inconsistent, every antecedent is exceptional for good.
  if (!encoding.settle(deadline)) return new Ranks(byStatement, 0);
  const sleepers = new Map<StatementIndex, Group[]>();
  let awake = groupsOf(encoding);
  let ranked = 0;

  for (let rank = 0; ; rank++) {
    const tolerated: Group[] = [];
    const undecided: Group[] = [];
    const next: Group[] = [];
    const attempt = rationedRepair(encoding, isUnranked, deadline);
    for (const group of awake) {
      const result = attempt(group.antecedent);
      if (result.outcome === 'satisfiable') tolerated.push(group);
      else if (result.outcome === 'undecided') undecided.push(group);
      else if (result.core.length > MAX_REMEMBERED) next.push(group);
      else {
        group.asleep = true;
        for (const index of result.core) {
          if (encoding.isDefault(index)) addTo(sleepers, index, group);
        }
      }
    }
    if (undecided.length > 0) {
      const open = undecided.map((group) => group.antecedent);
      const satisfiable = encoding.solver(deadline).tolerated(open, isUnranked, deadline);
      for (const group of undecided) {
        if (satisfiable.has(group.antecedent)) tolerated.push(group);
        else next.push(group);
      }
    }
    if (tolerated.length === 0) return new Ranks(byStatement, rank);

    for (const index of tolerated.flatMap((group) => group.statements)) {
      byStatement[index] = rank;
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
