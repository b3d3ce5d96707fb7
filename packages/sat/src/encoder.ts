import type { Formula } from '@klm/syntax';
import { fold, type Deadline } from '@klm/syntax/internal';
import type { Literal } from './solver.js';

export type Clause = readonly Literal[];

/** The literal for `true`. Constants are folded away, so it is only ever a whole formula. */
export const TRUE = 1;

export interface Gate {
  readonly kind: 'and' | 'xor';
  readonly inputs: readonly Literal[];
}

/** A shorter premise is copied into one clause per conjunct of the conclusion; a longer is named. */
const MAX_COPIED = 4;

const byVariable = (a: Literal, b: Literal): number => Math.abs(a) - Math.abs(b);
const bitOf = (literal: Literal): number => (literal > 0 ? 1 : 2);
const keyOf = ({ kind, inputs }: Gate): string => inputs.join(kind === 'and' ? '&' : '^');

/**
 * Turns formulas into clauses of linear size (Plaisted–Greenbaum). Equal subformulas share one
 * variable, and a variable's defining clauses are emitted only in the direction that is needed.
 */
export class Encoder {
  readonly atoms = new Map<string, Literal>();
  /** What each variable stands for: an atom's name, a gate, or nothing. */
  readonly meanings: (string | Gate | undefined)[] = [undefined, undefined];
  readonly #gates = new Map<string, Literal>();
  /** By variable: which of its two literals have their defining clauses, as two bits. */
  readonly #defined = [0, 0];
  /** The literals defined since a `temporarily` began. */
  #journal: Literal[] | undefined;

  constructor(
    private readonly emit: (clause: Clause) => void,
    public deadline: Deadline,
  ) {
    emit([TRUE]);
  }

  get variables(): number {
    return this.meanings.length - 1;
  }

  fresh(meaning?: string | Gate): Literal {
    this.#defined.push(0);
    this.meanings.push(meaning);
    return this.variables;
  }

