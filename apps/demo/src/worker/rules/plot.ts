// Chooses what to plot, where the user has not, and samples it.
import type { Budget, Case, Declaration, RuleSet } from '@klm/decision';
import { curveOf, isNumeric, landmarksOf } from '@klm/editing';
import type { Stretch } from '@klm/editing';
import { messageOf } from '../../message.js';
import type { Plot, PlotChoice } from '../../rules/rule-messages.js';
import { readField } from './fields.js';

export interface Version {
  readonly text: string;
  readonly rules: RuleSet;
}

/** A list of numbers, such as a rate, is plotted as an amount is. */
const canBePlotted = (decision: Declaration): boolean =>
  isNumeric(decision) ||
  (decision.values?.every((value) => /^-?\d+(?:\.\d+)?$/.test(value)) ?? false);
const namesOf = (declarations: readonly Declaration[]): string[] =>
  declarations.map(({ name }) => name);

function stretchOf({ from = '', to = '' }: PlotChoice, telling: readonly number[]): Stretch {
  const end = (name: string, text: string, otherwise: number): number =>
    text.trim() === '' ? otherwise : Number(readField({ name, type: 'number' }, text));
  const beyond = (extreme: number): number => Number((1.3 * extreme).toPrecision(2));
  const stretch = {
    from: end('from', from, beyond(Math.min(0, ...telling))),
    to: end('to', to, beyond(Math.max(0, ...telling)) || 100),
  };
  if (stretch.from < stretch.to && Number.isFinite(stretch.to - stretch.from)) return stretch;
  throw new Error('The range must end above its start.');
}

/** Gives nothing for a rule set that has no amount, or no number input. */
export function plotOf(
  newer: Version,
  older: Version | undefined,
  values: Case,
  choice: PlotChoice,
  budget: Budget,
): Plot | undefined {
  const amounts = namesOf(newer.rules.decisions.filter(canBePlotted));
  const inputs = namesOf(newer.rules.inputs.filter(isNumeric));
  const amount = amounts.find((name) => name === choice.amount) ?? amounts.at(-1);
  const input = inputs.find((name) => name === choice.input) ?? inputs[0];
  if (amount === undefined || input === undefined) return undefined;
  const at = Object.hasOwn(values, input) ? Number(values[input]) : undefined;
  const landmarks = landmarksOf(`${newer.text}\n${older?.text ?? ''}`, input);
  const frame = { kind: 'plot', amounts, inputs, amount, input, at } as const;
  let stretch: Stretch;
  try {
    stretch = stretchOf(choice, [...landmarks.slice(-1), at ?? 0]);
  } catch (error) {
    return { ...frame, from: 0, to: 0, problem: messageOf(error) };
  }
  const plot = { ...stretch, amount, input, landmarks };
  const drawn = { ...frame, ...stretch, now: curveOf(newer.rules, values, plot, budget) };
  if (!older) return drawn;
  const { rules } = older;
  const hasBoth =
    namesOf(rules.decisions.filter(canBePlotted)).includes(amount) &&
    namesOf(rules.inputs.filter(isNumeric)).includes(input);
  if (!hasBoth)
    return { ...drawn, problem: `The old version has no amount ${amount} with a number ${input}.` };
  const shared = Object.entries(values).filter(([name]) => namesOf(rules.inputs).includes(name));
  return { ...drawn, before: curveOf(rules, Object.fromEntries(shared), plot, budget) };
}
