import { BINDING, chain, constant, implies, not } from '../formulas/formula.js';
import type { Formula } from '../formulas/formula.js';
import type { Statement } from '../formulas/statement.js';
import type { Associative, Atom } from '../formulas/tree.js';
import { atomOfRestriction, atomOfRoleAxiom } from '../ontology/as-atoms.js';
import type { OntologyNames } from '../ontology/names.js';
import type { Restriction, RoleAxiom } from '../ontology/tree.js';
import type { Format } from '../text/format.js';
import { LIMITS } from '../text/limits.js';
import { Fault } from '../text/source-text.js';
import type { SourceText, Span } from '../text/source-text.js';
import { adviseOnName, adviseOnNesting } from './formula-advice.js';

/** `typically` is `A |~ B`, and `given` is `B | A`. They bind loosest of all. */
type Infix = Associative | 'implies' | 'typically' | 'given';

interface Conditional {
  readonly kind: 'conditional';
  readonly antecedent: Formula;
  readonly consequent: Formula;
  readonly sign: Span;
}

/** A chain of one connective that still waits for its last operand. */
interface Pending {
  readonly kind: Infix;
  readonly sign: Span;
  readonly operands: Formula[];
}

/** The inside of one pair of brackets, or what follows a quantifier. */
interface Level {
  /** The role and the quantifier that wait for the next operand, and where they stand. */
  readonly restriction?: Pick<Restriction, 'kind' | 'role'> & { readonly span: Span };
  readonly bracket: Span | undefined;
  readonly pending: Pending[];
  readonly depth: number;
  negations: number;
}

function bindingOf(kind: Infix): number {
  return kind === 'typically' || kind === 'given' ? 0 : BINDING[kind];
}

export interface PlacedAtom {
  readonly formula: Atom;
  readonly span: Span;
}

/** Builds statements from the grammars' actions, by operator precedence. */
export class FormulaBuilder {
  /** Each atom, shared by all its uses, with the place where it first appears. */
  readonly atoms = new Map<string, PlacedAtom>();
  /** The names that were read as constants in a conditional, but are atoms anywhere else. */
  readonly constantNames = new Set<string>();
  #outer: Level[] = [];
  #level: Level = { bracket: undefined, pending: [], depth: 0, negations: 0 };
  #last: Formula | Conditional = constant(true);

  /** The atoms that were added since `begin`. */
  readonly #added: string[] = [];

  /** @param ontology - Is given where the text is an ontology, or a query to one. */
  constructor(
    private readonly source: SourceText,
    private readonly format: Format,
    readonly ontology?: OntologyNames,
  ) {}

  /** The innermost bracket that is not closed yet. */
  get openBracket(): Span | undefined {
    return this.#level.bracket;
  }

