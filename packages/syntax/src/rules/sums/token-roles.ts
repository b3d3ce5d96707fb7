// `+` and `-` are also true and false, a bracket may hold a sum or a condition, and `min` is a name
// unless it is called. Each such token is given its role here, by its neighbours, so that the grammar
// stays LL(1). A role of arithmetic goes only to a token that would otherwise be an error.
import { FUNCTION_NAMES } from '@klm/numbers';
import type { Token } from 'antlr4ng';
import { RulesParser as T } from '../../generated/RulesParser.js';

const RELATIONS = new Set([T.EQUAL, T.UNEQUAL, T.LESS, T.AT_MOST, T.GREATER, T.AT_LEAST]);
const ARITHMETIC = new Set([T.PLUS, T.MINUS, T.TIMES, T.DIVIDED, T.NEGATIVE]);
const VALUES = new Set([T.NAME, T.SIGNED, T.VALUE, T.CLOSE]);
const CONSTANTS = new Set([T.TEXT, T.IN, T.TRUE, T.FALSE]);
const OF_CONDITIONS = new Set([
  ...RELATIONS,
  ...[T.IN, T.NOT_IN, T.NOT, T.TRUE, T.FALSE, T.AND, T.OR, T.XOR, T.IMPLIES, T.IFF, T.TYPICALLY],
]);

class Roles {
  readonly tokens: Token[] = [];
  /** For each open bracket, and first for the whole: whether it holds sums or values. */
  readonly #holdsSums: boolean[];
  /** By the place of a bracket: that of the one which closes it. */
  #closing: Map<number, number> | undefined;

  constructor(
    private readonly written: readonly Token[],
    private readonly text: string,
    isSum: boolean,
  ) {
    this.#holdsSums = [isSum];
    for (let at = 0; at < written.length; at++) this.#add(at);
  }

  #add(at: number): void {
    const token = this.written[at]!;
    const previous = this.tokens.at(-1)?.type ?? T.NEWLINE;
    if (previous === T.NOT_IN && token.type === T.IN) return;
    if (VALUES.has(previous) && token.type === T.SIGNED) {
      const { start, column } = token;
      this.tokens.push({ ...token, type: T.MINUS, stop: start });
      this.tokens.push({ ...token, type: T.NAME, start: start + 1, column: column + 1 });
      return;
    }
    const type = VALUES.has(previous) ? this.#afterValue(at) : this.#beforeValue(at, previous);
    const listsValues = previous === T.IN || previous === T.NOT_IN || previous === T.FUNCTION;
    if (token.type === T.OPEN) this.#holdsSums.push(type === T.GROUP || listsValues);
    if (type === T.CLOSE && this.#holdsSums.length > 1) this.#holdsSums.pop();
    this.tokens.push(type === token.type ? token : { ...token, type });
  }

  #afterValue(at: number): number {
    const { type, start } = this.written[at]!;
    if (this.text[start] === '+') return T.PLUS;
    if (type === T.FALSE && this.text[start] === '-') return T.MINUS;
    const isNotIn = this.written[at + 1]?.type === T.IN && this.#textAt(at) === 'not';
    return isNotIn ? T.NOT_IN : type;
  }

  #beforeValue(at: number, previous: number): number {
    const { type } = this.written[at]!;
    const next = this.written[at + 1]?.type;
    if (type === T.NAME) {
      const name = next === T.OPEN ? this.#textAt(at) : '';
      if (!FUNCTION_NAMES.includes(name)) return type;
      return name === 'count' ? T.COUNT : T.FUNCTION;
    }
    const hasOperand = next === T.NAME || next === T.SIGNED || next === T.OPEN;
    if (this.#isMinus(at) && (hasOperand || this.#isMinus(at + 1))) return T.NEGATIVE;
    const isInSum = RELATIONS.has(previous) || ARITHMETIC.has(previous) || this.#holdsSums.at(-1)!;
    if (CONSTANTS.has(type)) return isInSum ? T.VALUE : type;
    if (type !== T.OPEN || [T.IN, T.NOT_IN, T.FUNCTION, T.COUNT].includes(previous)) return type;
    return isInSum || this.#isCompared(at) ? T.GROUP : type;
  }

  /** Whether what follows a pair of brackets shows that they hold a sum. */
  #isCompared(opening: number): boolean {
    const after = (this.#closings().get(opening) ?? Infinity) + 1;
    if (after >= this.written.length) return false;
    const type = this.#afterValue(after);
    return RELATIONS.has(type) || ARITHMETIC.has(type) || [T.IN, T.NOT_IN, T.SIGNED].includes(type);
  }

  #closings(): Map<number, number> {
    if (this.#closing) return this.#closing;
    this.#closing = new Map();
    const open: number[] = [];
    for (const [at, { type }] of this.written.entries()) {
      if (type === T.OPEN) open.push(at);
      if (type === T.CLOSE && open.length > 0) this.#closing.set(open.pop()!, at);
    }
    return this.#closing;
  }

  #isMinus(at: number): boolean {
    const token = this.written[at];
    return token?.type === T.MINUS || (token?.type === T.FALSE && this.text[token.start] === '-');
  }

  #textAt(at: number): string {
    const { start, stop } = this.written[at]!;
    return this.text.slice(start, stop + 1);
  }
}

/** @param isSum - Whether they are known to be a sum, and no condition. */
export function withRoles(tokens: readonly Token[], text: string, isSum = false): Token[] {
  return new Roles(tokens, text, isSum).tokens;
}

/** Whether some tokens that have their roles hold a sign of a condition, outside any `count`. */
export function hasSignOfCondition(tokens: readonly Token[]): boolean {
  let depth = 0;
  for (const [at, { type }] of tokens.entries()) {
    const opens = type === T.OPEN || type === T.GROUP;
    if (opens && (depth > 0 || tokens[at - 1]?.type === T.COUNT)) depth++;
    else if (type === T.CLOSE && depth > 0) depth--;
    else if (depth === 0 && OF_CONDITIONS.has(type)) return true;
  }
  return false;
}
