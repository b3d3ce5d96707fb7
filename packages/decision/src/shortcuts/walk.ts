// With sums, a solver is slow to find two completions that differ, and trying some is quick. Each step of
// this walk changes one input, which is a minimal difference for every decision that it changes.
import type { Deadline } from '@klm/common';
import { Rational } from '@klm/numbers';
import { picker } from '../arithmetic/probe.js';
import type { Core, Run } from '../evaluation/core.js';
import { isSame } from '../evaluation/valuation.js';
import type { Decision, Variable } from '../program/statements.js';
import { membersOf, type Cell } from '../domains/cells.js';
import { Scale } from '../domains/scale.js';

const STEPS_PER_INPUT = 100;
const MAX_STEPS = 2000;
const DISTANCES = [1, 2, 3, 7, 10, 40, 100, 400, 1000, 10_000, 100_000, -1, -400, -10_000, -30_000];

function valuesOf({ domain, isSummed }: Variable): (readonly [Cell, Rational | undefined])[] {
  const cells = membersOf([0, domain.size]);
  if (!isSummed || !(domain instanceof Scale)) return cells.map((cell) => [cell, undefined]);
  const numbers = [
    ...cells.map((cell) => domain.numberIn(cell)),
    ...DISTANCES.map((distance) => domain.plain.plus(Rational.of(distance))),
  ];
  const typed = numbers.filter((number) => domain.valueOf(number) !== undefined);
  return typed.map((number) => [domain.cellOfNumber(number), number]);
}

/** @param onChange - Is told of each input that is seen to change a decision. */
export function walk(
  core: Core,
  start: Run,
  inputs: readonly Variable[],
  deadline: Deadline,
  onChange: (decision: Decision, input: number) => void,
): void {
  const pick = picker();
  const choices = inputs.map((input) => ({ index: input.index, values: valuesOf(input) }));
  let present = start;
  for (let step = 0; step < Math.min(MAX_STEPS, STEPS_PER_INPUT * inputs.length); step++) {
    deadline.tick(8);
    const { index, values } = pick(choices);
    const [cell, number] = pick(values);
    const { cells, numbers } = present.inputs;
    const changed = { cells: cells.with(index, cell), numbers: numbers.with(index, number) };
    const valuation = core.open(changed);
    if (core.broken(valuation)) continue;
    const next = core.run(changed, deadline, valuation);
    for (const decision of core.program.decisions)
      if (!isSame(present.valuation, next.valuation, decision.index)) onChange(decision, index);
    present = next;
  }
}
