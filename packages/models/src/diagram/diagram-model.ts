import { bindMethods, checkOptions, Deadline, firstWhere, misuse } from '@klm/common';
import { and, not } from '@klm/syntax';
import type { Budget, Formula, KnowledgeBase, QuerySource, World } from '@klm/syntax';
import { antecedentOf, consequentOf, toQuery } from '@klm/syntax/internal';
import { caseOf, checkBuilt, checkRank, valuesOf } from '../model.js';
import type { DiagramModel, RowOptions, TypicalRows } from '../model.js';
import type { Order } from '../order.js';
import { Algebra, TABLES } from './algebra.js';
import { orderAtoms } from './atom-order.js';
import { countOf, sharesOf, type Share } from './counts.js';
import { cumulativeDiagrams } from './cumulative.js';
import { FALSE, TRUE, type Node, type Nodes } from './nodes.js';
import { pricedDiagrams } from './priced.js';
import { pathsOf, worldsOf } from './rows.js';

type Worlds = Generator<World, void, undefined>;

/** A set of worlds in a store of its own, which later calls on the model leave alone. */
interface WorldSet {
  readonly nodes: Nodes;
  readonly root: Node;
}

function copyOf(
  { nodes, root }: WorldSet,
  deadline: Deadline,
  isKept: (level: number) => boolean = () => true,
): WorldSet {
  const own = new Algebra(deadline);
  return { nodes: own.nodes, root: own.project(nodes, root, isKept) };
}

export class SharedDiagrams implements DiagramModel {
  readonly representation = 'diagram';
  readonly height: number;
  readonly complete: boolean;
  readonly nodes: number;
  /** The atoms by level, and the other way round. */
  readonly #atoms: readonly string[];
  readonly #levels: ReadonlyMap<string, number>;
  readonly #order: Order;
  /** By rank: the worlds of that rank and all below, and their share. The last has every possible world. */
  readonly #upTo: readonly Node[];
  readonly #shares: readonly Share[];
  #algebra: Algebra | undefined;
  #isBusy = false;

  constructor(
    readonly base: KnowledgeBase,
    order: Order,
    deadline: Deadline,
  ) {
    bindMethods(this);
    this.#order = order;
    const layers = order.layers(deadline);
    deadline.at('building the diagram');
    this.#atoms = [...new Set([...orderAtoms(layers, deadline), ...base.atoms])];
    this.#levels = new Map(this.#atoms.map((atom, level) => [atom, level]));
    const algebra = new Algebra(deadline);
    this.#algebra = algebra;
    const levelOf = (atom: string): number => this.#levels.get(atom)!;
    const priced = order.isRational
      ? undefined
      : pricedDiagrams(algebra, order.pricing(deadline), levelOf);
    this.#upTo = priced?.upTo ?? cumulativeDiagrams(algebra, layers, levelOf);
    deadline.at('counting');
    this.#shares = sharesOf(algebra.nodes, this.#upTo, deadline);
    this.height = priced?.height ?? this.#upTo.length;
    this.complete = this.height === this.#upTo.length;
    this.nodes = algebra.nodes.size;
  }

  count(rank: number | null): bigint {
    checkRank(rank, this.height);
    this.#open();
    const atoms = this.#atoms.length;
    const upTo = (last: number): bigint => (last < 0 ? 0n : countOf(this.#shares[last]!, atoms));
    if (rank === null) return (1n << BigInt(atoms)) - upTo(this.#upTo.length - 1);
    return upTo(rank) - upTo(rank - 1);
  }

  rows(rank: number | null, options: RowOptions = {}): Worlds {
    checkRank(rank, this.height);
    const deadline = new Deadline(options);
    deadline.at('listing');
    const upTo = rank === null ? TRUE : this.#upTo[rank]!;
    const below = this.#upTo[(rank ?? this.#upTo.length) - 1] ?? FALSE;
    return this.#using(deadline, (algebra) => {
      const root = algebra.apply(TABLES.without, upTo, below);
      return this.#rowsOf({ nodes: algebra.nodes, root }, options, deadline);
    });
  }

  worlds(rank: number | null): Worlds {
    return this.#expand(this.rows(rank));
  }

  rankOfWorld(world: World, budget: Budget = {}): number | null {
    checkOptions(budget);
    const values = valuesOf(world, this.#atoms);
    const { level, low, high } = this.#open().nodes;
    const rank = this.#lowest((root) => {
      let node = root;
      while (node > TRUE) node = values[level[node]!] ? high[node]! : low[node]!;
      return node === TRUE;
    });
    checkBuilt(rank, this.height);
    return rank;
  }

