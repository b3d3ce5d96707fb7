import { Deadline, setOwn } from '@klm/common';
import { not } from '@klm/syntax';
import type {
  Budget,
  Caveat,
  ClosureName,
  Formula,
  FormulaSource,
  KnowledgeBase,
  Statement,
  World,
} from '@klm/syntax';
import { atomsOf, defaultFor } from '@klm/syntax/internal';
import type { FormulaReader } from '@klm/syntax/internal';
import type { Literals } from '../checks/checker.js';
import { follows } from '../closures/follows.js';
import { rulesOf } from '../closures/table.js';
import type { QueryOptions } from '../closures/table.js';
import type { RankedBase } from '../ranked-base.js';
import { conclude } from './conclusions.js';

/**
 * What some facts say of a formula. It `holds` if it typically follows from them, `fails` if its
 * negation does, and is `open` if neither does. Of `impossible` facts, nothing else is said.
 */
export type Verdict = 'holds' | 'fails' | 'open' | 'impossible';

/** Options for a situation. The budget covers ranking the facts; later calls take their own. */
export interface SituationOptions extends QueryOptions<ClosureName> {
  /** Accepts atoms that the base lacks. By default they are errors, since they may be mistyped. */
  readonly allowUnknownAtoms?: boolean | undefined;
}

/** Some facts put to a base. It holds no resource, and works for as long as its reasoner does. */
export interface Situation {
  /** The conjunction of the facts. */
  readonly facts: Formula;
  /** The closure that decides what follows. */
  readonly closure: ClosureName;
  /** Whether the facts can all hold. If not, there are no conclusions. */
  readonly possible: boolean;
  /** The atoms of the facts that the base lacks. They have verdicts, but are no conclusions. */
  readonly unknownAtoms: readonly string[];
  /** Present if the base is only part of an OWL file. */
  readonly caveat?: Caveat | undefined;
  /** What the facts say of a formula. */
  verdict(formula: FormulaSource, budget?: Budget): Verdict;
  /** Each atom of the base that holds or fails, in the base's order. Those left out are open. */
  conclusions(budget?: Budget): World;
  /** The conclusions' atoms that the facts and the infinite rank give, with no other default. */
  certain(budget?: Budget): string[];
}

/** `Object.fromEntries` takes a tenth of a small case's time. */
function worldOf(literals: Literals): World {
  const world: Record<string, boolean> = {};
  for (const [atom, value] of literals) setOwn(world, atom, value);
  return world;
}

/** The reasoner that a situation belongs to. */
interface Owner {
  readonly caveat: Caveat | undefined;
  readonly base: KnowledgeBase;
  open(): RankedBase;
  has(atom: string): boolean;
}

export class BaseSituation implements Situation {
  readonly possible: boolean;
  readonly unknownAtoms: readonly string[];
  readonly caveat: Caveat | undefined;
  readonly #reasoner: Owner;
  readonly #reader: FormulaReader;
  readonly #rank: number;
  #conclusions: Literals | undefined;

  constructor(
    reasoner: Owner,
    reader: FormulaReader,
    readonly facts: Formula,
    readonly closure: ClosureName,
    deadline: Deadline,
  ) {
    this.#reasoner = reasoner;
    this.#reader = reader;
    this.caveat = reasoner.caveat;
    this.#rank = reasoner.open().rankOf(facts, deadline);
    this.possible = this.#rank < Infinity;
    const atoms = reader.allowsUnknown ? [...atomsOf([facts])] : [];
    this.unknownAtoms = atoms.filter((atom) => !reasoner.has(atom));
  }

  // These four are bound, so that they work behind a Proxy. `bindMethods` costs too much for each case.

  readonly verdict = (source: FormulaSource, budget?: Budget): Verdict => {
    const deadline = new Deadline(budget);
    deadline.at('answering');
    return this.#verdict(this.#reader.formula(source, deadline), deadline);
  };

  readonly conclusions = (budget?: Budget): World => {
    return worldOf(this.#concluded(new Deadline(budget)));
  };

  readonly certain = (budget?: Budget): string[] => {
    const deadline = new Deadline(budget);
    const atoms = [...this.#concluded(deadline).keys()];
    if (atoms.length === 0) return [];
    const { checker, ranks } = this.#reasoner.open();
    return [
      ...checker.entailed(this.facts, (one) => ranks.of(one) === Infinity, atoms, deadline).keys(),
    ];
  };

  /** The query whose answer is the verdict on a formula: about its negation, if it fails. */
  readonly queryFor = (
    source: FormulaSource,
    deadline: Deadline,
  ): { reasoner: Owner; query: Statement } => {
    const formula = this.#reader.formula(source, deadline);
    const negation = formula.kind === 'not' ? formula.operand : not(formula);
    const consequent = this.#verdict(formula, deadline) === 'fails' ? negation : formula;
    return { reasoner: this.#reasoner, query: defaultFor(this.facts, consequent) };
  };

  #verdict(formula: Formula, deadline: Deadline): Verdict {
    const base = this.#reasoner.open();
    if (!this.possible) return 'impossible';
    const rules = rulesOf(this.closure);
    if (follows(base, rules, [this.facts, formula], deadline)) return 'holds';
    return follows(base, rules, [this.facts, not(formula)], deadline) ? 'fails' : 'open';
  }

  #concluded(deadline: Deadline): Literals {
    const base = this.#reasoner.open();
    if (!this.possible) return new Map();
    const { atoms } = this.#reasoner.base;
    const given = { facts: this.facts, rank: this.#rank };
    this.#conclusions ??= conclude(base, rulesOf(this.closure), given, atoms, deadline);
    return this.#conclusions;
  }
}