  /** Starts a line, or a conditional. */
  begin(): void {
    if (this.#added.length > 0) this.#added.length = 0;
  }

  /** Takes the atoms that are new since `begin` out of the vocabulary, and gives their places. */
  takeBackAtoms(): PlacedAtom[] {
    return this.#added.splice(0).map((name) => {
      const atom = this.atoms.get(name)!;
      this.atoms.delete(name);
      return atom;
    });
  }

  /** Forgets a statement that a fault cut short. */
  abandon(): void {
    this.takeBackAtoms();
    this.#outer = [];
    this.#level = { bracket: undefined, pending: [], depth: 0, negations: 0 };
  }

  declare(token: Span): Formula {
    const name = this.source.slice(token);
    this.source.uses?.set(token.start, token);
    const known = this.atoms.get(name);
    if (known) return known.formula;
    const fault = adviseOnName(this.source.text, token, this.format);
    if (fault) throw fault;
    const formula: Atom = { kind: 'atom', name };
    this.atoms.set(name, { formula, span: token });
    return formula;
  }

  name(token: Span): void {
    const known = this.atoms.size;
    const formula = this.declare(token);
    if (this.atoms.size > known) this.#added.push(this.source.slice(token));
    this.operand(formula);
  }

  /** In a conditional, Top and Bottom are the constants. */
  nameOrConstant(token: Span): void {
    const name = this.source.slice(token);
    if (name !== 'Top' && name !== 'Bottom') return this.name(token);
    this.constantNames.add(name);
    this.constant(name === 'Top');
  }

  constant(value: boolean): void {
    this.operand(constant(value));
  }

  label(token: Span): void {
    const name = this.ontology!.ofLabel(token, 'class');
    this.operand(this.#shared({ kind: 'atom', name }, token));
  }

  restrict(role: Span, quantifier: Span): void {
    const kind = this.source.slice(quantifier) as Restriction['kind'];
    const restriction = { kind, role: this.ontology!.ofRole(role), span: role };
    const depth = this.#depth(quantifier, 1);
    const { bracket } = this.#level;
    this.#outer.push(this.#level);
    this.#level = { bracket, pending: [], depth, negations: 0, restriction };
  }

  /** A role line is one atom, which is not part of the vocabulary. */
  roleLine(first: Span, second?: Span): void {
    const role = this.ontology!.ofRole(first);
    const axiom: RoleAxiom = second
      ? { kind: 'subrole', role, above: this.ontology!.ofRole(second) }
      : { kind: 'transitive', role };
    this.operand(atomOfRoleAxiom(axiom));
  }

  operand(operand: Formula | Conditional): void {
    this.#last = operand;
    for (;;) {
      for (; this.#level.negations > 0; this.#level.negations--)
        this.#last = not(this.#formula('not'));
      if (!this.#level.restriction) return;
      const { kind, role, span } = this.#level.restriction;
      const restriction = this.ontology!.restriction(kind, role, this.#formula('or'), span);
      this.#last = this.#shared(atomOfRestriction(restriction), span);
      this.#level = this.#outer.pop()!;
    }
  }

  negate(sign: Span): void {
    this.#level.negations++;
    this.#depth(sign, 0);
  }

  /** Called before the parser descends, so that deep input is refused before it fills the stack. */
  open(bracket: Span): void {
    // A restriction and the bracket after it are one level.
    const isFiller = this.#level.restriction !== undefined && this.#level.negations === 0;
    const depth = this.#depth(bracket, isFiller ? 0 : 1);
    this.#outer.push(this.#level);
    this.#level = { bracket, pending: [], depth, negations: 0 };
  }

  close(): void {
    this.#reduce(-1);
    this.#level = this.#outer.pop()!;
    this.operand(this.#last);
  }

  /** Closes a bracket whose formula is no operand, as in `count(…)`, and gives that. */
  closeAside(): Formula {
    this.#reduce(-1);
    this.#level = this.#outer.pop()!;
    return this.#formula('or');
  }

  infix(kind: Infix, sign: Span): void {
    this.#reduce(bindingOf(kind));
    const { pending } = this.#level;
    const top = pending[pending.length - 1];
    if (top?.kind !== kind) pending.push({ kind, sign, operands: [this.#formula(kind)] });
    else if (bindingOf(kind) === 0) throw adviseOnNesting(sign, 'other');
    else top.operands.push(this.#formula(kind));
    if (kind === 'implies') this.#depth(sign, 0);
  }

  finish(start: Span, text: string): Statement {
    this.#reduce(-1);
    const last = this.#last;
    const place = this.source.locate(start);
    const line = place.line;
    const column = place.column + 1;
    if (last.kind !== 'conditional') return { kind: 'strict', formula: last, line, column, text };
    const { antecedent, consequent } = last;
    return { kind: 'defeasible', antecedent, consequent, line, column, text };
  }

  /** The one copy of an atom that is not written as its name. */
  #shared(formula: Atom, span: Span): Formula {
    const { name } = formula;
    if (!this.atoms.has(name)) {
      this.atoms.set(name, { formula, span });
      this.#added.push(name);
    }
    return this.atoms.get(name)!.formula;
  }

  /** The last operand, which is about to become part of the connective `within`. */
  #formula(within: Infix | 'not'): Formula {
    if (this.#last.kind !== 'conditional') return this.#last;
    throw adviseOnNesting(this.#last.sign, within === 'not' || within === 'and' ? within : 'other');
  }

  /** Closes the pending chains that bind tighter than `binding`. */
  #reduce(binding: number): void {
    const { pending } = this.#level;
    while (pending.length > 0 && bindingOf(pending[pending.length - 1]!.kind) > binding) {
      const { kind, sign, operands } = pending.pop()!;
      const first = operands[0]!;
      const last = this.#formula(kind);
      if (kind === 'typically') {
        this.#last = { kind: 'conditional', antecedent: first, consequent: last, sign };
      } else if (kind === 'given') {
        this.#last = { kind: 'conditional', antecedent: last, consequent: first, sign };
      } else if (kind === 'implies') {
        this.#last = operands.reduceRight((rest, premise) => implies(premise, rest), last);
      } else this.#last = chain(kind, operands.concat(last));
    }
  }

  /** The nesting at this point. `!!a` is as deep as `!(!a)`, and likewise for a chain of `=>`. */
  #depth(at: Span, extra: number): number {
    const { depth, negations, pending } = this.#level;
    const premises = pending.find(({ kind }) => kind === 'implies')?.operands.length ?? 0;
    const total = depth + Math.max(0, negations - 1) + Math.max(0, premises - 1) + extra;
    if (total <= LIMITS.nesting) return total;
    throw new Fault(at, `This is past the limit on nesting, ${LIMITS.nesting} deep.`, 'limit');
  }
}
