import type { Literal } from '@klm/sat';
import { CheapestViolations, costOf, firstMinimal, growInTurn } from '@klm/sat/internal';
import { Unsatisfiable, without, type Costs } from '@klm/sat/internal';
import { and, not } from '@klm/syntax';
import { antecedentOf, consequentOf } from '@klm/syntax/internal';
import { defaultsNear } from '../closures/c-inference/locality.js';
import type { QueryModule } from '../query-module.js';
import type { StatementIndex, Statements } from '../statement-index.js';

export type Impacts = Costs<StatementIndex>;

/** A world, by the defaults that it breaks. */
export interface Rival {
  readonly broken: Statements;
  readonly cost: bigint;
}

/**
 * What it takes to accept one default: a world that verifies it, the witness, must be cheaper than
 * every world that falsifies it, its rivals. Rivals become known as they turn out to matter.
 */
export class Acceptance {
  readonly knownRivals: Statements[] = [];
  readonly #infinite: Statements;
  /** Those that can tell a witness from a rival. */
  readonly #defaults: Statements;
  readonly #verifying: readonly Literal[];
  readonly #falsifying: readonly Literal[];
  readonly #witnesses: CheapestViolations<StatementIndex>;
  readonly #rivals: CheapestViolations<StatementIndex>;
  readonly #knownCores: Statements[] = [];

  constructor(
    private readonly module: QueryModule,
    readonly statement: StatementIndex,
  ) {
    const { selectable } = module;
    const written = module.base.statements[statement]!;
    const antecedent = antecedentOf(written);
    const consequent = consequentOf(written);
    const infinite = module.where((rank) => rank === Infinity);
    const defaults = defaultsNear(module, antecedent, consequent);
    this.#infinite = infinite;
    this.#defaults = defaults;
    this.#verifying = [selectable.encoder.literal(and(antecedent, consequent))];
    this.#falsifying = [selectable.encoder.literal(and(antecedent, not(consequent)))];
    this.#witnesses = new CheapestViolations(selectable, infinite, defaults, this.#verifying);
    this.#rivals = new CheapestViolations(selectable, infinite, defaults, this.#falsifying);
  }

  cheapestKnownRival(impacts: Impacts): Rival | undefined {
    let cheapest: Rival | undefined;
    this.module.selectable.deadline.tick(this.knownRivals.length);
    for (const broken of this.knownRivals) {
      const cost = costOf(broken, impacts);
      if (!cheapest || cost < cheapest.cost) cheapest = { broken, cost };
    }
    return cheapest;
  }

  hasWitnessBelow(impacts: Impacts, bound: bigint): boolean {
    const witnesses = this.#witnesses;
    return (
      (witnesses.knownBelow(impacts, bound) ?? witnesses.cheapest(impacts, bound)) !== undefined
    );
  }

  witnessCost(impacts: Impacts): bigint {
    return costOf(this.#witnesses.cheapest(impacts)!, impacts);
  }

  /** Whether some rival costs less than `gap` more than every witness. One such becomes known. */
  learnRival(impacts: Impacts, gap: bigint): boolean {
    const bound = this.witnessCost(impacts) + gap;
    const broken = this.#rivals.cheapest(impacts, bound);
    if (!broken) return false;
    // It may break defaults that cost nothing now, and need not.
    const { selectable } = this.module;
    const members = this.#infinite.concat(without(this.#defaults, broken));
    const model = selectable.check(members, this.#falsifying).model!;
    const kept = growInTurn(selectable, [broken], { members, model }, this.#falsifying);
    this.knownRivals.push(without(broken, kept));
    return true;
  }

  /** Some defaults that pass a test, of which every witness breaks one. There must be such. */
  core(isOpen: (statement: StatementIndex) => boolean): Statements {
    const known = this.#knownCores.find((core) => core.every(isOpen));
    if (known) return known;
    const conflicts = new Unsatisfiable(this.module.selectable, this.#verifying);
    const conflict = firstMinimal(conflicts, this.#infinite.concat(this.#defaults.filter(isOpen)))!;
    const core = without(conflict, this.#infinite);
    this.#knownCores.push(core);
    this.#knownCores.sort((a, b) => a.length - b.length);
    return core;
  }
}
