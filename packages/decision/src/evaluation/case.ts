// A caller's case as cells.
import { didYouMean, enumerated, misuse, quote } from '@klm/common';
import { Rational } from '@klm/numbers';
import type { Line, Value } from '@klm/syntax';
import { unknownValue, writeComparison } from '@klm/syntax/internal';
import { NO_NUMBERS, type Inputs, type Numbers } from './valuation.js';
import { sourcesOf } from '../program/lines.js';
import type { Outcomes, Outcome } from './outcome.js';
import type { Program } from '../program/program.js';
import type { Constraint, Variable } from '../program/statements.js';
import { Choices } from '../domains/choices.js';
import { Scale } from '../domains/scale.js';

/** Values for some inputs, by name. `null` and `undefined` leave an input out. */
export type Case = Readonly<Record<string, Value | null | undefined>>;

/** A case cannot be decided, because there is something wrong with it. */
export class CaseError extends Error {
  /** The name of this class. */
  override readonly name = 'CaseError';
  /** A key is no input, a value is not of its input's type, or the case breaks the constraints. */
  readonly kind: 'unknown-input' | 'wrong-type' | 'invalid';
  /** The key or the input at fault. For an invalid case, the inputs whose fallbacks are involved. */
  readonly inputs: readonly string[];
  /** The constraints that an invalid case breaks. */
  readonly statements: readonly Line[];

  /** @param fields - What is wrong. */
  constructor(fields: Pick<CaseError, 'message' | 'kind' | 'inputs' | 'statements'>) {
    super(fields.message);
    this.kind = fields.kind;
    this.inputs = fields.inputs;
    this.statements = fields.statements;
  }
}

const EXPECTED = {
  boolean: 'true or false',
  list: 'one of its values',
  integer: `a whole number, within ±${Number.MAX_SAFE_INTEGER}`,
  number: 'a number',
  date: 'a date such as "2026-01-31"',
  text: 'a text',
};

function whyWrong(variable: Variable, value: unknown): string {
  const { name, type, domain } = variable;
  const alike =
    domain instanceof Choices && typeof value === 'string' ? domain.spellingsOf(value) : [];
  if (type !== 'boolean' && alike.length > 1) {
    const told = `the rule set tells ${enumerated(alike.map(quote))} apart by letter case`;
    return `${quote(String(value))} is not a value of ${name}, since ${told}. Write one of them exactly.`;
  }
  const isUnlisted = type === 'list' && (typeof value === 'string' || typeof value === 'number');
  return isUnlisted
    ? unknownValue(variable, String(value))
    : misuse(name, EXPECTED[type], value instanceof Rational ? value.toNumber() : value).message;
}

export function wrongType(variable: Variable, value: unknown): CaseError {
  const message = whyWrong(variable, value);
  return new CaseError({ message, kind: 'wrong-type', inputs: [variable.name], statements: [] });
}

export const givenValue = (values: Case, name: string): Value | undefined =>
  (Object.hasOwn(values, name) || !(name in Object.prototype) ? values[name] : undefined) ??
  undefined;

/** The fallback of an input whose number counts. */
export function fallbackNumber(
  input: Pick<Variable, 'domain' | 'isSummed' | 'fallback' | 'longFallback'>,
): Rational | undefined {
  const { domain, isSummed } = input;
  const fallback = input.longFallback ?? input.fallback;
  return isSummed && domain instanceof Scale ? domain.numberOf(fallback) : undefined;
}

export class CaseReader {
  /** The case that gives nothing. */
  readonly #fallbacks: Outcomes;
  /** Their numbers, if any input's number counts. */
  readonly #numbers: Numbers | undefined;
  /** The texts whose fallback is a third spelling, which no case can take. */
  readonly #misspelt: readonly Variable[];
  /** The keys of the case before, which the next most often has too, and the input of each. */
  readonly #latestKeys: string[] = [];
  readonly #latestInputs: Variable[] = [];

