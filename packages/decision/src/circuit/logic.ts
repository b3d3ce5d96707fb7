// Gates over one solver. A gate is a literal, equal gates are one, and constants are folded away.
import { Deadline } from '@klm/common';
import type { Backend, Literal } from '@klm/sat';
import { Encoder, gateOf, TheorySolver } from '@klm/sat/internal';
import type { Checked, Clause, Connectives, Model, Refutation } from '@klm/sat/internal';
import type { Formula } from '@klm/syntax';
import { fold } from '@klm/syntax/internal';
import { Arithmetic } from '../arithmetic/arithmetic.js';
import type { Doubt } from '../arithmetic/arithmetic.js';
import type { BoundAtom } from '../arithmetic/bounds.js';
import type { Point } from '../arithmetic/relaxation.js';
import type { Wiring } from '../arithmetic/wiring.js';
import { FALSE, TRUE } from './constants.js';
import { NotSettled } from './unsettled.js';

/** After so many assignments with no example, a search gives up. */
const MAX_DOUBTS = 16;

/** A real case: a model, with the numbers that its bound atoms rest on. */
export interface Solution {
  readonly model: Model;
  readonly numbers: Point | undefined;
}

export class Logic implements Wiring {
  readonly encoder: Encoder;
  /** The clauses that every case must keep. */
  readonly required: Clause[] = [];
  readonly #solver: TheorySolver<Point, Doubt>;
  #arithmetic: Arithmetic | undefined;

  constructor(
    backend: Backend,
    public deadline: Deadline,
  ) {
    this.#solver = new TheorySolver(backend);
    // A gate must not be left half defined, so the encoder has no budget of its own.
    this.encoder = new Encoder((clause) => this.#solver.addClause(clause), new Deadline());
  }

  /** Runs some work on a new solver, and frees that. */
  static during<Result>(
    backend: Backend,
    deadline: Deadline,
    work: (logic: Logic) => Result,
  ): Result {
    const logic = new Logic(backend, deadline);
    try {
      return work(logic);
    } finally {
      logic.dispose();
    }
  }

  /** Numbers, and the theory that models then answer to. A rule set with no sums never asks for it. */
  get arithmetic(): Arithmetic {
    if (!this.#arithmetic) {
      this.#arithmetic = new Arithmetic(this);
      this.#solver.theory = this.#arithmetic;
    }
    return this.#arithmetic;
  }

  /** Runs some work, in all of which the theory looks at about so many assignments, and then gives up. */
  briefly<Result>(patience: number, work: () => Result): Result {
    const arithmetic = this.#arithmetic;
    if (!arithmetic) return work();
    arithmetic.patience = patience;
    try {
      return work();
    } finally {
      arithmetic.patience = Infinity;
    }
  }

  boundAtomOf(variable: number): BoundAtom | undefined {
    return this.#arithmetic?.bounds.atoms.get(variable);
  }

  /** A new variable, which the solver tries with this value first. */
  fresh(value = false): Literal {
    const variable = this.encoder.fresh();
    // Some solvers ignore a hint about a variable that no clause has.
    this.#solver.addClause([variable, -variable]);
    this.#solver.prefer(value ? variable : -variable);
    return variable;
  }

  and(gates: readonly Literal[]): Literal {
    this.deadline.tick(gates.length);
    return this.encoder.and([...gates]);
  }

  or(gates: readonly Literal[]): Literal {
    return -this.and(gates.map((gate) => -gate));
  }

  differ(a: Literal, b: Literal): Literal {
    return this.or([this.and([a, -b]), this.and([-a, b])]);
  }

  choose(condition: Literal, ifTrue: Literal, ifFalse: Literal): Literal {
    return this.or([this.and([condition, ifTrue]), this.and([-condition, ifFalse])]);
  }

  atLeastTwo(gates: readonly Literal[]): Literal {
    let one = FALSE;
    const pairs: Literal[] = [];
    for (const gate of gates) {
      pairs.push(this.and([one, gate]));
      one = this.or([one, gate]);
    }
    return this.or(pairs);
  }

  formula(formula: Formula, atom: (name: string) => Literal): Literal {
    const gates: Connectives = {
      atom,
      and: (inputs) => this.and(inputs),
      xor: (a, b) => this.differ(a, b),
    };
    return fold<Literal>(formula, (node, parts) => gateOf(node, parts, gates));
  }

  /** Requires for good that one of some gates holds. */
  addClause(gates: readonly Literal[]): void {
    this.addLemma(gates);
    this.required.push(gates);
    this.#arithmetic?.require(gates);
  }

  /** Tells the solver of a clause that every case keeps anyway. */
  addLemma(gates: readonly Literal[]): void {
    this.#solver.addClause(gates.map((gate) => this.encoder.define(gate)));
  }

  /** Makes every model give a gate its true value, whichever way it is used. */
  expose(gate: Literal): void {
    this.encoder.define(gate);
    this.encoder.define(-gate);
  }

  /** Whether some gates may hold together. "No" is a proof. With sums, "yes" may have no real case. */
  mayHold(gates: readonly Literal[]): boolean {
    return !this.#solver.refutes(this.#assume(gates), this.deadline);
  }

  /** The same, with some gates that cannot hold together, or an assignment that may be no real case. */
  refute(gates: readonly Literal[]): Refutation {
    return this.#solver.refute(this.#assume(gates), this.encoder.variables, this.deadline);
  }

  /** A real case in which they hold, if there is one. Throws {@link NotSettled} if it cannot tell. */
  find(gates: readonly Literal[], maxDoubts = MAX_DOUBTS): Solution | undefined {
    let checked = this.#check(gates);
    if (checked.outcome === 'unsatisfiable') return undefined;
    if (checked.outcome === 'satisfiable')
      return { model: checked.model, numbers: checked.witness };
    const { curve } = checked.doubt;
    // Assignments are set aside for this search alone, since one may have a case that was not found.
    const guard = this.fresh();
    for (let doubts = 1; doubts < maxDoubts && checked.outcome === 'unknown'; doubts++) {
      this.addLemma([-guard, ...checked.doubt.literals.map((literal) => -literal)]);
      checked = this.#check([guard, ...gates]);
    }
    if (checked.outcome !== 'satisfiable') throw new NotSettled(curve);
    return { model: checked.model, numbers: checked.witness };
  }

  /** The items whose gates each may hold. */
  sometimes<Item>(items: readonly Item[], gateOf: (item: Item) => Literal): Item[] {
    const literals = this.#assume(items.map(gateOf));

    const open = [...new Set(literals)].filter((literal) => Math.abs(literal) !== TRUE);
    const possible = this.#solver.unrefutedAmong(open, () => this.fresh(), this.deadline);
    return items.filter((_, at) => literals[at] === TRUE || possible.has(literals[at]!));
  }

  /** The items whose gates hold in every model. There must be a model. */
  always<Item>(items: readonly Item[], gateOf: (item: Item) => Literal): Item[] {
    const failing = new Set(this.sometimes(items, (item) => -gateOf(item)));
    return items.filter((item) => !failing.has(item));
  }

  dispose(): void {
    this.#solver.dispose();
  }

  #assume(gates: readonly Literal[]): Literal[] {
    return gates.map((gate) => this.encoder.define(gate));
  }

  #check(gates: readonly Literal[]): Checked<Point, Doubt> {
    return this.#solver.check(this.#assume(gates), this.encoder.variables, this.deadline);
  }
}
