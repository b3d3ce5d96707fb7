// An amount against one number input. It is sampled, so it is a picture and no proof.
import { Deadline } from '@klm/common';
import { CaseError, type Budget, type Case, type RuleSet } from '@klm/decision';
import { NAME } from '@klm/syntax/internal';

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** An input, with the amount there, or `null` where the case is not valid or has none. */
export type Sample = readonly [input: number, amount: number | null];

export interface Curve {
  /** In order of input. */
  readonly samples: readonly Sample[];
  /** Neighbours among those, as close as was looked, between which the amount leaps. */
  readonly jumps: readonly (readonly [before: Sample, after: Sample])[];
  /** The inputs that are left out of the case, and that the amount needs somewhere. */
  readonly missing: readonly string[];
}

const STEPS = 200;
/** The steps that bend most are searched for a jump. */
const MAX_SEARCHED = 60;
/** A jump is at least this share of the curve's height, and so many times the change beside it. */
const LEAST_SHARE = 0.002;
const LEAST_RATIO = 20;

/** The numbers that a text puts straight beside a name, which is where something is likely to change. */
export function landmarksOf(text: string, name: string): number[] {
  const words = text.replace(/(?:#|\/\/).*/g, '').match(new RegExp(`${NAME}|\\n`, 'gu')) ?? [];
  const beside = words.flatMap((word, at) => (word === name ? [words[at - 1], words[at + 1]] : []));
  const numbers = beside
    .filter((word) => word !== undefined && /^\d+(?:\.\d+)?$/.test(word))
    .map(Number);
  return [...new Set(numbers)].sort((a, b) => a - b);
}

const rise = ([, a]: Sample, [, b]: Sample): number => {
  if (a === null || b === null) return a === b ? 0 : Infinity;
  return b - a;
};

/** The closest neighbours within a step, on the side that changes more at each halving. */
function narrowed(
  low: Sample,
  high: Sample,
  sampleAt: (input: number) => Sample,
): [Sample, Sample] {
  for (;;) {
    const middle = sampleAt((low[0] + high[0]) / 2);
    if (middle[0] <= low[0] || middle[0] >= high[0]) return [low, high];
    if (Math.abs(rise(low, middle)) >= Math.abs(rise(middle, high))) high = middle;
    else low = middle;
  }
}

/** @param plot - The landmarks are sampled too, with their neighbours. */
export function curveOf(
  rules: RuleSet,
  values: Case,
  plot: Stretch & {
    readonly amount: string;
    readonly input: string;
    readonly landmarks: readonly number[];
  },
  budget: Budget,
): Curve {
  const { from, to, amount, input, landmarks } = plot;
  const deadline = new Deadline(budget);
  const isWhole = rules.inputs.some(({ name, type }) => name === input && type === 'integer');
  const places = isWhole ? 0 : Math.min(20, Math.max(2, 4 - Math.floor(Math.log10(to - from))));
  const unit = 10 ** -places;
  const missing = new Set<string>();
  const known = new Map<number, Sample>();

  function amountAt(at: number): number | null {
    deadline.at('plotting');
    try {
      const { decisions, problems } = rules.decide({ ...values, [input]: at }, budget);
      if (decisions[amount] !== null) return Number(decisions[amount]);
      for (const name of problems[amount]!.inputs) missing.add(name);
    } catch (error) {
      if (!(error instanceof CaseError)) throw error;
    }
    return null;
  }
  function sampleAt(near: number): Sample {
    const at = Number(near.toFixed(places));
    if (!known.has(at)) known.set(at, [at, amountAt(at)]);
    return known.get(at)!;
  }
  const inOrder = (): Sample[] =>
    [...known.values()].filter(([at]) => at >= from && at <= to).sort(([a], [b]) => a - b);

  for (let step = 0; step <= STEPS; step++) sampleAt(from + ((to - from) * step) / STEPS);
  const grid = inOrder();
  const rises = grid.slice(1).map((sample, at) => rise(grid[at]!, sample));
  const bendAt = (at: number): number => {
    const besides = [rises[at - 1], rises[at + 1]].filter((other) => other !== undefined);
    return Math.max(...besides.map((other) => Math.abs(rises[at]! - other) || 0));
  };
  const bent = [...rises.keys()]
    .filter((at) => bendAt(at) > 0)
    .sort((a, b) => bendAt(b) - bendAt(a) || 0);
  for (const at of bent.slice(0, MAX_SEARCHED)) narrowed(grid[at]!, grid[at + 1]!, sampleAt);
  for (const landmark of landmarks.filter((at) => at >= from && at <= to).slice(0, STEPS)) {
    for (const offset of [-unit, 0, unit]) sampleAt(landmark + offset);
  }

  const samples = inOrder();
  const amounts = samples.flatMap(([, value]) => value ?? []);
  const height = Math.max(...amounts) - Math.min(...amounts);
  const isJump = (before: Sample, after: Sample): boolean => {
    const size = Math.abs(rise(before, after));
    if (after[0] - before[0] > 1.5 * unit || size === Infinity || size <= LEAST_SHARE * height)
      return false;
    const besides = [
      rise(sampleAt(before[0] - unit), before),
      rise(after, sampleAt(after[0] + unit)),
    ];
    return (
      size >
      LEAST_RATIO * Math.min(...besides.map((other) => (other === Infinity ? 0 : Math.abs(other))))
    );
  };
  const steps = samples.slice(1).map((sample, at) => [samples[at]!, sample] as const);
  return {
    samples,
    jumps: steps.filter(([before, after]) => isJump(before, after)),
    missing: [...missing],
  };
}
