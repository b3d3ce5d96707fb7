import { groupBy } from '@klm/common';
import { greatestCommonDivisor, Simplex } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import { costOf, type Costs, type Tested } from '@klm/sat/internal';
import { and, not, type Formula } from '@klm/syntax';
import { antecedentOf, conjunctsOf, consequentOf } from '@klm/syntax/internal';
import type { QueryModule } from '../../query-module.js';
import { inSourceOrder, type StatementIndex, type Statements } from '../../statement-index.js';
import type { Forcing } from '../answer.js';
import { Demand } from './demand.js';
import { breaksAll, failureOf, Failures, resolve, type Failure, type Row } from './failures.js';

/** Impacts for the defaults that some witness breaks. Every other impact must be `dear` or more. */
export interface Countermodel {
  readonly impacts: Costs<StatementIndex>;
  readonly dear: bigint;
}

/** The witnesses chosen so far, and a variable for each default that one of them breaks. */
interface Node {
  readonly query: Demand;
  readonly witnesses: ReadonlyMap<Demand, Statements>;
  readonly simplex: Simplex<StatementIndex, Row>;
}

/** What one run of the search is about. */
interface Run {
  readonly accepted: ReadonlySet<StatementIndex>;
  /** The count of nodes at which it gives up. */
  readonly lastNode: number;
}

type Outcome = Countermodel | Failure | 'gave up';

/** Once a yes is proved, tests of smaller sets may take as many nodes again, or this many. */
const MIN_TIDYING_NODES = 5000;
/** A node's work grows with the square of its witness, so a wide one counts as several. */
const SQUARE_PER_NODE = 100;

/**
 * Searches for impacts that accept some defaults, and not the query.
 *
 * A default that no witness breaks can be given as large an impact as one likes: that only makes
 * rivals dearer, and impacts that grow with the rank then accept it. So the search starts from one
 * counterexample, has variables only for what the witnesses break, and counts the rest as unbreakable.
 *
 * `#choose` gives a demand a witness. `#explore` adds an inequality while some rival is too cheap, and
 * then goes back to `#choose` for a demand that has none. A node's simplex holds only inequalities that
 * its witnesses imply, so where it has no solution, no node with those witnesses has.
 */
export class ImpactSearch {
  /** By conjunct of the consequent: the demand that it fails, though the earlier ones hold. */
  readonly #queries: Demand[] = [];
  readonly #demands = new Map<StatementIndex, Demand>();
  readonly #failures = new Failures();
  /** By demand: how often all its witnesses have failed. */
  readonly #deadEnds = new Map<Demand, number>();
  readonly #byAntecedent: ReadonlyMap<Literal, Statements>;
  #nodes = 0;

