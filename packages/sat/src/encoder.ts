import type { Deadline } from '@klm/common';
import type { Formula } from '@klm/syntax';
import { fold } from '@klm/syntax/internal';
import type { Atom, Connective } from '@klm/syntax/internal';
import { gateOf, negate, TRUE } from './connectives.js';
import type { Connectives } from './connectives.js';
import { Gates } from './gates.js';
import { IntList } from './int-list.js';
import type { Literal } from './solver.js';

export type Clause = readonly Literal[];

/** A shorter premise is copied into one clause per conjunct of the conclusion; a longer is named. */
const MAX_COPIED = 4;

const bitOf = (literal: Literal): number => (literal > 0 ? 1 : 2);

/**
 * Turns formulas into clauses of linear size (Plaisted–Greenbaum). Equal subformulas share one
 * variable, and a variable's defining clauses are emitted only in the direction that is needed.
 */
export class Encoder {
  readonly atoms = new Map<string, Literal>();
  readonly gates = new Gates();
  /** By variable: which of its two literals have their defining clauses, as two bits. */
  readonly #defined = new IntList();
  /** By gate: the variable that names its other direction, or 0. */
  readonly #otherRails = new IntList();
  /** The gates that have a name, and wait for their clauses. */
  readonly #open = new IntList();
  /** The literals defined, and the atoms added, since a `temporarily` began. */
  #journal: { readonly literals: Literal[]; readonly atoms: string[] } | undefined;

  /**
   * @param isDualRail - Whether a gate that is needed in both directions gets a variable for each. Both
   * can then be false, so a change to its inputs breaks no clause while nothing needs the gate.
   */
  constructor(
    private readonly emit: (clause: Clause) => void,
    public deadline: Deadline,
    private readonly isDualRail = false,
  ) {
    this.#addVariable();
    emit([this.fresh()]);
  }

  get variables(): number {
    return this.gates.variables;
  }

  fresh(): Literal {
    this.#addVariable();
    return this.gates.addPlain();
  }

  /** The literal that stands for a formula. It means nothing to a solver until it is defined. */
  node(formula: Formula): Literal {
    return fold(formula, this.combine);
  }

