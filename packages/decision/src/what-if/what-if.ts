import { Deadline } from '@klm/common';
import type { Budget, Value } from '@klm/syntax';
import type { Case } from '../evaluation/case.js';
import { Logic } from '../circuit/logic.js';
import { isCell } from '../evaluation/outcome.js';
import { CompiledRules, type RuleSet } from '../rule-set.js';
import type { Cell } from '../domains/cells.js';
import type { Scale } from '../domains/scale.js';
import { settledOr } from '../circuit/unsettled.js';
import { Changes, type Change } from './changes.js';

/** Other values for some inputs, and the value that a decision would then have. */
export interface WhatIf {
  /** The inputs that change or are filled in, with their new values. */
  readonly inputs: Readonly<Record<string, Value>>;
  /** The value of the decision. */
  readonly value: boolean | string;
}

function byInputs(a: Change, b: Change): number {
  const [first, second] = [a, b].map(({ cells }) => [...cells].flat()) as [number[], number[]];
  return first.map((number, at) => number - second[at]!).find(Boolean) ?? 0;
}

/**
 * For each decision, up to five valid changes to a case that give it another value. They all have
 * the fewest inputs that can, and move numbers and dates no further than they must. An amount has
 * none. A decision is left out if it is not settled which changes those are.
 */
export function whatIf(rules: RuleSet, values: Case, budget?: Budget): Record<string, WhatIf[]> {
  const deadline = new Deadline(budget);
  const own = CompiledRules.of(rules);
  const core = own.open();
  const { inputs, decisions } = core.program;
  const verdicts = own.settle(values, deadline);
  const given = own.cases.read(values);
  function valueOf(input: number, cell: Cell, { numbers }: Change): Value {
    const { domain } = inputs[input]!;
    const [from, number] = [given.cells[input]!, numbers[input]];
    if (number) return (domain as Scale).valueOf(number)!;
    return domain.valueIn(cell, (isCell(from) ? cell < from : cell === 0) ? 'high' : 'low');
  }
  return Logic.during(core.engine.backend, deadline, (logic) => {
    const changes = inputs.length > 0 ? new Changes(core, logic, given) : undefined;
    const entries = decisions.flatMap((decision, at): [string, WhatIf[]][] => {
      deadline.at('looking for changes', at, decisions.length);
      const found = settledOr<Change[] | undefined>(
        () =>
          changes && decision.kind === 'value' ? changes.of(decision, verdicts[at]!.outcome) : [],
        () => undefined,
      );
      const whatIfOf = (change: Change): WhatIf => ({
        inputs: Object.fromEntries(
          [...change.cells].map(([input, cell]) => [
            inputs[input]!.name,
            valueOf(input, cell, change),
          ]),
        ),
        value: decision.domain.valueIn(change.value) as boolean | string,
      });
      return found ? [[decision.name, found.sort(byInputs).map(whatIfOf)]] : [];
    });
    return Object.fromEntries(entries);
  });
}
