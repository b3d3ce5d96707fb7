// What to say of a conflict, and the lines that would settle it.
import { groupBy, type Deadline } from '@klm/common';
import type { Line } from '@klm/syntax';
import { Logic } from '../circuit/logic.js';
import { isComplete, type Inputs } from '../evaluation/valuation.js';
import { Completions } from '../missing/completions.js';
import type { CompiledRules } from '../rule-set.js';
import type { Decision, Default, Rule } from '../program/statements.js';
import { settledOr } from '../circuit/unsettled.js';
import type { Verdict } from '../evaluation/verdict.js';
import { helperText } from './helpers.js';
import { alternativeText, Narrowing, type NarrowerLine } from './narrower-line.js';
import { Prover } from './prover.js';

/** A line to add to a rule set, which settles a conflict between defaults. */
export interface Fix {
  /** A default that would win. */
  readonly winner: Line;
  /** A narrower default, which changes only the undecided cases in which these lines fight. */
  readonly text: string;
}

export interface Advice {
  readonly fixes: readonly Fix[];
  readonly notes: readonly string[];
}

const NO_FIX = {
  'same condition':
    'They fight under one and the same condition, so no narrower line settles it: change or remove one.',
  'by numbers':
    'No one narrower line was found that settles only this, since it turns on what the sums come to.',
  'too long':
    'They fight in too many ways for one narrower line: split them up, or make their conditions exclude each other.',
};

/** @param rivals - The rules that stand against each other in some case. */
export function adviseOn(prover: Prover, decision: Decision, rivals: readonly Rule[]): Advice {
  const { program } = prover.core;
  const firstOf = ({ rules }: Default): Rule | undefined =>
    rules.find((rule) => rivals.includes(rule));
  const sides = decision.defaults.filter(firstOf);
  const notes = sides
    .filter(({ rules }) => rules.length > 1)
    .map((side) => {
      const alternative = alternativeText(program, firstOf(side)!);
      return `Line ${side.source.line} fights here by its alternative ${alternative}.`;
    });
  const winners = [...groupBy(sides, ({ value }) => value).values()].map(([first]) => first!);
  notes.push(...helperText(prover, decision, [firstOf(winners[0]!)!, firstOf(winners[1]!)!]));
  const fixes: Fix[] = [];
  for (const winner of winners) {
    const losers = sides.filter(({ value }) => value !== winner.value);
    const line = settledOr<NarrowerLine>(
      () => new Narrowing(prover, decision, winner, losers).line(),
      () => ({ kind: 'by numbers' }),
    );
    if (line.kind === 'found') fixes.push({ winner: winner.source, text: line.text });
    else notes.push(NO_FIX[line.kind]);
  }
  return { fixes, notes: [...new Set(notes)] };
}

/** The rules that stand in a case. There are none if its valid completions differ in that. */
function standingIn(
  rules: CompiledRules,
  decision: Decision,
  given: Inputs,
  deadline: Deadline,
): readonly Rule[] {
  const core = rules.open();
  if (isComplete(given)) return core.run(given, deadline).of(decision).standing;
  return Completions.during(core, given, deadline, (completions) => {
    const { circuit, logic, rivals } = completions;
    completions.keepConstraints();
    const { defaultConflict } = circuit.of(decision);
    const fights = (rule: Rule): number =>
      logic.and([defaultConflict, circuit.stands(decision, [rule])]);
    const sure = logic.always(rivals.live(decision), fights);
    const some = logic.sometimes(rivals.live(decision), fights);
    return some.length === sure.length ? sure : [];
  });
}

/** The advice on the conflict of one case. */
export function adviseOnCase(
  rules: CompiledRules,
  decision: Decision,
  given: Inputs,
  { lines }: Verdict,
  deadline: Deadline,
): Advice {
  const isStrict = (line: Line): boolean =>
    decision.requirements.some(({ source }) => source === line);
  if (lines.every(isStrict))
    return { fixes: [], notes: ['Strict lines leave no value. Narrow one, or make it a default.'] };
  const rivals = standingIn(rules, decision, given, deadline);
  if (rivals.length === 0)
    return { fixes: [], notes: ['What would settle it depends on the inputs that are left out.'] };
  return Logic.during(rules.solver, deadline, (logic) => {
    const prover = new Prover(rules, logic);
    prover.keepConstraints();
    return adviseOn(prover, decision, rivals);
  });
}