  /** The node of an atom, or of a connective over some nodes. */
  readonly combine = (node: Atom | Connective, parts: Literal[]): Literal => {
    this.deadline.tick();
    return gateOf(node, parts, this.#connectives);
  };

  /** A literal that implies the formula, and can be true in any world where the formula is. */
  literal(formula: Formula): Literal {
    return this.define(this.node(formula));
  }

  /** Whether a gate's own literal has its defining clauses. */
  isDefined(literal: Literal): boolean {
    return (this.#defined.items[Math.abs(literal)]! & bitOf(literal)) !== 0;
  }

  /** The variable that names a gate's other direction, or 0. */
  otherRailOf(gate: number): number {
    return this.#otherRails.items[gate]!;
  }

  /** A literal that implies what a node stands for. Its clauses are emitted, if they are new. */
  define(node: Literal): Literal {
    const open = this.#open;
    open.length = 0;
    const root = this.#name(node);
    while (open.length > 0) {
      open.length--;
      const gate = open.items[open.length]!;
      const name = this.#name(gate);
      const inputs = this.gates.inputsOf(gate);
      this.deadline.tick(inputs.length);
      if (this.gates.kindOf(gate) === 'xor') {
        const [a, b] = [inputs[0]!, Math.sign(gate) * inputs[1]!];
        this.emit([-name, this.#name(a), this.#name(b)]);
        this.emit([-name, this.#name(-a), this.#name(-b)]);
      } else if (gate > 0) for (const input of inputs) this.emit([-name, this.#name(input)]);
      else {
        const clause = [-name];
        for (const input of inputs) clause.push(this.#name(-input));
        this.emit(clause);
      }
    }
    return root;
  }

  /** Clauses that say `premise => conclusion` of two nodes, flat wherever that stays linear. */
  implication(premise: Literal, conclusion: Literal): Clause[] {
    if (premise === -TRUE || conclusion === TRUE) return [];
    const head = this.#disjuncts(-premise);
    const conjuncts = head.length <= MAX_COPIED ? this.conjuncts(conclusion) : [conclusion];
    return conjuncts.map((conjunct) =>
      head.concat(this.#disjuncts(conjunct)).map((node) => this.define(node)),
    );
  }

  /** The operands of a node that is a conjunction, or else the node alone. */
  conjuncts(node: Literal): Literal[] {
    const isConjunction = node > 0 && this.gates.kindOf(node) === 'and';
    return isConjunction ? this.gates.inputsOf(node) : [node];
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

  /** The node of a conjunction. It takes the list over, and changes it. */
  and(operands: Literal[]): Literal {
    // Repeats and opposites then lie side by side.
    operands.sort((a, b) => Math.abs(a) - Math.abs(b));
    let size = 0;
    let last = TRUE;
    for (const operand of operands) {
      if (operand === -last) return -TRUE;
      if (operand === last) continue;
      operands[size] = operand;
      size++;
      last = operand;
    }
    if (size < 2) return last;
    if (size < operands.length) operands.length = size;
    return this.#gate('and', operands);
  }

  /** Runs `work`, then forgets all that it encoded, so that its variables are used again. */
  temporarily<T>(work: () => T): T {
    const { variables } = this;
    const journal = { literals: [] as Literal[], atoms: [] as string[] };
    this.#journal = journal;
    try {
      return work();
    } finally {
      this.#journal = undefined;
      for (const node of journal.literals) {
        if (this.isDefined(node)) this.#defined.items[Math.abs(node)]! &= ~bitOf(node);
        else this.#otherRails.items[Math.abs(node)] = 0;
      }
      for (const atom of journal.atoms) this.atoms.delete(atom);
      this.#defined.length = variables + 1;
      this.#otherRails.length = variables + 1;
      this.gates.truncate(variables);
    }
  }

  readonly #connectives: Connectives = {
    atom: (name) => this.atoms.get(name) ?? this.#atom(name),
    and: (inputs) => this.and(inputs),
    xor: (a, b) => this.#xor(a, b),
  };

  /** The literal for a node in a clause. A gate that is new in this direction waits in `#open`. */
  #name(node: Literal): Literal {
    if (!this.gates.kindOf(node) || this.isDefined(node)) return node;
    const gate = Math.abs(node);
    if (this.#otherRails.items[gate] !== 0) return this.#otherRails.items[gate]!;
    this.#journal?.literals.push(node);
    this.#open.push(node);
    if (!this.isDualRail || !this.isDefined(-node)) {
      this.#defined.items[gate]! |= bitOf(node);
      return node;
    }
    const otherRail = this.fresh();
    this.#otherRails.items[gate] = otherRail;
    this.emit([-otherRail, node]);
    return otherRail;
  }

  #addVariable(): void {
    this.#defined.push(0);
    this.#otherRails.push(0);
  }

  #atom(name: string): Literal {
    const variable = this.fresh();
    this.atoms.set(name, variable);
    this.#journal?.atoms.push(name);
    return variable;
  }

  #xor(a: Literal, b: Literal): Literal {
    this.deadline.tick();
    const sign = Math.sign(a) * Math.sign(b);
    const low = Math.min(Math.abs(a), Math.abs(b));
    const high = Math.max(Math.abs(a), Math.abs(b));
    if (low === high) return sign * -TRUE;
    return sign * (low === TRUE ? -high : this.#gate('xor', [low, high]));
  }

  #gate(kind: 'and' | 'xor', inputs: readonly Literal[]): Literal {
    const variable = this.gates.intern(kind, inputs);
    if (variable === this.#defined.length) this.#addVariable();
    return variable;
  }

  #disjuncts(literal: Literal): Literal[] {
    if (literal === -TRUE) return [];
    const isDisjunction = literal < 0 && this.gates.kindOf(literal) === 'and';
    return isDisjunction ? negate(this.gates.inputsOf(literal)) : [literal];
  }
}
