// Works gates out for one real case, with no solver. That is the quickest way to find that they can hold.
import { LimitError } from '@klm/common';
import type { Rational } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import { TRUE } from '@klm/sat/internal';
import type { Coordinate } from '../arithmetic/coordinates.js';
import { applied } from '../arithmetic/curves.js';
import { nodesIn } from '../arithmetic/quantity.js';
import type { Node, Quantity } from '../arithmetic/quantity.js';
import { reaches } from '../domains/cut.js';
import type { Logic } from './logic.js';

/** A variable of the solver, or a number. */
export type Step = number | Node;

/** What a step is worked out from. */
export function partsOf(step: Step, logic: Logic): Step[] {
  if (typeof step === 'number') {
    const atom = logic.boundAtomOf(step);
    return atom ? nodesIn([atom.slack.form]) : logic.encoder.gates.inputsOf(step).map(Math.abs);
  }
  if (step.kind === 'unknown') return [];
  if (step.kind !== 'choice') return nodesIn(step.operands);
  const gates: Step[] = step.options.map(({ gate }) => Math.abs(gate));
  return gates.concat(nodesIn(step.options.map(({ value }) => value)));
}

/** The inputs of a case, as a circuit has them. Any other free variable is false. */
export interface Assignment {
  readonly trueVariables: Set<number>;
  readonly numbers: Map<Coordinate, Rational>;
}

export class Simulation {
  readonly #values = new Map<Step, boolean | Rational>([[TRUE, true]]);
  /** How many of the required clauses it is known to keep. */
  #kept = 0;

  constructor(
    private readonly logic: Logic,
    private readonly inputs: Assignment,
  ) {}

  /** Whether it keeps every required clause, and some gates hold. Not if a number is past the limit on digits. */
  meets(gates: readonly Literal[]): boolean {
    const { required } = this.logic;
    try {
      if (!gates.every(this.#holds)) return false;
      while (this.#kept < required.length && required[this.#kept]!.some(this.#holds)) this.#kept++;
      return this.#kept === required.length;
    } catch (error) {
      if (error instanceof LimitError) return false;
      throw error;
    }
  }

  readonly #holds = (literal: Literal): boolean => {
    const variable = Math.abs(literal);
    if (!this.#values.has(variable)) this.#workOut(variable);
    const isPositive = literal > 0;
    return this.#values.get(variable) === isPositive;
  };

  /** A circuit may be of any depth, so this keeps a stack of its own. */
  #workOut(variable: number): void {
    const values = this.#values;
    const stack: Step[] = [variable];
    const entered = new Set<Step>();
    while (stack.length > 0) {
      const step = stack.at(-1)!;
      if (values.has(step)) stack.pop();
      else if (entered.has(step))
        values.set(step, typeof step === 'number' ? this.#truthOf(step) : this.#numberOf(step));
      else {
        this.logic.deadline.tick();
        entered.add(step);
        for (const part of partsOf(step, this.logic)) if (!values.has(part)) stack.push(part);
      }
    }
  }

  #truthOf(variable: number): boolean {
    const atom = this.logic.boundAtomOf(variable);
    if (atom) return reaches(this.#valueOf(atom.slack.form), atom);
    const inputs = this.logic.encoder.gates.inputsOf(variable);
    return inputs.length > 0 ? inputs.every(this.#holds) : this.inputs.trueVariables.has(variable);
  }

  #valueOf({ terms, constant }: Quantity): Rational {
    return terms.reduce(
      (sum, [node, factor]) => sum.plus((this.#values.get(node) as Rational).times(factor)),
      constant,
    );
  }

  #numberOf(node: Node): Rational {
    if (node.kind === 'unknown') return this.inputs.numbers.get(node.coordinate)!;
    if (node.kind === 'choice')
      return this.#valueOf(node.options.find(({ gate }) => this.#holds(gate))!.value);
    const [a, b] = node.operands.map((operand) => this.#valueOf(operand));
    return node.kind === 'floor' ? a!.floor() : applied(node.kind, a!, b!);
  }
}
