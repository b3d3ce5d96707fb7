/**
 * A propositional formula, as plain immutable data. A chain of one associative connective is a
 * single node with two or more operands, read from the left.
 */
export type Formula =
  | {
      /** `true` or `false`. */
      readonly kind: 'constant';
      /** Which of the two. */
      readonly value: boolean;
    }
  | {
      /** A propositional atom. */
      readonly kind: 'atom';
      /** Its name, in NFC. */
      readonly name: string;
    }
  | {
      /** A negation. */
      readonly kind: 'not';
      /** What is negated. */
      readonly operand: Formula;
    }
  | {
      /** A chain of one connective. */
      readonly kind: 'and' | 'or' | 'xor' | 'iff';
      /** Two or more formulas. */
      readonly operands: readonly Formula[];
    }
  | {
      /** A material implication. */
      readonly kind: 'implies';
      /** Its left side. */
      readonly premise: Formula;
      /** Its right side. */
      readonly conclusion: Formula;
    };
