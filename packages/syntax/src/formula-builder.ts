import { adviseOnName } from './advice.js';
import { BINDING, chain, constant, implies, not } from './formula.js';
import type { Associative, Formula } from './formula.js';
import { LIMITS } from './limits.js';
import { Fault, type SourceText, type Span } from './source-text.js';
import type { Statement } from './statement.js';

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

/** The inside of one pair of brackets. */
interface Level {
  readonly bracket: Span | undefined;
  readonly pending: Pending[];
  readonly depth: number;
  negations: number;
}

function bindingOf(kind: Infix): number {
  return kind === 'typically' || kind === 'given' ? 0 : BINDING[kind];
}

function nested(sign: Span): Fault {
  const advice = 'A statement has at most one "typically" sign, outside all other connectives.';
  return new Fault(sign, `${advice} For "if" inside a formula, write "=>".`);
}

/** Builds statements from the grammars' actions, by operator precedence. */
export class FormulaBuilder {
  /** Each atom, shared by all its uses, with the place where it first appears. */
  readonly atoms = new Map<string, { readonly formula: Formula; readonly span: Span }>();
  #outer: Level[] = [];
  #level: Level = { bracket: undefined, pending: [], depth: 0, negations: 0 };
  #last: Formula | Conditional = constant(true);

  constructor(private readonly source: SourceText) {}

  /** The innermost bracket that is not closed yet. */
  get openBracket(): Span | undefined {
    return this.#level.bracket;
  }

  /** Forgets a statement that a fault cut short. */
  abandon(): void {
    this.#outer = [];
    this.#level = { bracket: undefined, pending: [], depth: 0, negations: 0 };
  }

  declare(token: Span): Formula {
    const name = this.source.slice(token);
    const known = this.atoms.get(name);
    if (known) return known.formula;
    const fault = adviseOnName(name, token);
    if (fault) throw fault;
    const formula: Formula = { kind: 'atom', name };
    this.atoms.set(name, { formula, span: token });
    return formula;
  }

  name(token: Span): void {
    this.#operand(this.declare(token));
  }

  constant(value: boolean): void {
    this.#operand(constant(value));
  }

  negate(sign: Span): void {
    this.#level.negations++;
    this.#depth(sign, 0);
  }

  /** Called before the parser descends, so that deep input is refused before it fills the stack. */
  open(bracket: Span): void {
    const depth = this.#depth(bracket, 1);
    this.#outer.push(this.#level);
    this.#level = { bracket, pending: [], depth, negations: 0 };
  }

  close(): void {
    this.#reduce(-1);
    this.#level = this.#outer.pop()!;
    this.#operand(this.#last);
  }

  infix(kind: Infix, sign: Span): void {
    this.#reduce(bindingOf(kind));
    const { pending } = this.#level;
    const top = pending[pending.length - 1];
    if (top?.kind !== kind) pending.push({ kind, sign, operands: [this.#formula()] });
    else if (bindingOf(kind) === 0) throw nested(sign);
    else top.operands.push(this.#formula());
    if (kind === 'implies') this.#depth(sign, 0);
  }

  finish(start: Span, text: string): Statement {
    this.#reduce(-1);
    const last = this.#last;
    const line = start.line;
    const column = start.column + 1;
    if (last.kind !== 'conditional') return { kind: 'strict', formula: last, line, column, text };
    const { antecedent, consequent } = last;
    return { kind: 'defeasible', antecedent, consequent, line, column, text };
  }

  #formula(): Formula {
    if (this.#last.kind === 'conditional') throw nested(this.#last.sign);
    return this.#last;
  }

  #operand(operand: Formula | Conditional): void {
    this.#last = operand;
    for (; this.#level.negations > 0; this.#level.negations--) this.#last = not(this.#formula());
  }

  /** Closes the pending chains that bind tighter than `binding`. */
  #reduce(binding: number): void {
    const { pending } = this.#level;
    while (pending.length > 0 && bindingOf(pending[pending.length - 1]!.kind) > binding) {
      const { kind, sign, operands } = pending.pop()!;
      const first = operands[0]!;
      const last = this.#formula();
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
