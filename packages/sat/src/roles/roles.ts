import type { Formula } from '@klm/syntax';
import { literalOf, type Deadline } from '@klm/syntax/internal';
import { isRestriction } from '@klm/syntax/internal/ontology';
import type { Engine } from '../backend.js';
import type { Literal } from '../solver.js';
import type { Background, Objection } from '../subsets/background.js';
import type { Members } from '../subsets/members.js';
import { Claims } from './claims.js';
import { Finder } from './finder.js';
import { Lessons } from './lessons.js';
import { Successors, type Claimant } from './successors.js';

/** Whether some individual can satisfy some formulas. */
export type Possibility<Id> =
  | {
      readonly isPossible: true;
      /** For a watched check: whether the same individual will do, whatever has become strict since. */
      stillHolds(): boolean;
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
  /** Under the strict statements that the latest other check had. */
  part?: { readonly strict: Members<number>; readonly successors: Successors };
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
      const { claims, finder, lessons } = memory;
      const successors = options.strict ? this.#under(options.strict, memory) : memory.whole;
      const literals = formulas.map((formula) => claims.literal(formula, deadline));
      const counts = (group: number): boolean =>
        lessons.isLesson(group) ? successors.isActive(group) : isActive(group as Id);
      let hasChanged = false;
      const onChange = (): void => {
        hasChanged = true;
      };
      const watcher = options.isWatched ? { onChange } : undefined;
      for (;;) {
        const found = finder.find(literals, counts, deadline);
        if (found.outcome === 'unsatisfiable') {
          const own = found.core.filter((group) => !lessons.isLesson(group)) as Id[];
          return { isPossible: false, own, core: () => lessons.statementsOf(found.core) as Id[] };
        }
        const reasons = successors.against(successors.claimant(found.changes), deadline, watcher);
        if (reasons.length === 0) break;
        successors.learn(reasons);
      }
      hasChanged = false;
      return { isPossible: true, stillHolds: () => !hasChanged && this.#memory === memory };
    });
  }

  objections(facts: ReadonlyMap<string, boolean>, strict: Members<Id>, deadline: Deadline): Objection<Id>[] {
    return this.#with(deadline, (memory) => {
      const { claims, lessons } = memory;
      const atoms = new Map<Literal, string>();
      for (const [atom, value] of facts) atoms.set(claims.literal(literalOf(atom, value), deadline), atom);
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
    this.#memory?.finder.dispose();
    this.#memory = undefined;
  }

  #under(strict: Members<Id>, memory: Memory): Successors {
    if (strict.length === this.#strict.size) return memory.whole;
    const latest = memory.part?.strict;
    const isSame = latest?.length === strict.length && (latest === strict || strict.every((one, at) => one === latest[at]));
    if (!memory.part || !isSame) {
      const { claims, finder, lessons } = memory;
      const members = new Set<number>(strict);
      const isActive = lessons.within((statement) => members.has(statement));
      memory.part = { strict, successors: new Successors(claims, finder, lessons, isActive) };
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

function sizeOf(claims: Claims): number {
  return claims.variables + claims.repair.clauses.length;
}
