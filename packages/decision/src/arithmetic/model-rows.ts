// What a model says of the numbers, as rows. Each choice is replaced by the option that the model takes.
import type { Literal } from '@klm/sat';
import { combined, linearOf, negated, shifted } from '@klm/syntax/internal/numbers';
import { Rational } from '@klm/syntax/internal/numbers';
import { compareCuts } from '../types/cut.js';
import type { Bounds, Ladder, Rung } from './bounds.js';
import type { Because, Coordinates, Form, Row } from './coordinates.js';
import { Needs, type Supports } from './needs.js';
import { ZERO, type Node, type Quantity, type Signs } from './quantity.js';

/** A quantity as it is in the model, and why. */
interface Resolved extends Because {
  readonly form: Form;
}

/** The highest rung of a ladder that must be reached, and the lowest that must not. */
interface Reach {
  reached?: Rung;
  missed?: Rung;
}

export class ModelRows {
  readonly #needs: Needs;
  readonly #reaches = new Map<Ladder, Reach>();
  readonly #resolved = new Map<Node, Resolved>();
  readonly #rows: Row[] = [];

  constructor(
    supports: Supports,
    bounds: Bounds,
    private readonly coordinates: Coordinates,
    holds: (literal: Literal) => boolean,
  ) {
    this.#needs = new Needs(supports, bounds.rungs, holds, (rung, is) => this.#note(rung, is));
  }

  /** The rows under which the model keeps some clauses. */
  of(clauses: readonly (readonly Literal[])[]): Row[] {
    for (const clause of clauses) this.#needs.oneOf(clause);
    // Resolving one ladder may add others, which this loop then comes to.
    const forms = new Map<Ladder, Resolved>();
    for (const ladder of this.#reaches.keys()) forms.set(ladder, this.#quantity(ladder.form));
    for (const [ladder, resolved] of forms) {
      const { reached, missed } = this.#reaches.get(ladder)!;
      const beyond = ({ number }: Rung): Form => shifted(resolved.form, number.negated());
      if (reached) this.#add(beyond(reached), reached.isPast, [reached.literal], [resolved]);
      if (missed) this.#add(negated(beyond(missed)), !missed.isPast, [-missed.literal], [resolved]);
    }
    return this.#rows;
  }

  #add(form: Form, isStrict: boolean, literals: Literal[], others: readonly Because[]): void {
    this.#rows.push({ form, isStrict, because: { literals, others } });
  }

  #note(rung: Rung, isReached: boolean): void {
    const reach = this.#reaches.get(rung.ladder) ?? {};
    this.#reaches.set(rung.ladder, reach);
    const { reached = rung, missed = rung } = reach;
    if (isReached && compareCuts(rung, reached) >= 0) reach.reached = rung;
    if (!isReached && compareCuts(rung, missed) <= 0) reach.missed = rung;
  }

  /** Amounts may rest on each other in a chain of any length, so this keeps a stack of its own. */
  #quantity(quantity: Quantity): Resolved {
    const unresolved = (quantities: readonly Quantity[]): Node[] =>
      quantities
        .flatMap(({ terms }) => terms.map(([node]) => node))
        .filter((node) => !this.#resolved.has(node));
    const stack = unresolved([quantity]);
    for (let node = stack.at(-1); node; node = stack.at(-1)) {
      const { literals, operands } = this.#partsOf(node);
      const waiting = unresolved(operands);
      for (const one of waiting) stack.push(one);
      if (waiting.length > 0) continue;
      stack.pop();
      if (this.#resolved.has(node)) continue;
      const others = operands.map((operand) => this.#combined(operand));
      this.#resolved.set(node, { form: this.#formOf(node, others, literals), literals, others });
    }
    return this.#combined(quantity);
  }

  #partsOf(node: Node): { literals: Literal[]; operands: readonly Quantity[] } {
    if (node.kind === 'unknown') return { literals: [], operands: [] };
    if (node.kind !== 'choice') return { literals: [], operands: node.operands };
    const { gate, value } = node.options.find((option) => this.#needs.holds(option.gate))!;
    return { literals: [this.#needs.oneOf([gate])], operands: [value] };
  }

  #combined({ terms, constant }: Quantity): Resolved {
    const others = terms.map(([node]) => this.#resolved.get(node)!);
    const form = combined(
      others.map((one, at) => [one.form, terms[at]![1]] as const),
      constant,
    );
    return { form, literals: [], others };
  }

  /** @param literals - Takes any further literals on which the form rests. */
  #formOf(node: Node, operands: readonly Resolved[], literals: Literal[]): Form {
    const [a, b] = operands.map(({ form }) => form) as [Form, Form];
    if (node.kind === 'unknown') return linearOf(node.coordinate);
    if (node.kind === 'choice') return a;
    if (node.kind === 'floor') return this.coordinates.floor(a);
    const form = this.coordinates[node.kind](a, b, node.line);
    const isCurved =
      node.kind === 'quotient' ? b.terms.length > 0 : a.terms.length * b.terms.length > 0;
    if (!isCurved && node.kind !== 'years') return form;
    const reasons: Literal[] = [];
    const sign = node.signs.reduce((product, signs) => product * this.#signOf(signs, reasons), 1);
    if (node.kind === 'years') {
      this.#add(
        sign < 0 ? shifted(negated(form), Rational.ONE.negated()) : form,
        false,
        reasons,
        operands,
      );
      return form;
    }
    if (sign !== 0) this.#add(sign < 0 ? negated(form) : form, true, reasons, operands);
    else literals.push(...reasons);
    return sign === 0 ? ZERO : form;
  }

  #signOf(signs: Signs, reasons: Literal[]): number {
    const holding = signs.find(this.#needs.holds);
    const needed = holding === undefined ? signs.map((gate) => -gate) : [holding];
    for (const literal of needed) reasons.push(this.#needs.oneOf([literal]));
    if (holding === undefined) return 0;
    return holding === signs[0] ? 1 : -1;
  }
}