  entails(source: QuerySource, budget?: Budget): boolean {
    const deadline = new Deadline(budget);
    deadline.at('answering');
    const query = toQuery(source, deadline);
    const antecedent = antecedentOf(query);
    return this.#using(deadline, (algebra) => {
      const supposed = this.#compile(algebra, antecedent);
      const rank = this.#lowest((root) => algebra.meet(root, supposed));
      if (rank === null) return true;
      if (rank === this.height) return this.#order.entails(query, deadline);
      const refuting = this.#compile(algebra, and(antecedent, not(consequentOf(query))));
      return !algebra.meet(this.#upTo[rank]!, refuting);
    });
  }

  mostTypical(source: Formula | QuerySource, budget?: Budget): TypicalRows {
    const deadline = new Deadline(budget);
    deadline.at('answering');
    const formula = caseOf(source, deadline);
    const atoms = this.#atoms.length;
    return this.#using(deadline, (algebra) => {
      const { nodes } = algebra;
      const supposed = algebra.project(nodes, this.#compile(algebra, formula), (at) => at < atoms);
      const rank = this.#lowest((root) => algebra.meet(root, supposed));
      checkBuilt(rank, this.height);
      const root = rank === null ? FALSE : algebra.apply(TABLES.and, this.#upTo[rank]!, supposed);
      const set = copyOf({ nodes, root }, deadline);
      const rows = (options: RowOptions = {}): Worlds =>
        this.#rowsOf(set, options, new Deadline(options));
      const count = countOf(sharesOf(set.nodes, [set.root], deadline)[0]!, atoms);
      return { rank, count, rows, worlds: () => this.#expand(rows()) };
    });
  }

  dispose(): void {
    this.#order.release();
    this.#algebra = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #open(): Algebra {
    if (!this.#algebra) throw new Error('This model has been disposed.');
    return this.#algebra;
  }

  /** Runs `work`, and leaves the model as it was. */
  #using<T>(deadline: Deadline, work: (algebra: Algebra) => T): T {
    const algebra = this.#open();
    if (this.#isBusy) throw new Error('A model cannot be used from its own progress callback.');
    this.#isBusy = true;
    algebra.deadline = deadline;
    try {
      return algebra.nodes.temporarily(() => work(algebra));
    } finally {
      this.#isBusy = false;
    }
  }

  /** Atoms that the base lacks come after all of its own. */
  #compile(algebra: Algebra, formula: Formula): Node {
    const added = new Map<string, number>();
    return algebra.compile(formula, (atom) => {
      const level = this.#levels.get(atom) ?? added.get(atom) ?? this.#levels.size + added.size;
      if (level >= this.#levels.size) added.set(atom, level);
      return level;
    });
  }

  /** The lowest rank whose diagram passes a test. The diagrams only gain worlds, so it bisects. */
  #lowest(passes: (root: Node) => boolean): number | null {
    const rank = firstWhere(0, this.#upTo.length, (at) => passes(this.#upTo[at]!));
    return rank < this.#upTo.length ? rank : null;
  }

  #rowsOf(set: WorldSet, { atoms = this.base.atoms }: RowOptions, deadline: Deadline): Worlds {
    if (!Array.isArray(atoms)) throw misuse('atoms', 'an array of names', atoms);
    const columns = atoms.map((atom: string) => {
      const level = this.#levels.get(atom);
      if (level === undefined) throw new RangeError(`The base has no atom ${String(atom)}.`);
      return { atom, level };
    });
    const kept = new Set(columns.map(({ level }) => level));
    const { nodes, root } = copyOf(set, deadline, (level) => kept.has(level));
    function* rows(): Worlds {
      for (const path of pathsOf(nodes, root)) {
        const fixed = columns.filter(({ level }) => path.has(level));
        yield Object.fromEntries(fixed.map(({ atom, level }) => [atom, path.get(level)!]));
      }
    }
    return rows();
  }

  *#expand(rows: Worlds): Worlds {
    for (const row of rows) yield* worldsOf(row, this.base.atoms);
  }
}
