// Draws an amount against one number input, in one version of a rule set or two.
import type { Curve } from '@klm/editing';
import { h, svg, type Child } from '../dom.js';
import { note, paged } from '../views/parts.js';
import type { Plot, PlotChoice } from './rule-messages.js';

const [WIDTH, HEIGHT] = [440, 270];
const MARGIN = { left: 62, right: 26, top: 22, bottom: 38 };
const TICKS = 4;

type Scale = (value: number) => number;
type Version = readonly [style: 'now' | 'before', curve: Curve];

const written = (value: number): string =>
  value.toLocaleString('en', { maximumFractionDigits: 20 });
const short = (value: number): string =>
  value.toLocaleString('en', {
    notation: Math.abs(value) >= 1e6 ? 'compact' : 'standard',
    maximumSignificantDigits: 6,
  });

/** Round numbers within a range. */
function ticksIn(low: number, high: number): number[] {
  const rough = (high - low) / TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 2.5, 5, 10].find((factor) => factor * power >= rough)!;
  const first = Math.ceil(low / step);
  return Array.from(
    { length: Math.floor(high / step) - first + 1 },
    (_, at) => (first + at) * step + 0,
  );
}

/** The line is broken at each jump, and wherever there is no amount. */
function pathOf({ samples, jumps }: Curve, x: Scale, y: Scale): string {
  const afterJump = new Set(jumps.map(([, [input]]) => input));
  const moves = samples.map(([input, amount], at) => {
    if (amount === null) return '';
    const point = `${x(input).toFixed(1)} ${y(amount).toFixed(1)}`;
    const continues = at > 0 && samples[at - 1]![1] !== null && !afterJump.has(input);
    return continues ? `L${point}` : `M${point}l0 0`;
  });
  return moves.join('');
}

function chart({ amount, input, from, to, at }: Plot, versions: readonly Version[]): Child {
  const amounts = versions.flatMap(([, { samples }]) =>
    samples.flatMap(([, value]) => value ?? []),
  );
  if (amounts.length === 0)
    return h('p', { className: 'warning' }, `No case in this range gives ${amount} a value.`);
  const low = Math.min(0, ...amounts);
  const most = Math.max(0, ...amounts);
  const high = most > low ? most + 0.05 * (most - low) : low + 1;
  const [right, bottom] = [WIDTH - MARGIN.right, HEIGHT - MARGIN.bottom];
  const x: Scale = (value) => MARGIN.left + ((right - MARGIN.left) * (value - from)) / (to - from);
  const y: Scale = (value) => bottom - ((bottom - MARGIN.top) * (value - low)) / (high - low);
  return svg(
    'svg',
    {
      class: 'plot',
      role: 'img',
      'aria-label': `${amount} against ${input}`,
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    },
    ticksIn(low, high).map((tick) => [
      svg('line', { class: 'grid', x1: MARGIN.left, x2: right, y1: y(tick), y2: y(tick) }),
      svg('text', { x: MARGIN.left - 6, y: y(tick) + 4, 'text-anchor': 'end' }, short(tick)),
    ]),
    ticksIn(from, to).map((tick) =>
      svg('text', { x: x(tick), y: bottom + 16, 'text-anchor': 'middle' }, short(tick)),
    ),
    svg('text', { class: 'axis', x: 4, y: 12 }, amount),
    svg('text', { class: 'axis', x: right, y: HEIGHT - 4, 'text-anchor': 'end' }, input),
    at !== undefined &&
      at >= from &&
      at <= to &&
      svg(
        'line',
        { class: 'here', x1: x(at), x2: x(at), y1: MARGIN.top, y2: bottom },
        svg('title', {}, 'The case in the form'),
      ),
    versions.map(([style, curve]) => [
      svg('path', { class: style, d: pathOf(curve, x, y) }),
      curve.jumps.map(([before, after]) =>
        svg('line', {
          class: `jump ${style}`,
          x1: x(before[0]),
          x2: x(after[0]),
          y1: y(before[1]!),
          y2: y(after[1]!),
        }),
      ),
    ]),
  );
}

function jumpsOf({ amount, input }: Plot, [style, { jumps }]: Version, hasBoth: boolean): Child {
  const lead = hasBoth ? `${style === 'now' ? 'Now' : 'Before'}: ` : '';
  const sentence = ([before, after]: Curve['jumps'][number]): Node =>
    h(
      'li',
      {},
      `${lead}${amount} jumps from ${written(before[1]!)} to ${written(after[1]!)} between ${input} ${written(before[0])} and ${written(after[0])}.`,
    );
  return jumps.length > 0 && paged(h('ul', { className: 'jumps' }), jumps, sentence, 4);
}

function controls(plot: Plot, choice: PlotChoice, onChoose: (choice: PlotChoice) => void): Child {
  const menu = (key: 'amount' | 'input', label: string, names: readonly string[]): Node => {
    const options = names.map((value) =>
      h('option', { value, selected: value === plot[key] }, value),
    );
    const select = h('select', { id: `plot-${key}` }, options);
    // A range that was chosen for one input says nothing of another.
    select.onchange = (): void =>
      onChoose(
        key === 'input'
          ? { amount: plot.amount, input: select.value }
          : { ...choice, amount: select.value },
      );
    return h('label', { className: 'faint' }, `${label} `, select);
  };
  const end = (key: 'from' | 'to'): Node => {
    const field = h('input', {
      id: `plot-${key}`,
      type: 'text',
      size: 9,
      value: choice[key] ?? '',
      placeholder: String(plot[key]),
    });
    field.onchange = (): void => onChoose({ ...choice, [key]: field.value });
    return h('label', { className: 'faint' }, `${key} `, field);
  };
  return h(
    'div',
    { className: 'bar' },
    menu('amount', 'Plot', plot.amounts),
    menu('input', 'against', plot.inputs),
    end('from'),
    end('to'),
  );
}

export function plotView(
  plot: Plot,
  choice: PlotChoice,
  onChoose: (choice: PlotChoice) => void,
): Child {
  const { now, before, problem } = plot;
  if (!now) return [controls(plot, choice, onChoose), h('p', { className: 'error' }, problem)];
  const versions: Version[] = [...(before ? [['before', before] as const] : []), ['now', now]];
  const needed = `fill in ${now.missing.join(', ')} under Case.`;
  const hasLine = now.samples.filter(([, amount]) => amount !== null).length > 1;
  if (now.missing.length > 0 && !hasLine)
    return [
      controls(plot, choice, onChoose),
      h('p', { className: 'problem warning' }, `For a plot, ${needed}`),
    ];
  return [
    controls(plot, choice, onChoose),
    before &&
      h(
        'p',
        { className: 'legend' },
        h('span', { className: 'now' }, 'Now'),
        h('span', { className: 'before' }, 'Before'),
      ),
    chart(plot, versions),
    problem && h('p', { className: 'problem warning' }, problem),
    now.missing.length > 0 &&
      h('p', { className: 'problem warning' }, `Where there is no line, ${needed}`),
    versions.toReversed().map((version) => jumpsOf(plot, version, before !== undefined)),
    note(
      `The other inputs are as under Case. This is drawn from ${written(now.samples.length)} values, and may miss what lies between two.`,
    ),
  ];
}
