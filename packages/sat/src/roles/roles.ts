import type { Deadline } from '@klm/common';
import type { Formula } from '@klm/syntax';
import { isRestriction, literalOf } from '@klm/syntax/internal';
import type { Engine } from '../backend.js';
import type { Literal } from '../solver.js';
import type { Background, Objection } from '../subsets/background.js';
import type { Members } from '../subsets/members.js';
import { Claims } from './claims.js';
import { Finder, type Found } from './finder.js';
import { Interpretation } from './individual.js';
import { Lessons } from './lessons.js';
import { Successors, type Claimant, type Watcher } from './successors.js';

/** Whether some individual can satisfy some formulas. */
type Possibility<Id> =
  | {
      readonly isPossible: true;
      /** The classes of one that does. */
      readonly classes: readonly string[];
      /** Only a watched check has it. */
      readonly witness: Witness | undefined;
    }
  | {
      readonly isPossible: false;
      /** The statements that rule it out of the individual itself. They may repeat. */
      readonly own: Members<Id>;
      /** Those, with the strict statements that rule out its successors. */
      core(): Members<Id>;
    };

/** What is kept from one check to the next. */
interface Memory {
  readonly claims: Claims;
  readonly finder: Finder;
  readonly lessons: Lessons;
  /** Under all the strict statements. */
  readonly whole: Successors;
  /** The size past which old queries have left too much behind. */
  readonly room: number;
  isForgotten?: true;
  /** Under the strict statements that the latest other check had. */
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

/** The clauses and variables that checks may add to those of the statements. */
const SLACK = 2_000_000;

/**
 * The theory of roles: ALC with role hierarchies and transitive roles. A statement goes by its place.
 * Strict ones bind every individual, and the others only the individual in question.
 */
export class Roles<Id extends number> implements Background<Id> {
  readonly #strict: Set<number>;
  #memory: Memory | undefined;
  #isBusy = false;

  constructor(
    private readonly formulas: readonly Formula[],
    strict: Iterable<Id>,
    private readonly engine: Engine,
  ) {
    this.#strict = new Set(strict);
  }

  governs(atom: string): boolean {
    return isRestriction(atom);
  }

  binds(statement: Id): boolean {
    return this.#strict.has(statement);
  }

  /** Makes some more statements strict. */
  bind(statements: Members<Id>, deadline: Deadline): void {
    this.#with(deadline, ({ whole }) => {
      for (const statement of statements) this.#strict.add(statement);
      whole.bind(statements, deadline);
    });
  }

  /**
   * Whether an individual can satisfy some formulas and the active statements.
   *
   * @param options - `strict` lists the strict statements that count, if not all do. They must be active.
   */
  check(
    formulas: readonly Formula[],
    isActive: (statement: Id) => boolean,
    deadline: Deadline,
    options: { readonly strict?: Members<Id>; readonly isWatched?: boolean } = {},
  ): Possibility<Id> {
    return this.#with(deadline, (memory) => {
      const { lessons } = memory;
      const successors = options.strict ? this.#under(options.strict, memory) : memory.whole;
      const watcher = options.isWatched ? new Witness(memory) : undefined;
      const found = search(memory, successors, { formulas, isActive, watcher }, deadline);
      if (found.outcome === 'satisfiable') {
        const classes = memory.claims.classesIn(found.changes);
        return { isPossible: true, classes, witness: watcher?.found() };
      }
      const own = found.core.filter((group) => !lessons.isLesson(group)) as Id[];
      return { isPossible: false, own, core: () => lessons.statementsOf(found.core) as Id[] };
    });
  }

  /** The values of some atoms for one individual that satisfies formulas and the active statements. There must be one. */
  individual(
    formulas: readonly Formula[],
    isActive: (statement: Id) => boolean,
    atoms: readonly string[],
    deadline: Deadline,
  ): Map<string, boolean> {
    return this.#with(deadline, (memory) => {
      const { claims, whole } = memory;
      const found = search(memory, whole, { formulas, isActive }, deadline);
      if (found.outcome !== 'satisfiable')
        throw new Error('The solver contradicted an earlier answer.');
      const model = new Interpretation(
        claims,
        claims.hierarchy,
        (one) => whole.linksOf(one, deadline),
        deadline,
      );
      return new Map(atoms.map((atom) => [atom, model.holds(found, atom)]));
    });
  }

  objections(
    facts: ReadonlyMap<string, boolean>,
    strict: Members<Id>,
    deadline: Deadline,
  ): Objection<Id>[] {
    return this.#with(deadline, (memory) => {
      const { claims, lessons } = memory;
      const atoms = new Map<Literal, string>();
      for (const [atom, value] of facts)
        atoms.set(claims.literal(literalOf(atom, value), deadline), atom);
      const made = [...atoms.keys()];
      const isSome = (claim: Literal): boolean => claims.claimOf(claim)!.quantifier === 'some';
      const claimant: Claimant = {
        somes: made.filter(isSome),
        onlys: made.filter((claim) => !isSome(claim) && !claims.repair.home.holds(claim)),
        makes: (silent) => atoms.has(silent),
      };
      if (claimant.somes.length === 0) return [];
      return this.#under(strict, memory)
        .against(claimant, deadline)
        .map((reason) => ({
          atoms: reason.claims.map((claim) => atoms.get(claim)!),
          members: lessons.statementsOf(reason.groups) as Id[],
        }));
    });
  }

  /** Frees the solver, and forgets what was learnt. */
  dispose(): void {
    if (!this.#memory) return;
    this.#memory.finder.dispose();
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
      const { claims, finder, lessons } = memory;
      const members = new Set<number>(strict);
      const isActive = lessons.within((statement) => members.has(statement));
      memory.part = {
        strict,
        successors: new Successors(claims, finder, lessons, isActive, memory.whole),
      };
    }
    return memory.part.successors;
  }

  #load(deadline: Deadline): Memory {
    const claims = new Claims(this.formulas, deadline);
    const finder = new Finder(claims.repair, this.engine);
    const lessons = new Lessons(claims.repair, this.formulas.length);
    const isActive = (group: number): boolean => lessons.isLesson(group) || this.#strict.has(group);
    const whole = new Successors(claims, finder, lessons, isActive);
    return { claims, finder, lessons, whole, room: sizeOf(claims) + SLACK };
  }

  #with<T>(deadline: Deadline, work: (memory: Memory) => T): T {
    if (this.#isBusy) throw new Error('A reasoner cannot be used from its own progress callback.');
    if (this.#memory && sizeOf(this.#memory.claims) > this.#memory.room) this.dispose();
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
  readonly formulas: readonly Formula[];
  readonly isActive: (statement: Id) => boolean;
  readonly watcher?: Watcher | undefined;
}

/** Finds individuals, and learns from each whose successors cannot exist, until one's can or none is left. */
function search<Id extends number>(
  { claims, finder, lessons }: Memory,
  successors: Successors,
  { formulas, isActive, watcher }: Wanted<Id>,
  deadline: Deadline,
): Found {
  const literals = formulas.map((formula) => claims.literal(formula, deadline));
  const counts = (group: number): boolean =>
    lessons.isLesson(group) ? successors.isActive(group) : isActive(group as Id);
  for (;;) {
    const found = finder.find(literals, counts, deadline);
    if (found.outcome === 'unsatisfiable') return found;
    const reasons = successors.against(successors.claimant(found.changes), deadline, watcher);
    if (reasons.length === 0) return found;
    successors.learn(reasons);
  }
}

function sizeOf(claims: Claims): number {
  return claims.variables + claims.repair.clauses.length;
}