  /** @param module - Closed under the atoms of its defaults. */
  constructor(private readonly module: QueryModule) {
    const { encoder } = module.selectable;
    this.#byAntecedent = groupBy(
      module.where((rank) => rank < Infinity),
      (index) => encoder.node(antecedentOf(module.base.statements[index]!)),
    );
  }

  /** Impacts against the query, or else the defaults that force it. */
  run(): Countermodel | Forcing {
    const pool = this.module.where((rank) => rank < Infinity);
    const outcome = this.#start({ accepted: new Set(pool), lastNode: Infinity });
    if (outcome === 'gave up') throw new Error('A search without a bound gave up.');
    if ('impacts' in outcome) return outcome;
    const lastNode = this.#nodes + Math.max(this.#nodes, MIN_TIDYING_NODES);
    const test = (defaults: Statements): Tested<StatementIndex> => {
      const tested = this.#start({ accepted: new Set(defaults), lastNode });
      if (tested === 'gave up') return { outcome: tested };
      if ('impacts' in tested) return { outcome: 'lacks' };
      return { outcome: 'has', witness: inSourceOrder(tested.forcing) };
    };
    return { pool, forces: { test }, found: inSourceOrder(outcome.forcing) };
  }

  /** Impacts accept `A |~ B && C` just if they accept both `A |~ B` and `A && B |~ C`. */
  #start(run: Run): Outcome {
    const forcing = new Set<StatementIndex>();
    for (const step of conjunctsOf(this.module.consequent).keys()) {
      const query = this.#queryAt(step);
      const simplex = new Simplex<StatementIndex, Row>(this.module.selectable.deadline);
      const outcome = this.#choose(query, { query, witnesses: new Map(), simplex }, run);
      if (outcome === 'gave up' || 'impacts' in outcome) return outcome;
      for (const statement of outcome.forcing) forcing.add(statement);
    }
    return { choices: new Map(), forcing };
  }

  /** Tries each witness of a demand, until one works or the failure has nothing to do with it. */
  #choose(demand: Demand, node: Node, run: Run): Outcome {
    const threats = this.#failures.threatsTo(demand, node.witnesses, run.accepted);
    const met = new Set<Failure>();
    const candidates = demand.witnesses(run.accepted);
    for (const witness of candidates) {
      const known = threats.find(({ choices }) => breaksAll(witness, choices.get(demand)!));
      if (known) {
        met.add(known);
        continue;
      }
      const witnesses = new Map(node.witnesses).set(demand, witness);
      const simplex = node.simplex.with(witness);
      this.#nodes += Math.floor(witness.length ** 2 / SQUARE_PER_NODE);
      const result = this.#explore({ ...node, witnesses, simplex }, run);
      if (result === 'gave up' || 'impacts' in result || !result.choices.has(demand)) return result;
      met.add(result);
      threats.push(result);
    }
    this.#deadEnds.set(demand, (this.#deadEnds.get(demand) ?? 0) + 1);
    return this.#failures.add(resolve(demand, met, candidates.reliedOn!));
  }

  #explore(node: Node, run: Run): Outcome {
    const { witnesses, simplex } = node;
    if (this.#nodes >= run.lastNode) return 'gave up';
    this.#nodes++;
    this.module.selectable.deadline.at('searching for impacts', this.#nodes);
    const defaults = [...simplex.values().keys()].filter((statement) =>
      run.accepted.has(statement),
    );
    const demands = [node.query, ...defaults.map((statement) => this.#demandOf(statement))];
    for (let row = brokenRow(demands, node); row; row = brokenRow(demands, node)) {
      const conflict = simplex.enforce(row);
      if (conflict) return this.#failures.add(failureOf(conflict));
    }
    const impacts = inLowestTerms(simplex.values());
    // A default of rank 0 has a witness that breaks nothing, so there is nothing to choose.
    const rankOf = (demand: Demand): number => this.module.rankOf(demand.statement!);
    const open = demands.filter((demand) => !witnesses.has(demand) && rankOf(demand) > 0);
    if (open.length > 0) {
      // The demand that has failed most often is the likeliest to fail again, and soon.
      const deadEnds = (demand: Demand): number => this.#deadEnds.get(demand) ?? 0;
      open.sort((a, b) => deadEnds(b) - deadEnds(a) || rankOf(b) - rankOf(a));
      return this.#choose(open[0]!, node, run);
    }
    const costs = [...witnesses.values()].map((witness) => costOf(witness, impacts));
    return { impacts, dear: 1n + costs.reduce((most, cost) => (cost > most ? cost : most)) };
  }

  #queryAt(step: number): Demand {
    const { antecedent, consequent } = this.module;
    const conjuncts = conjunctsOf(consequent);
    this.#queries[step] ??= new Demand(this.module, {
      antecedent: and(antecedent, conjuncts.slice(0, step)),
      witnessed: not(conjuncts[step]!),
      siblings: this.#defaultsAbout(antecedent),
    });
    return this.#queries[step];
  }

  #demandOf(statement: StatementIndex): Demand {
    if (!this.#demands.has(statement)) {
      const written = this.module.base.statements[statement]!;
      const antecedent = antecedentOf(written);
      const witnessed = consequentOf(written);
      const siblings = this.#defaultsAbout(antecedent);
      const terms = { antecedent, witnessed, siblings, statement };
      this.#demands.set(statement, new Demand(this.module, terms));
    }
    return this.#demands.get(statement)!;
  }

  #defaultsAbout(antecedent: Formula): Statements {
    return this.#byAntecedent.get(this.module.selectable.encoder.node(antecedent)) ?? [];
  }
}

/** An inequality that the node's point breaks. Rivals that are known are tried before the solver. */
function brokenRow(demands: readonly Demand[], { witnesses, simplex }: Node): Row | undefined {
  const impacts = simplex.values();
  for (const method of ['knownBelow', 'cheapest'] as const) {
    for (const demand of demands) {
      const less = witnesses.get(demand) ?? [];
      const bound = costOf(less, impacts) + demand.gap;
      // Every rival of a default breaks that default.
      const least = demand.statement === undefined ? 0n : impacts.get(demand.statement)!;
      const more = least < bound ? demand.rivals[method](impacts, bound) : undefined;
      if (more) return { more, less, gap: demand.gap, demand };
    }
  }
  return undefined;
}

function inLowestTerms(impacts: Costs<StatementIndex>): Costs<StatementIndex> {
  const divisor = [...impacts.values()].reduce(greatestCommonDivisor, 0n);
  return divisor <= 1n
    ? impacts
    : new Map([...impacts].map(([s, impact]) => [s, impact / divisor]));
}
