import type { Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import type { Encoder } from '@klm/sat/internal';

/** What the theory of sums needs of the gates that it stands under. */
export interface Wiring {
  readonly encoder: Encoder;
  readonly deadline: Deadline;
  fresh(value?: boolean): Literal;
  and(gates: readonly Literal[]): Literal;
  or(gates: readonly Literal[]): Literal;
  addLemma(gates: readonly Literal[]): void;
  expose(gate: Literal): void;
}
