import { scattered } from '@klm/common';
import type { Deadline } from '@klm/common';
import { indicesOf } from '@klm/ranking/internal';
import type { RankedBase, StatementIndex, Statements, Strictness } from '@klm/ranking/internal';
import { shrink, without } from '@klm/sat/internal';
import type { Formula, KnowledgeBase } from '@klm/syntax';
import { classesAmong, keyOf, Labels, literalOf } from '@klm/syntax/internal';
import { cite } from './citation.js';
import type { Citation } from './citation.js';

/** A named class of an ontology that can have no member. */
export interface EmptyClass {
  /** Tells it from the other findings of {@link check}. */
  readonly kind: 'empty-class';
  /** The class. */
  readonly name: string;
  /** Its label, if it has one that is not its name. */
  readonly label?: string;
  /** The problem, in a sentence. */
  readonly message: string;
  /** The statements of the conflict that mention the class, or all of them if none does. */
  readonly statements: readonly Citation[];
  /** A minimal set of statements that leaves it no member. */
  readonly conflict: readonly Citation[];
  /** The class that it inherits its emptiness from, if it has no reason of its own. */
  readonly cause?: string;
}

/** Only for so many conflicts is the earliest in the source looked for. Any other is found far sooner. */
const EARLIEST = 100;

/** Finds a minimal conflict for each impossible formula of an ontology, once. */
export class Conflicts {
  readonly #known = new Map<string, Statements | undefined>();
  readonly #coreOf: (formula: Formula) => Statements | undefined;
  #found = 0;

  constructor(
    private readonly base: RankedBase,
    readonly strictness: Strictness,
    private readonly deadline: Deadline,
  ) {
    this.#coreOf = strictness.cores(deadline);
  }

  of(formula: Formula): Statements | undefined {
    const key = keyOf(formula);
    if (!this.#known.has(key)) {
      const core = this.#coreOf(formula);
      this.#known.set(key, core && this.minimal(formula, core));
    }
    return this.#known.get(key);
  }

  /** A minimal conflict, given a core. It has none of the statements `barred`, as the core has none. */
  minimal(
    formula: Formula,
    core: Statements,
    barred: ReadonlySet<StatementIndex> = new Set(),
  ): Statements {
    const { base, strictness, deadline } = this;
    this.#found++;
    const module =
      this.#found > EARLIEST ? undefined : base.checker.moduleOf([formula], 'seeds', deadline);
    const pool = module?.statements.filter(
      (index) => base.ranks.of(index) === Infinity && !barred.has(index),
    );
    return strictness.minimal(formula, core, pool, deadline);
  }
}

interface Empty {
  readonly name: string;
  conflict: Statements;
  cause?: string | undefined;
}

const classOf = (name: string): Formula => literalOf(name, true);

/** Tells root unsatisfiable classes, which have a reason of their own, from derived ones (Kalyanpur et al. 2005). */
class Roots {
  readonly #mentioned = new Map<StatementIndex, ReadonlySet<string>>();

  constructor(
    private readonly base: RankedBase,
    private readonly conflicts: Conflicts,
    private readonly empties: ReadonlyMap<string, Empty>,
    private readonly deadline: Deadline,
  ) {}

