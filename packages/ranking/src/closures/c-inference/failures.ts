import { addTo } from '@klm/common';
import type { Inequality } from '@klm/numbers';
import type { StatementIndex, Statements } from '../../statement-index.js';
import type { Demand } from './demand.js';

/** That one rival world is dearer than a demand's witness, or than nothing until that is chosen. */
export interface Row extends Inequality<StatementIndex> {
  readonly demand: Demand;
}

/** Why there are no impacts against the query, given some choices. */
export interface Failure {
  /** It holds wherever each of these demands has a witness that breaks at least these defaults. */
  readonly choices: ReadonlyMap<Demand, Statements>;
  /** The defaults whose acceptance played a part. */
  readonly forcing: ReadonlySet<StatementIndex>;
}

/**
 * The failure of rows that cannot hold together. Some sum of them has no variable with a positive
 * weight, so a witness's default matters only where it cancels one of a rival.
 */
export function failureOf(conflict: readonly Row[]): Failure {
  const ofRivals = new Set(conflict.flatMap(({ more }) => more));
  const choices = new Map<Demand, Statements>();
  for (const { demand, less } of conflict) {
    const needed = less.filter((statement) => ofRivals.has(statement));
    if (needed.length > 0) choices.set(demand, needed);
  }
  return { choices, forcing: new Set(conflict.flatMap(({ demand }) => demand.statement ?? [])) };
}

/**
 * The failure of every witness of a demand, each of which has one of these failures.
 *
 * @param reliedOn - The defaults whose acceptance ruled out any other witness.
 */
export function resolve(
  demand: Demand,
  failures: Iterable<Failure>,
  reliedOn: Statements,
): Failure {
  const choices = new Map<Demand, Statements>();
  const forcing = new Set(reliedOn);
  for (const failure of failures) {
    for (const [other, needed] of failure.choices) {
      if (other !== demand)
        choices.set(other, [...new Set([...(choices.get(other) ?? []), ...needed])]);
    }
    for (const statement of failure.forcing) forcing.add(statement);
  }
  return { choices, forcing };
}

/** The failures found for one query, so that none is worked out twice. */
export class Failures {
  readonly #involving = new Map<Demand, Failure[]>();

  add(failure: Failure): Failure {
    for (const demand of failure.choices.keys()) addTo(this.#involving, demand, failure);
    return failure;
  }

  /** The failures that would hold if a demand's witness broke enough, given the other choices. */
  threatsTo(
    demand: Demand,
    witnesses: ReadonlyMap<Demand, Statements>,
    accepted: ReadonlySet<StatementIndex>,
  ): Failure[] {
    return (this.#involving.get(demand) ?? []).filter(({ choices, forcing }) => {
      for (const [other, needed] of choices) {
        if (other !== demand && !breaksAll(witnesses.get(other) ?? [], needed)) return false;
      }
      return [...forcing].every((statement) => accepted.has(statement));
    });
  }
}

export function breaksAll(witness: Statements, defaults: Statements): boolean {
  return defaults.every((statement) => witness.includes(statement));
}
