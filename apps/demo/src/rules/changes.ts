// The changes since another version.
import { valueText } from '@klm/cases';
import type { Change, Difference } from '@klm/decision';
import { movementText, whereParts } from '@klm/editing';
import { button, h, notify, refill } from '../dom.js';
import type { Child } from '../dom.js';
import { textOf } from '../files.js';
import { messageOf } from '../message.js';
import type { Report } from '../protocol.js';
import { card, note, paged, statements } from '../views/parts.js';
import type { Light } from '../views/parts.js';
import { baselineOf } from '../work.js';
import type { Baseline, Work } from '../work.js';
import { exampleView } from './checks.js';
import type { OnExample } from './checks.js';
import { fileButton } from './file-button.js';
import type { Compared, Plot } from './rule-messages.js';

export interface ChangesEvents {
  readonly onExample: OnExample;
  readonly onBaseline: (baseline: Baseline) => void;
  /** Called when there is something new to compare. */
  readonly onChange: () => void;
  readonly plotted: (plot: Plot) => Child;
}

/** What is known of the two versions as a whole. */
function verdictView({ same, timedOut, unsettled = [] }: Difference, light: Light): Child {
  const open = unsettled.map(({ message }) => message);
  if (timedOut) open.push('The time budget ran out, so there may be more changes.');
  if (same) {
    const proof = h('p', {}, 'Every valid case gets the same decisions.');
    return card(light, 'proof verdict', 'Proved the same', [], proof);
  }
  const reasons = open.map((message) => h('p', {}, message));
  return open.length > 0 && card(light, 'aside verdict', 'Not settled', [], reasons);
}

/** Other cases of the same change to an amount have other numbers, so those go with the example. */
function changeView(change: Change, isAmount: boolean, light: Light, onExample: OnExample): Node {
  const { decision, from, to, condition, example, definitions = [] } = change;
  const before = [...definitions.map((one) => one.before), ...change.before];
  const after = [...definitions.map((one) => one.after), ...change.after];
  const values = `${valueText(from)} becomes ${valueText(to)}`;
  const parts = condition === null ? [] : whereParts({ ...change, condition });
  const where = parts.map((part, at) => (at % 2 === 0 ? part : h('code', {}, part)));
  return card(
    light,
    'aside',
    isAmount ? `${decision} changes` : `${decision}: ${values}`,
    after,
    condition !== null && h('p', {}, 'That happens ', where, '.'),
    statements(
      before.map((line) => ({ ...line, note: 'before' })),
      true,
    ),
    statements(after.map((line) => ({ ...line, note: 'now' }))),
    exampleView(
      example,
      onExample,
      isAmount && h('span', { className: 'faint' }, movementText(values, change.direction)),
    ),
  );
}

function differenceView(
  { difference: { changes, declarations }, amounts }: Compared,
  light: Light,
  onExample: OnExample,
): Child {
  const cardOf = (change: Change): Node =>
    changeView(change, amounts.includes(change.decision), light, onExample);
  return [
    declarations.length > 0 &&
      card(
        light,
        'aside',
        'Declarations',
        [],
        paged(h('div'), declarations, (text) => h('p', {}, text)),
      ),
    paged(h('div'), changes, cardOf),
  ];
}

export class ChangesView {
  readonly #controls = h('div');
  readonly #verdict = h('div');
  readonly #plot = h('div');
  readonly #outcome = h('div');
  readonly content = h('div', {}, this.#controls, this.#verdict, this.#plot, this.#outcome);
  /** A file to compare with, in place of the baseline. */
  #other: Baseline | undefined;

  constructor(
    private readonly light: Light,
    private readonly events: ChangesEvents,
  ) {}

  reset(): void {
    this.#other = undefined;
    refill(this.#plot);
  }

  /** Says what is compared, and gives the older text, unless that is the text itself. */
  plan(work: Work): string | undefined {
    const { text, origin } = this.#other ?? work.baseline!;
    const keep = (): void => {
      this.#other = undefined;
      this.events.onBaseline(baselineOf(work, 'the text as it was kept'));
    };
    refill(
      this.#controls,
      h('p', { id: 'baseline' }, `Compared with ${origin}.`),
      h(
        'div',
        { className: 'bar' },
        Object.assign(button('Keep this text as the baseline', keep), { id: 'keep-baseline' }),
        fileButton('Compare with a file', 'other-file', (file) => this.#open(file)),
        this.#other && button('Compare with the baseline', () => this.#compare(undefined)),
      ),
    );
    refill(this.#outcome);
    const isNew = text.trim() === '';
    if (text !== work.base && !isNew) {
      this.#plot.classList.add('stale');
      refill(this.#verdict, note('Comparing…'));
      return text;
    }
    refill(this.#plot);
    const why = isNew
      ? 'That text was empty. Keep this one as the baseline, and then edit it.'
      : 'The two texts are identical, so there is nothing to prove.';
    refill(this.#verdict, note(why));
    return undefined;
  }

  receive(report: Report): void {
    const { onExample, plotted } = this.events;
    if (report.kind === 'plot') refill(this.#plot, plotted(report)).classList.remove('stale');
    else if (report.kind === 'difference') {
      refill(this.#verdict, verdictView(report.difference, this.light));
      refill(this.#outcome, differenceView(report, this.light, onExample));
    } else if (report.kind === 'refusal') refill(this.#verdict, note(report.message));
    // A plot comes first if there is one, so what is still there belongs to an earlier text.
    const isLast = report.kind === 'difference' || report.kind === 'refusal';
    if (isLast && this.#plot.classList.contains('stale')) refill(this.#plot);
  }

  #compare(other: Baseline | undefined): void {
    this.#other = other;
    this.events.onChange();
  }

  #open(file: File): void {
    textOf(file).then(
      (text) => this.#compare({ text, origin: `the file ${file.name}` }),
      (error: unknown) => notify(`${file.name} was not opened. ${messageOf(error)}`),
    );
  }
}
