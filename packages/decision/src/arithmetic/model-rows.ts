// What a model says of the numbers, as rows. Each choice is replaced by the option that the model takes.
import { combined, isConstant, linearOf, negated, Rational, shifted, ZERO } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import { Relevancy } from '@klm/sat/internal';
import type { Holds } from '@klm/sat/internal';
import { compareCuts } from '../domains/cut.js';
import type { BoundAtom, Bounds, Slack } from './bounds.js';
import type { Because, Coordinates, Form, Item, Row } from './coordinates.js';
import { nodesIn, TABLE } from './quantity.js';
import type { Choice, Node, Option, Quantity, Signs } from './quantity.js';
import type { Supports } from './supports.js';

/**
 * A quantity as it is in the model. A row needs only one of the two reasons, and the fewer literals that
 * has, the more models its clause refuses.
 */
interface Resolved {
  readonly form: Form;
  /** Why the quantity is at most the form, and why at least. */
  readonly atMost: Because;
  readonly atLeast: Because;
  /** The choices among constants in it, which those reasons leave out. */
  readonly picks: Quantity;
}

/** The highest bound of a slack that must be reached, and the lowest that must not. */
interface Reach {
  reached?: BoundAtom;
  missed?: BoundAtom;
}

const because = (literals: readonly Literal[], others: readonly Because[]): Because => ({
  literals,
  others,
});

function exactly(
  form: Form,
  literals: readonly Literal[],
  operands: readonly Resolved[],
): Resolved {
  const both = because(
    literals,
    operands.flatMap(({ atMost, atLeast }) => [atMost, atLeast]),
  );
  return { form, atMost: both, atLeast: both, picks: ZERO };
}

/** A minimum is at most each of its options whichever is taken, and any choice is at most its highest constant. */
function chosen({ end, range }: Choice, { gate, value }: Option, inner: Resolved): Resolved {
  const isAt = (bound: Rational | undefined): boolean =>
    isConstant(value) && bound?.equals(value.constant) === true;
  return {
    form: inner.form,
    picks: inner.picks,
    atMost: end === 'min' || isAt(range.high) ? inner.atMost : because([gate], [inner.atMost]),
    atLeast: end === 'max' || isAt(range.low) ? inner.atLeast : because([gate], [inner.atLeast]),
  };
}

const isTable = (node: Node): boolean => node.kind === 'choice' && node.options.length >= TABLE;

export class ModelRows {
  readonly #relevancy: Relevancy;
  readonly #reaches = new Map<Slack, Reach>();
  readonly #resolved = new Map<Node, Resolved>();
  readonly #rows: Row[] = [];
  /** Whether the rows rest on a table. */
  hasTable = false;