  constructor(private readonly program: Program) {
    this.#fallbacks = program.inputs.map(
      ({ domain, fallback, longFallback }): Outcome =>
        domain.cellOf(longFallback ?? fallback) ?? 'missing',
    );
    if (program.inputs.some(({ isSummed }) => isSummed))
      this.#numbers = program.inputs.map(fallbackNumber);
    this.#misspelt = program.inputs.filter(
      ({ index, fallback }) => fallback !== undefined && this.#fallbacks[index] === 'missing',
    );
  }

  read(values: Case): Inputs {
    const outcomes = this.#fallbacks.slice();
    const numbers = this.#numbers?.slice();
    const fields = this.#fieldsOf(values);
    let place = 0;
    for (const name in fields) {
      if (!Object.prototype.hasOwnProperty.call(fields, name)) continue;
      const input = this.#inputAt(place, name);
      place++;
      const value = fields[name];
      if (value === null || value === undefined) continue;
      const { domain, isSummed } = input;
      const number = isSummed && domain instanceof Scale ? domain.numberOf(value) : undefined;
      const cell = number ? (domain as Scale).cellOfNumber(number) : domain.cellOf(value);
      if (cell === undefined) throw wrongType(input, value);
      outcomes[input.index] = cell;
      if (number) numbers![input.index] = number;
    }
    for (const input of this.#misspelt)
      if (outcomes[input.index] === 'missing') throw wrongType(input, input.fallback);
    return { cells: outcomes, numbers: numbers ?? NO_NUMBERS };
  }

  /** The case that gives nothing. */
  get fallbacks(): Inputs {
    return { cells: this.#fallbacks, numbers: this.#numbers ?? NO_NUMBERS };
  }

  /** Gives each value of a case to the taker of its input, for as long as they accept. */
  each(values: Case, takers: readonly ((value: unknown) => boolean)[]): boolean {
    const fields = this.#fieldsOf(values);
    let place = 0;
    for (const name in fields) {
      if (!Object.prototype.hasOwnProperty.call(fields, name)) continue;
      const { index } = this.#inputAt(place, name);
      place++;
      const value = fields[name];
      if (value !== null && value !== undefined && !takers[index]!(value)) return false;
    }
    return true;
  }

  /** The inputs for which a case takes the fallback. */
  fallenBack(values: Case): Variable[] {
    return this.program.inputs.filter(
      ({ name, fallback }) => fallback !== undefined && givenValue(values, name) === undefined,
    );
  }

  invalid(values: Case, constraints: readonly Constraint[]): CaseError {
    const statements = sourcesOf(constraints);
    const mentioned = new Set(constraints.flatMap(({ mentions }) => mentions));
    const fallen = this.fallenBack(values).filter(({ index }) => mentioned.has(index));
    const cited = statements
      .map(({ line, text }) => `line ${line}: ${text}`)
      .join(', together with ');
    const fallbacks = fallen.map(({ name, type, fallback, line }) => {
      return `${writeComparison({ name, operator: '=', constants: [fallback!] }, type)} (line ${line})`;
    });
    const note = fallen.length > 0 ? `. It takes the fallback ${fallbacks.join(' and ')}.` : '';
    const message = `This case is invalid, since it breaks ${cited}${note}`;
    return new CaseError({
      message,
      kind: 'invalid',
      inputs: fallen.map(({ name }) => name),
      statements,
    });
  }

  #inputAt(place: number, name: string): Variable {
    if (this.#latestKeys[place] === name) return this.#latestInputs[place]!;
    const input = this.program.variable(name) ?? this.program.variable(name.normalize('NFC'));
    if (!input || input.index >= this.program.inputs.length) throw this.unknown(name);
    this.#latestKeys[place] = name;
    this.#latestInputs[place] = input;
    return input;
  }

  /** A case as a plain object. */
  #fieldsOf(values: Case): Case {
    const isPlain =
      typeof values === 'object' &&
      values !== null &&
      Object.getPrototypeOf(values) === Object.prototype;
    if (isPlain) return values;
    // A Map or a promise has no fields of its own, and would pass for a case that gives nothing.
    if (Object.prototype.toString.call(values) !== '[object Object]') {
      throw misuse('A case', 'an object of inputs to their values', values);
    }
    // The getters of a class are not among an object's keys either.
    const inherited = this.program.inputs
      .map(({ name }) => [name, givenValue(values, name)] as const)
      .filter(([, value]) => value !== undefined);
    return Object.fromEntries([...Object.entries(values), ...inherited]);
  }

  unknown(name: string): CaseError {
    const { inputs } = this.program;
    const message = this.program.decision(name)
      ? `${quote(name)} is a decision, so a case cannot give it.`
      : `${quote(name)} is not an input.${didYouMean(
          name,
          inputs.map((input) => input.name),
        )}`;
    return new CaseError({ message, kind: 'unknown-input', inputs: [name], statements: [] });
  }
}
