import type { Literal } from '../solver.js';
import { without, type Members } from './members.js';
import type { Selectable } from './selectable.js';

/** What it costs to violate each member. One that is missing cannot be violated at any price. */
export type Costs<Id> = ReadonlyMap<Id, bigint>;

export function costOf<Id>(members: Members<Id>, costs: Costs<Id>): bigint {
  return members.reduce((sum, member) => sum + costs.get(member)!, 0n);
}

/** A part of the search: the models that violate `paid`, and none of `spared`. */
interface Branch<Id> {
  readonly paid: Members<Id>;
  readonly spared: ReadonlySet<Id>;
  readonly cost: bigint;
  /** Those of the first `seen` cores that were still to be paid for when it was made. */
  readonly owed: readonly Members<Id>[];
  readonly seen: number;
}

/** The least that any way to pay for some cores can cost: each takes a share of its members' costs. */
function lowerBound<Id>(cores: readonly Members<Id>[], costs: Costs<Id>): bigint {
  const left = new Map<Id, bigint>();
  let bound = 0n;
  for (const core of cores) {
    const amounts = core.map((member) => left.get(member) ?? costs.get(member)!);
    const share = amounts.reduce((least, amount) => (amount < least ? amount : least));
    core.forEach((member, at) => left.set(member, amounts[at]! - share));
    bound += share;
  }
  return bound;
}

/**
 * The cheapest models of some assumptions, under costs that change from call to call. This is an
 * implicit hitting set search: every model violates a member of each core. Cores do not depend on
 * the costs, so later calls seldom need the solver.
 */
export class CheapestViolations<Id> {
  readonly #cores: Members<Id>[] = [];
  readonly #models: Members<Id>[] = [];

  /** @param kept - The members that every model satisfies. The others of `pool` can be violated. */
  constructor(
    private readonly selectable: Selectable<Id>,
    private readonly kept: Members<Id>,
    private readonly pool: Members<Id>,
    private readonly assumptions: readonly Literal[],
  ) {}

  /** What some model violates at a cost below `bound`, if one that was found earlier does. */
  knownBelow(costs: Costs<Id>, bound: bigint): Members<Id> | undefined {
    return this.#models.find(
      (violated) =>
        violated.every((member) => costs.has(member)) && costOf(violated, costs) < bound,
    );
  }

  /** What a cheapest model violates, if there is one that costs less than `bound`. */
  cheapest(costs: Costs<Id>, bound?: bigint): Members<Id> | undefined {
    const free = this.pool.filter((member) => costs.get(member) === 0n);
    const root: Branch<Id> = { paid: free, spared: new Set(), cost: 0n, owed: [], seen: 0 };
    const path: Iterator<Branch<Id>, undefined>[] = [[root].values()];
    let best: Members<Id> | undefined;
    while (path.length > 0) {
      const branch = path.at(-1)!.next().value;
      if (!branch) {
        path.pop();
        continue;
      }
      const owed = this.#owedBy(branch, costs);
      if (owed[0]?.length === 0) continue;
      if (bound !== undefined && branch.cost + lowerBound(owed, costs) >= bound) continue;
      if (owed.length > 0) {
        path.push(this.#split(branch, owed, costs));
        continue;
      }
      const violated = this.#tryPaying(branch.paid);
      if (violated) {
        best = violated;
        bound = costOf(violated, costs);
      } else path.push([branch].values());
    }
    return best;
  }

  /** The cores that a branch has yet to pay for, each as its choices, from the one with the fewest. */
  #owedBy({ paid, spared, owed, seen }: Branch<Id>, costs: Costs<Id>): Members<Id>[] {
    const isPaid = new Set(paid);
    const cores = owed.concat(this.#cores.slice(seen));
    this.selectable.deadline.tick(cores.length + 1);
    return cores
      .filter((core) => !core.some((member) => isPaid.has(member)))
      .map((core) => core.filter((member) => costs.has(member) && !spared.has(member)))
      .sort((a, b) => a.length - b.length);
  }

  /** One branch for each way to pay for the first core, from the cheapest. They do not overlap. */
  #split(
    branch: Branch<Id>,
    owed: readonly Members<Id>[],
    costs: Costs<Id>,
  ): Iterator<Branch<Id>, undefined> {
    const choices = owed[0]!.toSorted((a, b) => Number(costs.get(a)! - costs.get(b)!));
    const seen = this.#cores.length;
    function* branches(): Generator<Branch<Id>, undefined> {
      for (const [at, member] of choices.entries()) {
        const spared = new Set([...branch.spared, ...choices.slice(0, at)]);
        const cost = branch.cost + costs.get(member)!;
        yield { paid: [...branch.paid, member], spared, cost, owed, seen };
      }
    }
    return branches();
  }

  /** What a model violates if it may violate only `paid`. If there is none, it learns a core. */
  #tryPaying(paid: Members<Id>): Members<Id> | undefined {
    const { selectable, kept } = this;
    const check = selectable.check(kept.concat(without(this.pool, paid)), this.assumptions);
    if (!check.model) {
      this.#cores.push(without(check.core, kept));
      return undefined;
    }
    const violated = without(paid, selectable.satisfied(check.model, paid));
    this.#models.push(violated);
    return violated;
  }
}