  /** @param hidesTables - Whether each table is taken for any number in its range, whichever row was chosen. */
  constructor(
    supports: Supports,
    bounds: Bounds,
    private readonly coordinates: Coordinates,
    private readonly holds: Holds,
    private readonly hidesTables = false,
  ) {
    this.#relevancy = new Relevancy(supports, holds, (literal) => {
      const atom = bounds.atoms.get(Math.abs(literal));
      if (atom) this.#note(atom, literal > 0);
    });
  }

  /** The rows under which the model keeps some clauses. */
  of(clauses: readonly (readonly Literal[])[]): Row[] {
    for (const clause of clauses) this.#relevancy.requireOne(clause);
    // Resolving one slack may add others, which this loop then comes to.
    const forms = new Map<Slack, Resolved>();
    for (const slack of this.#reaches.keys()) forms.set(slack, this.#quantity(slack.form));
    for (const [slack, { form, atMost, atLeast, picks }] of forms) {
      const { reached, missed } = this.#reaches.get(slack)!;
      const beyond = ({ number }: BoundAtom): Form => shifted(form, number.negated());
      if (reached)
        this.#add(beyond(reached), reached.isPast, because([reached.literal], [atMost]), picks);
      if (missed)
        this.#add(
          negated(beyond(missed)),
          !missed.isPast,
          because([-missed.literal], [atLeast]),
          negated(picks),
        );
    }
    return this.#rows;
  }

  #add(form: Form, isStrict: boolean, reason: Because, picks: Quantity = ZERO): void {
    this.#rows.push({ form, isStrict, because: reason, items: this.#itemsOf(picks) });
  }

  /** The picks that keep a quantity from being higher. */
  #itemsOf({ terms }: Quantity): Item[] {
    const items = terms.map(([node, factor]) => {
      const { gate, value } = this.#optionOf(node as Choice);
      const best = factor.sign > 0 ? node.range.high! : node.range.low!;
      return { literal: gate, gain: best.minus(value.constant).times(factor) };
    });
    return items.filter(({ gain }) => gain.sign > 0);
  }

  /** The same, with its picks among its reasons. */
  #withPicks({ form, atMost, atLeast, picks }: Resolved): Resolved {
    const gatesOf = (quantity: Quantity): Literal[] =>
      this.#itemsOf(quantity).map(({ literal }) => literal);
    return {
      form,
      atMost: because(gatesOf(picks), [atMost]),
      atLeast: because(gatesOf(negated(picks)), [atLeast]),
      picks: ZERO,
    };
  }

  #note(atom: BoundAtom, isReached: boolean): void {
    const reach = this.#reaches.get(atom.slack) ?? {};
    this.#reaches.set(atom.slack, reach);
    const { reached = atom, missed = atom } = reach;
    if (isReached && compareCuts(atom, reached) >= 0) reach.reached = atom;
    if (!isReached && compareCuts(atom, missed) <= 0) reach.missed = atom;
  }

  /** Amounts may rest on each other in a chain of any length, so this keeps a stack of its own. */
  #quantity(quantity: Quantity): Resolved {
    const unresolved = (quantities: readonly Quantity[]): Node[] =>
      nodesIn(quantities).filter((node) => !this.#resolved.has(node));
    const stack = unresolved([quantity]);
    for (let node = stack.at(-1); node; node = stack.at(-1)) {
      const waiting = unresolved(this.#operandsOf(node));
      for (const one of waiting) stack.push(one);
      if (waiting.length > 0) continue;
      stack.pop();
      if (!this.#resolved.has(node)) this.#resolved.set(node, this.#node(node));
    }
    return this.#combined(quantity);
  }

  #operandsOf(node: Node): readonly Quantity[] {
    if (node.kind === 'unknown' || this.#isHidden(node)) return [];
    return node.kind === 'choice' ? [this.#optionOf(node).value] : node.operands;
  }

  #isHidden(node: Node): boolean {
    return this.hidesTables && isTable(node);
  }

  #optionOf({ options }: Choice): Option {
    return options.find(({ gate }) => this.holds(gate))!;
  }

  #combined({ terms, constant }: Quantity): Resolved {
    const parts = terms.map(([node, factor]) => [this.#resolved.get(node)!, factor] as const);
    const reasons = (sign: number): Because =>
      because(
        [],
        parts.map(([part, factor]) => (factor.sign === sign ? part.atMost : part.atLeast)),
      );
    const form = combined(
      parts.map(([part, factor]) => [part.form, factor] as const),
      constant,
    );
    const picks = combined(parts.map(([part, factor]) => [part.picks, factor] as const));
    return { form, atMost: reasons(1), atLeast: reasons(-1), picks };
  }

  #node(node: Node): Resolved {
    if (node.kind === 'unknown') return exactly(linearOf(node.coordinate), [], []);
    this.hasTable ||= isTable(node);
    if (this.#isHidden(node)) return exactly(this.coordinates.opaque(node), [], []);
    const inner = this.#operandsOf(node).map((operand) => this.#combined(operand));
    if (node.kind === 'choice') {
      const option = this.#optionOf(node);
      this.#relevancy.requireOne([option.gate]);
      return node.isFlat
        ? { ...inner[0]!, picks: linearOf(node) }
        : chosen(node, option, inner[0]!);
    }
    const operands = inner.map((operand) => this.#withPicks(operand));
    const [a, b] = operands as [Resolved, Resolved];
    if (node.kind === 'floor') return { ...a, form: this.coordinates.floor(a.form) };
    const form = this.coordinates[node.kind](a.form, b.form, node.line);
    const isLinear =
      node.kind !== 'years' &&
      (isConstant(b.form) || (node.kind === 'product' && isConstant(a.form)));
    if (isLinear) return exactly(form, [], operands);
    const signs = node.signs.map((gates) => this.#signOf(gates));
    const sign = signs.reduce((product, one) => product * one.sign, 1);
    const zero = exactly(
      ZERO,
      signs.flatMap(({ literals }) => literals),
      operands,
    );
    if (node.kind === 'years')
      this.#add(sign < 0 ? negated(shifted(form, Rational.ONE)) : form, false, zero.atMost);
    else if (sign === 0) return zero;
    else this.#add(sign < 0 ? negated(form) : form, true, zero.atMost);
    return exactly(form, [], operands);
  }

  #signOf(gates: Signs): { sign: number; literals: Literal[] } {
    const holding = gates.find(this.holds);
    const literals = holding === undefined ? gates.map((gate) => -gate) : [holding];
    for (const literal of literals) this.#relevancy.requireOne([literal]);
    if (holding === undefined) return { sign: 0, literals };
    return { sign: holding === gates[0] ? 1 : -1, literals };
  }
}
