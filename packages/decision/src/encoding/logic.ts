// Gates over one solver. A gate is a literal, equal gates are one, and constants are folded away.
import { Deadline } from '@klm/common';
import type { Backend, Literal, Solver } from '@klm/sat';
import { Encoder, gateOf, possibleAmong, satisfiable, TheorySolver } from '@klm/sat/internal';
import type { Connectives } from '@klm/sat/internal';
import type { Formula } from '@klm/syntax';
import { fold } from '@klm/syntax/internal';
import { Arithmetic } from '../arithmetic/arithmetic.js';
import type { Wiring } from '../arithmetic/wiring.js';
import { NotSettled } from '../unsettled.js';
import { FALSE, TRUE } from './constants.js';

/** After so many models with no example, a search gives up. */
const MAX_DOUBTS = 16;

export class Logic implements Wiring {
  readonly encoder: Encoder;
  #solver: Required<Solver>;
  #arithmetic: Arithmetic | undefined;

  constructor(
    backend: Backend,
    public deadline: Deadline,
  ) {
    this.#solver = backend.create();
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
      this.#solver = new TheorySolver(this.#solver, this.#arithmetic);
    }
    return this.#arithmetic;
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
  admits(gates: readonly Literal[]): boolean {
    const assumptions = gates.map((gate) => this.encoder.define(gate));
    return satisfiable(this.#solver, assumptions, this.deadline);
  }

  /** Whether they hold in some real case, which can then be read. Throws {@link NotSettled} if it cannot tell. */
  finds(gates: readonly Literal[], maxDoubts = MAX_DOUBTS): boolean {
    if (!this.admits(gates)) return false;
    const first = this.#arithmetic?.realise();
    if (!first) return true;
    // Those models are set aside for this search alone, since one may have a case that was not found.
    const guard = this.fresh();
    let doubt: typeof first | undefined = first;
    for (let doubts = 1; doubts < maxDoubts; doubts++) {
      this.addLemma([-guard, ...doubt.literals.map((literal) => -literal)]);
      if (!this.admits([guard, ...gates])) break;
      doubt = this.arithmetic.realise();
      if (!doubt) return true;
    }
    throw new NotSettled(first.curve);
  }

  /** The items whose gates each may hold. */
  sometimes<Item>(items: readonly Item[], gateOf: (item: Item) => Literal): Item[] {
    const literals = items.map((item) => this.encoder.define(gateOf(item)));
    // The theory vouches only for what a model was asked for, so each gate needs a model of its own.
    if (this.#arithmetic)
      return items.filter((_, at) => literals[at] !== FALSE && this.admits([literals[at]!]));
    const open = [...new Set(literals)].filter((literal) => Math.abs(literal) !== TRUE);
    const possible = possibleAmong(open, {
      solver: this.#solver,
      fresh: () => this.fresh(),
      admits: (guard) => this.admits([guard]),
    });
    return items.filter((_, at) => literals[at] === TRUE || possible.has(literals[at]!));
  }

  /** The items whose gates hold in every model. There must be a model. */
  always<Item>(items: readonly Item[], gateOf: (item: Item) => Literal): Item[] {
    const failing = new Set(this.sometimes(items, (item) => -gateOf(item)));
    return items.filter((item) => !failing.has(item));
  }

  /** The value of a variable from `fresh`, straight after `admits` said yes. */
  holds(variable: Literal): boolean {
    return this.#solver.value(variable);
  }

  /** Some of the gates that cannot hold together, straight after `admits` said no. */
  failed(): Set<Literal> {
    return new Set(this.#solver.failedAssumptions());
  }

  dispose(): void {
    this.#solver.dispose();
  }
}
