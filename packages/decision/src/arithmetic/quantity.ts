// Numbers in a circuit. A quantity is a sum of nodes, and a node is an unknown or is made of quantities.
import { Rational, type Linear, type Numbered } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { Coordinate } from './coordinates.js';

export type Quantity = Linear<Node>;

/** Bounds that hold in every case, where any are plain. */
export interface Range {
  readonly low: Rational | undefined;
  readonly high: Rational | undefined;
}

export interface Option {
  readonly gate: Literal;
  readonly value: Quantity;
}

/** The gates for a quantity being above 0, and below. */
export type Signs = readonly [isPositive: Literal, isNegative: Literal];

export type Shape =
  | { readonly kind: 'unknown'; readonly coordinate: Coordinate }
  /** In every case the gate of some option holds, and all of which it does have one value. */
  | {
      readonly kind: 'choice';
      readonly options: readonly Option[];
      readonly end?: 'min' | 'max' | undefined;
    }
  | { readonly kind: 'floor'; readonly operands: readonly [Quantity] }
  /** A quotient by 0 is 0. Its users have another gate that says that it has no value. */
  | {
      readonly kind: 'product' | 'quotient' | 'years';
      readonly operands: readonly [Quantity, Quantity];
      /** Of each operand, or for `years` of the days between them. */
      readonly signs: readonly Signs[];
      readonly line: number;
    };

export type Node = Shape &
  Numbered & {
    readonly range: Range;
    /** Whether it is a choice among constants. */
    readonly isFlat: boolean;
    /** In how many ways its choices among quantities that are not constants can go. */
    readonly paths: number;
  };

export type Choice = Node & { readonly kind: 'choice' };

export const UNBOUNDED: Range = { low: undefined, high: undefined };

export const isFlat = ({ terms }: Quantity): boolean => terms.every(([node]) => node.isFlat);

export const pathsOf = ({ terms }: Quantity): number =>
  terms.reduce((paths, [node]) => paths * node.paths, 1);

export function rangeOf({ terms, constant }: Quantity): Range {
  let low: Rational | undefined = constant;
  let high: Rational | undefined = constant;
  for (const [{ range }, factor] of terms) {
    const [least, most] = factor.sign > 0 ? [range.low, range.high] : [range.high, range.low];
    low = least && low?.plus(least.times(factor));
    high = most && high?.plus(most.times(factor));
  }
  return { low, high };
}

/** A choice with so many options is a table. */
export const TABLE = 4;

export function nodesIn(quantities: readonly Quantity[]): Node[] {
  const nodes: Node[] = [];
  for (const { terms } of quantities) for (const [node] of terms) nodes.push(node);
  return nodes;
}
