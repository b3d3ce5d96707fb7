import type { Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import { SparseSolver } from '@klm/sat/internal';
import type { Engine, Found, Members } from '@klm/sat/internal';
import type { Axiom, Concept, Restriction } from '@klm/syntax/internal';
import { Abstraction } from './abstraction.js';
import { Interpretation } from './interpretation.js';
import { Lemmas } from './lemmas.js';
import { Successors } from './successors.js';
import type { Predecessor, Watcher } from './successors.js';

/** Whether some individual can satisfy some concepts. */
export type Possibility<Id> =
  | {
      readonly isPossible: true;
      /** The classes of one that does. */
      readonly classes: readonly string[];
      /** Only a watched check has it. */
      readonly witness: Witness | undefined;
    }
  | {
      readonly isPossible: false;
      /** The axioms that rule it out of the individual itself. They may repeat. */
      readonly own: Members<Id>;
      /** Those, with the strict axioms that rule out its successors. */
      core(): Members<Id>;
    };

export interface CheckOptions<Id> {
  /** The strict axioms that count, if not all do. They must be active. */
  readonly strict?: Members<Id>;
  /** Whether an individual that is found comes with a witness. */
  readonly isWatched?: boolean;
}

/** What is kept from one check to the next. */
interface Memory {
  readonly abstraction: Abstraction;
  readonly solver: SparseSolver;
  readonly lemmas: Lemmas;
  /** Under all the strict axioms. */
  readonly whole: Successors;
  /** The size past which old queries have left too much behind. */
  readonly room: number;
  isForgotten?: true;
  /** Under the strict axioms that the latest other check had. */
  part?: { readonly strict: Members<number>; readonly successors: Successors };
}

/** Says whether an individual that was found will still do, whatever has become strict since. */
export class Witness implements Watcher {
  #hasChanged = false;

  constructor(private readonly memory: { readonly isForgotten?: true }) {}

  get stillHolds(): boolean {
    return !this.#hasChanged && !this.memory.isForgotten;
  }

  onChange(): void {
    this.#hasChanged = true;
  }

  /** What changed during the search has been taken into account. */
  found(): this {
    this.#hasChanged = false;
    return this;
  }
}

/** The clauses and variables that checks may add to those of the axioms. */
const SLACK = 2_000_000;

/**
 * A tableau for SH, which is ALC with role hierarchies and transitive roles. A SAT solver does the work
 * within each individual. An axiom goes by its place. Strict ones bind every individual, and the others only
 * the individual in question.
 */
export class Tableau<Id extends number> {
  readonly #strict: Set<number>;
  #memory: Memory | undefined;
  #isBusy = false;

  constructor(
    private readonly axioms: readonly Axiom[],
    strict: Iterable<Id>,
    private readonly engine: Engine,
  ) {
    this.#strict = new Set(strict);
  }

  binds(axiom: Id): boolean {
    return this.#strict.has(axiom);
  }

  /** Makes some more axioms strict. */
  bind(axioms: Members<Id>, deadline: Deadline): void {
    this.#with(deadline, ({ whole }) => {
      for (const axiom of axioms) this.#strict.add(axiom);
      whole.bind(axioms, deadline);
    });
  }

  /**
   * Whether an individual can satisfy some concepts and the active axioms.
   */
  check(
    concepts: readonly Concept[],
    isActive: (axiom: Id) => boolean,
    deadline: Deadline,
    options: CheckOptions<Id> = {},
  ): Possibility<Id> {
    return this.#with(deadline, (memory) => {
      const { lemmas } = memory;
      const successors = options.strict ? this.#under(options.strict, memory) : memory.whole;
      const watcher = options.isWatched ? new Witness(memory) : undefined;
      const found = search(memory, successors, { concepts, isActive, watcher }, deadline);
      if (found.outcome === 'satisfiable') {
        const classes = memory.abstraction.classesIn(found.changes);
        return { isPossible: true, classes, witness: watcher?.found() };
      }
      const own = found.core.filter((group) => !lemmas.isLemma(group)) as Id[];
      return { isPossible: false, own, core: () => lemmas.axiomsOf(found.core) as Id[] };
    });
  }

  /** Which of some concepts hold of one individual that satisfies others and the active axioms. There must be one. */
  individual(
    concepts: readonly Concept[],
    isActive: (axiom: Id) => boolean,
    asked: readonly Concept[],
    deadline: Deadline,
  ): boolean[] {
    return this.#with(deadline, (memory) => {
      const { abstraction, whole } = memory;
      const found = search(memory, whole, { concepts, isActive }, deadline);
      if (found.outcome !== 'satisfiable')
        throw new Error('The solver contradicted an earlier answer.');
      const model = new Interpretation(
        abstraction,
        abstraction.hierarchy,
        (one) => whole.linksOf(one, deadline),
        deadline,
      );
      return asked.map((concept) => model.satisfies(found, concept));
    });
  }

  /** The sets of restrictions, among some that one individual has or lacks, for which no successors exist. */
  clashes(
    facts: ReadonlyMap<Restriction, boolean>,
    strict: Members<Id>,
    deadline: Deadline,
  ): { restrictions: Restriction[]; axioms: Id[] }[] {
    return this.#with(deadline, (memory) => {
      const { abstraction, solver, lemmas } = memory;
      const asserted = new Map<Literal, Restriction>();
      for (const [restriction, holds] of facts) {
        const concept: Concept = holds ? restriction : { kind: 'not', operand: restriction };
        asserted.set(abstraction.literal(concept, deadline), restriction);
      }
      const made = [...asserted.keys()];
      const isSome = (literal: Literal): boolean =>
        abstraction.restrictionOf(literal)!.kind === 'some';
      const predecessor: Predecessor = {
        existentials: made.filter(isSome),
        universals: made.filter((literal) => !isSome(literal) && !solver.holdsInReference(literal)),
        keeps: (absorbed) => asserted.has(absorbed),
      };
      if (predecessor.existentials.length === 0) return [];
      return this.#under(strict, memory)
        .against(predecessor, deadline)
        .map((reason) => ({
          restrictions: reason.restrictions.map((literal) => asserted.get(literal)!),
          axioms: lemmas.axiomsOf(reason.groups) as Id[],
        }));
    });
  }

  /** Frees the solver, and forgets what was learnt. */
  dispose(): void {
    if (!this.#memory) return;
    this.#memory.solver.dispose();
    this.#memory.isForgotten = true;
    this.#memory = undefined;
  }

  #under(strict: Members<Id>, memory: Memory): Successors {
    if (strict.length === this.#strict.size) return memory.whole;
    const latest = memory.part?.strict;
    const isSame =
      latest?.length === strict.length &&
      (latest === strict || strict.every((one, at) => one === latest[at]));
    if (!memory.part || !isSame) {
      const { abstraction, solver, lemmas } = memory;
      const members = new Set<number>(strict);
      const isActive = lemmas.within((axiom) => members.has(axiom));
      memory.part = {
        strict,
        successors: new Successors(abstraction, solver, lemmas, isActive, memory.whole),
      };
    }
    return memory.part.successors;
  }

  #load(deadline: Deadline): Memory {
    const solver = new SparseSolver(this.engine);
    const abstraction = new Abstraction(this.axioms, solver, deadline);
    const lemmas = new Lemmas(solver, this.axioms.length);
    const isActive = (group: number): boolean => lemmas.isLemma(group) || this.#strict.has(group);
    const whole = new Successors(abstraction, solver, lemmas, isActive);
    return { abstraction, solver, lemmas, whole, room: sizeOf({ abstraction, solver }) + SLACK };
  }

  #with<T>(deadline: Deadline, work: (memory: Memory) => T): T {
    if (this.#isBusy) throw new Error('A reasoner cannot be used from its own progress callback.');
    if (this.#memory && sizeOf(this.#memory) > this.#memory.room) this.dispose();
    this.#isBusy = true;
    try {
      this.#memory ??= this.#load(deadline);
      return work(this.#memory);
    } catch (error) {
      // Successors that were still being checked must not be taken to exist.
      this.dispose();
      throw error;
    } finally {
      this.#isBusy = false;
    }
  }
}

interface Wanted<Id> {
  readonly concepts: readonly Concept[];
  readonly isActive: (axiom: Id) => boolean;
  readonly watcher?: Watcher | undefined;
}

/** Finds individuals, and learns from each whose successors cannot exist, until one's can or none is left. */
function search<Id extends number>(
  { abstraction, solver, lemmas }: Memory,
  successors: Successors,
  { concepts, isActive, watcher }: Wanted<Id>,
  deadline: Deadline,
): Found {
  const literals = concepts.map((concept) => abstraction.literal(concept, deadline));
  const counts = (group: number): boolean =>
    lemmas.isLemma(group) ? successors.isActive(group) : isActive(group as Id);
  for (;;) {
    const found = solver.solve(literals, counts, deadline);
    if (found.outcome === 'unsatisfiable') return found;
    const reasons = successors.against(successors.predecessor(found.changes), deadline, watcher);
    if (reasons.length === 0) return found;
    successors.learn(reasons);
  }
}

function sizeOf({ abstraction, solver }: Pick<Memory, 'abstraction' | 'solver'>): number {
  return abstraction.variables + solver.clauses.length;
}
