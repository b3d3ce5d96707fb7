import type { Span } from '../../text/source-text.js';

/** A token. */
export interface Word extends Span {
  readonly type: number;
}

/** What the grammar tells of a comparison or a sum, as it reads one. */
export interface ChainActions {
  /** @param opening - A bracket, or the name of a function. */
  begin(opening?: Word): void;
  sign(sign: Word): void;
  negate(sign: Word): void;
  factor(word: Word): void;
  closeGroup(bracket: Span): void;
  closeCall(bracket: Span): void;
  /** @param sign - The bracket or the comma before it. */
  beginCondition(sign: Word): void;
  endCondition(): void;
  closeCount(bracket: Span): void;
}