  mentioning({ name, conflict }: Empty): Statements {
    return conflict.filter((statement) => this.#classesIn(statement).has(name));
  }

  /** A class inherits its emptiness if a smaller part of its conflict leaves another class empty. */
  settle(): void {
    const all = [...this.empties.values()].sort((a, b) => a.conflict.length - b.conflict.length);
    for (const empty of all) empty.cause = this.#causeOf(empty.name, empty.conflict);
    let roots = all.filter(({ cause }) => cause === undefined);
    let derived = without(all, roots);
    // A derived class may have a reason of its own too, which shows once the known causes are mended.
    const mended = new Set<StatementIndex>();
    while (roots.length > 0 && derived.length > 0) {
      for (const statement of roots.flatMap((empty) => this.mentioning(empty)))
        mended.add(statement);
      const stillEmpty = this.#withReasonsBesides(derived, mended);
      roots = stillEmpty.filter(({ cause }) => cause === undefined);
      derived = without(stillEmpty, roots);
    }
  }

  /** Those that are empty without some statements. One that then has its own reason takes that. */
  #withReasonsBesides(derived: readonly Empty[], mended: ReadonlySet<StatementIndex>): Empty[] {
    const { base, conflicts, deadline } = this;
    const rest = indicesOf(base.statements).filter(
      (index) => base.ranks.of(index) === Infinity && !mended.has(index),
    );
    const coreOf = conflicts.strictness.among(rest, deadline);
    const cores = derived.map((empty) => coreOf(classOf(empty.name)));
    return derived.filter((empty, at) => {
      const core = cores[at];
      if (!core) return false;
      const conflict = conflicts.minimal(classOf(empty.name), core, mended);
      if (this.#causeOf(empty.name, conflict) === undefined)
        Object.assign(empty, { conflict, cause: undefined });
      return true;
    });
  }

  #causeOf(name: string, conflict: Statements): string | undefined {
    const { strictness } = this.conflicts;
    const names = new Set(conflict.flatMap((statement) => [...this.#classesIn(statement)]));
    const others = [...names].flatMap((other) =>
      other === name ? [] : (this.empties.get(other) ?? []),
    );
    // The smallest conflict is likely to be that of the first cause.
    others.sort((a, b) => a.conflict.length - b.conflict.length);
    const coreOf = strictness.among(conflict, this.deadline);
    return others.find((other) => {
      const formula = classOf(other.name);
      const core = coreOf(formula);
      if (!core) return false;
      if (core.length < conflict.length) return true;
      return shrink(strictness.rulingOut(formula, this.deadline), core).length < conflict.length;
    })?.name;
  }

  #classesIn(statement: StatementIndex): ReadonlySet<string> {
    if (!this.#mentioned.has(statement)) {
      const classes = this.conflicts.strictness.roles.classesIn(statement);
      this.#mentioned.set(statement, new Set(classes));
    }
    return this.#mentioned.get(statement)!;
  }
}

/** Those with a reason of their own first, and then the others, the nearest to their cause first. */
export function emptyClasses(
  { atoms, phrases }: KnowledgeBase,
  base: RankedBase,
  conflicts: Conflicts,
  deadline: Deadline,
): EmptyClass[] {
  const classes = classesAmong(atoms);
  // An individual answers for each class that it is in, which helps most in no particular order.
  scattered(classes).forEach((name, done) => {
    deadline.at('finding empty classes', done, classes.length);
    conflicts.of(classOf(name));
  });
  const empties = new Map<string, Empty>();
  for (const name of classes) {
    const conflict = conflicts.of(classOf(name));
    if (conflict) empties.set(name, { name, conflict });
  }
  const roots = new Roots(base, conflicts, empties, deadline);
  roots.settle();

  const labels = new Labels(phrases);
  const called = (name: string): string =>
    labels.of(name) ? `${labels.write(name)} (${name})` : name;
  const distance = ({ cause, conflict }: Empty): number =>
    cause === undefined ? 0 : conflict.length;
  return [...empties.values()]
    .sort((a, b) => distance(a) - distance(b))
    .map((empty) => {
      const { name, conflict, cause } = empty;
      const label = labels.of(name);
      const mentioning = roots.mentioning(empty);
      const because = cause === undefined ? '' : `, because ${called(cause)} can have none`;
      return {
        kind: 'empty-class',
        name,
        ...(label !== undefined && { label }),
        message: `The class ${called(name)} can have no member${because}.`,
        statements: cite(base.statements, mentioning.length > 0 ? mentioning : conflict),
        conflict: cite(base.statements, conflict),
        ...(cause !== undefined && { cause }),
      };
    });
}
