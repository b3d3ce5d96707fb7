// Gathers what the grammar's actions see of a comparison or a sum. Words stay as they are, since what
// one means depends on what it is compared with. Brackets and calls are worked out as they close.
import { LIMITS } from '../../text/limits.js';
import type { FormulaBuilder } from '../../parsing/formula-builder.js';
import { Fault, type Span } from '../../text/source-text.js';
import type { Formula } from '../../formulas/formula.js';
import type { ChainActions, Word } from './chain-actions.js';
import type { Chain, Factor, Sums } from './sums.js';

interface Level {
  /** The bracket, or the name of the function. */
  readonly opening: Word | undefined;
  readonly factors: Factor[];
  readonly signs: Word[];
  readonly conditions: Formula[];
  /** The minus signs that wait for their factor. */
  readonly negatives: Word[];
}

export class ChainBuilder implements ChainActions {
  #levels: Level[] = [];
  #brackets = 0;

  constructor(
    private readonly sums: Sums,
    private readonly formulas: FormulaBuilder,
  ) {}

  /** The innermost bracket or call of a sum that is not closed yet. */
  get openBracket(): Span | undefined {
    return this.#levels.findLast(({ opening }) => opening)?.opening;
  }

  /** Forgets what a fault cut short. */
  reset(): void {
    this.#levels = [];
    this.#brackets = 0;
  }

  begin(opening?: Word): void {
    if (opening) this.#brackets++;
    if (opening && this.#brackets > LIMITS.nesting)
      throw new Fault(
        opening,
        `This is past the limit on nesting, ${LIMITS.nesting} deep.`,
        'limit',
      );
    this.#levels.push({ opening, factors: [], signs: [], conditions: [], negatives: [] });
  }

  end(): Chain {
    return this.#levels.pop()!;
  }

  sign(sign: Word): void {
    this.#level.signs.push(sign);
  }

  negate(sign: Word): void {
    this.#level.negatives.push(sign);
  }

  factor(factor: Factor): void {
    const { negatives, factors } = this.#level;
    factors.push(negatives.length > 0 ? this.sums.negated(negatives.splice(0), factor) : factor);
  }

  closeGroup(bracket: Span): void {
    const [level, span] = this.#close(bracket);
    this.factor(this.sums.group(level, span));
  }

  closeCall(bracket: Span): void {
    const [level, span] = this.#close(bracket);
    this.factor(this.sums.call(level.opening!, level, span));
  }

  beginCondition(sign: Word): void {
    this.#level.signs.push(sign);
    this.formulas.open(this.#level.signs[0]!);
  }

  endCondition(): void {
    this.#level.conditions.push(this.formulas.closeAside());
  }

  closeCount(bracket: Span): void {
    const [{ conditions, signs }, span] = this.#close(bracket);
    this.factor(this.sums.count(conditions, signs.slice(1), span));
  }

  get #level(): Level {
    return this.#levels.at(-1)!;
  }

  #close({ stop }: Span): [Level, Span] {
    const level = this.#levels.pop()!;
    this.#brackets--;
    return [level, { ...level.opening!, stop }];
  }
}