  /** The literal that stands for a formula. It means nothing to a solver until it is defined. */
  node(formula: Formula): Literal {
    return fold(formula, this.#combine);
  }

  /** A literal that implies the formula, and can be true in any world where the formula is. */
  literal(formula: Formula): Literal {
    return this.define(this.node(formula));
  }

  isDefined(literal: Literal): boolean {
    return (this.#defined[Math.abs(literal)]! & bitOf(literal)) !== 0;
  }

  /** Emits the clauses by which `root` implies what it stands for. */
  define(root: Literal): Literal {
    if (!this.gateOf(root)) return root;
    for (const open = [root]; open.length > 0;) {
      const literal = open.pop()!;
      const gate = this.gateOf(literal);
      if (!gate || this.isDefined(literal)) continue;
      this.#defined[Math.abs(literal)]! |= bitOf(literal);
      this.#journal?.push(literal);
      for (const consequence of this.#expand(literal, gate)) {
        this.deadline.tick();
        this.emit([-literal].concat(consequence));
        for (const input of consequence) open.push(input);
      }
    }
    return root;
  }

  /** Clauses that say `premise => conclusion` of two nodes, flat wherever that stays linear. */
  implication(premise: Literal, conclusion: Literal): Clause[] {
    if (premise === -TRUE || conclusion === TRUE) return [];
    const head = this.#disjuncts(-premise);
    const gate = conclusion > 0 ? this.gateOf(conclusion) : undefined;
    const split = gate?.kind === 'and' && head.length <= MAX_COPIED;
    return (split ? gate.inputs : [conclusion]).map((conjunct) => {
      const clause = head.concat(this.#disjuncts(conjunct));
      for (const literal of clause) this.define(literal);
      return clause;
    });
  }

  /** The nodes of a formula's two sides. Anything but an implication has the premise `true`. */
  sides(formula: Formula): [premise: Literal, conclusion: Literal] {
    return formula.kind === 'implies'
      ? [this.node(formula.premise), this.node(formula.conclusion)]
      : [TRUE, this.node(formula)];
  }

  /** Clauses that say a formula. */
  clauses(formula: Formula): Clause[] {
    return this.implication(...this.sides(formula));
  }

  and(operands: readonly Literal[]): Literal {
    // Sorted by variable, so that repeats and opposites lie side by side.
    const inputs: Literal[] = [];
    let last = TRUE;
    for (const operand of operands.toSorted(byVariable)) {
      if (operand === -last) return -TRUE;
      if (operand !== last) inputs.push(operand);
      last = operand;
    }
    // A copy, like the result of concat, has no spare room, which matters with millions of them.
    return inputs.length < 2
      ? (inputs[0] ?? TRUE)
      : this.#gate({ kind: 'and', inputs: inputs.slice() });
  }

  or(operands: readonly Literal[]): Literal {
    return -this.and(operands.map((operand) => -operand));
  }

  gateOf(literal: Literal): Gate | undefined {
    const meaning = this.meanings[Math.abs(literal)];
    return typeof meaning === 'object' ? meaning : undefined;
  }

  /** Runs `work`, then forgets all that it encoded, so that its variables are used again. */
  temporarily<T>(work: () => T): T {
    const size = this.meanings.length;
    const journal: Literal[] = [];
    this.#journal = journal;
    try {
      return work();
    } finally {
      this.#journal = undefined;
      for (const literal of journal) this.#defined[Math.abs(literal)]! &= ~bitOf(literal);
      this.#defined.length = size;
      for (const meaning of this.meanings.splice(size)) {
        if (typeof meaning === 'string') this.atoms.delete(meaning);
        else if (meaning) this.#gates.delete(keyOf(meaning));
      }
    }
  }

  readonly #combine = (formula: Formula, parts: Literal[]): Literal => {
    this.deadline.tick();
    switch (formula.kind) {
      case 'constant':
        return formula.value ? TRUE : -TRUE;
      case 'atom':
        return this.atoms.get(formula.name) ?? this.#atom(formula.name);
      case 'not':
        return -parts[0]!;
      case 'and':
        return this.and(parts);
      case 'or':
        return this.or(parts);
      case 'implies':
        return -this.and([parts[0]!, -parts[1]!]);
      case 'xor':
        return parts.reduce((a, b) => this.#xor(a, b));
      case 'iff':
        return parts.reduce((a, b) => -this.#xor(a, b));
    }
  };

  #atom(name: string): Literal {
    const variable = this.fresh(name);
    this.atoms.set(name, variable);
    return variable;
  }

  #xor(a: Literal, b: Literal): Literal {
    this.deadline.tick();
    const sign = Math.sign(a * b);
    const [low, high] = [Math.min(Math.abs(a), Math.abs(b)), Math.max(Math.abs(a), Math.abs(b))];
    if (low === high) return sign * -TRUE;
    return sign * (low === TRUE ? -high : this.#gate({ kind: 'xor', inputs: [low, high] }));
  }

  #gate(gate: Gate): Literal {
    const key = keyOf(gate);
    const known = this.#gates.get(key);
    if (known !== undefined) return known;
    const variable = this.fresh(gate);
    this.#gates.set(key, variable);
    return variable;
  }

  /** The clauses that follow from a gate's literal. */
  #expand(literal: Literal, { kind, inputs }: Gate): Clause[] {
    if (kind === 'and') return literal > 0 ? inputs.map((i) => [i]) : [inputs.map((i) => -i)];
    const [a, b] = [inputs[0]!, Math.sign(literal) * inputs[1]!];
    return [
      [a, b],
      [-a, -b],
    ];
  }

  #disjuncts(literal: Literal): Literal[] {
    if (literal === -TRUE) return [];
    const gate = literal < 0 ? this.gateOf(literal) : undefined;
    return gate?.kind === 'and' ? gate.inputs.map((input) => -input) : [literal];
  }
}
