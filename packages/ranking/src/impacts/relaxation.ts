import type { Deadline } from '@klm/common';
import { Simplex, type Inequality } from '@klm/numbers';
import { costOf, type Costs } from '@klm/sat/internal';
import type { StatementIndex, Statements } from '../statement-index.js';
import type { Acceptance } from './acceptance.js';
import type { Bound, Choice, Choices, Failure } from './choices.js';

/** An inequality, from a bound or from a rival of a default. */
interface Row extends Inequality<StatementIndex> {
  readonly source: Bound | StatementIndex;
}

/** Impacts that may be fractions: each is a value of `scaled`, divided by `unit`. */
export interface Point {
  readonly scaled: Costs<StatementIndex>;
  readonly unit: bigint;
}

function rowOf(bound: Bound): Row {
  const { kind, statement, amount } = bound;
  if (kind === 'at least') return { more: [statement], less: [], gap: amount, source: bound };
  return { more: [], less: [statement], gap: -amount, source: bound };
}

function brokenRow(
  { scaled, unit }: Point,
  choices: Choices,
  acceptances: readonly Acceptance[],
): Row | undefined {
  for (const bound of choices.tightestBounds()) {
    const excess = scaled.get(bound.statement)! - bound.amount * unit;
    if (bound.kind === 'at most' ? excess > 0n : excess < 0n) return rowOf(bound);
  }
  for (const acceptance of acceptances) {
    const rival = acceptance.cheapestKnownRival(scaled);
    const less = choices.brokenFor(acceptance.statement);
    if (rival && rival.cost < costOf(less, scaled) + unit) {
      return { more: rival.broken, less: [...less], gap: 1n, source: acceptance.statement };
    }
  }
  return undefined;
}

/** In the sum that refutes the rows, a witness's default matters only where it cancels another term. */
function failureOf(conflict: readonly Row[]): Failure {
  const cancelled = new Set(conflict.flatMap(({ more }) => more));
  return conflict.flatMap(({ source, less }): Choice[] => {
    if (typeof source === 'object') return [source];
    const needed = less.filter((broken) => cancelled.has(broken));
    return needed.map((broken) => ({ kind: 'breaks', statement: source, broken }));
  });
}

/** The least point that meets the inequalities which some choices imply, as far as rivals are known. */
export class Relaxation {
  private constructor(private readonly simplex: Simplex<StatementIndex, Row>) {}

  static over(defaults: Statements, deadline: Deadline): Relaxation {
    return new Relaxation(new Simplex<StatementIndex, Row>(deadline).with(defaults));
  }

  get point(): Point {
    return { scaled: this.simplex.values(), unit: this.simplex.denominator };
  }

  copy(): Relaxation {
    return new Relaxation(this.simplex.copy());
  }

  /** Moves the point, unless there is none. The choices must imply all those of earlier calls. */
  meet(choices: Choices, acceptances: readonly Acceptance[]): Failure | undefined {
    for (;;) {
      const row = brokenRow(this.point, choices, acceptances);
      if (!row) return undefined;
      const conflict = this.simplex.enforce(row);
      if (conflict) return failureOf(conflict);
    }
  }
}
