import type { Case, Example, Explanation } from '@klm/decision';
import { button, fill, h, refill } from '../dom.js';
import type { Report } from '../protocol.js';
import { english, note, type Light } from '../views/parts.js';
import type { Fields } from '../work.js';
import { decisionsView, type Changes } from './decisions.js';
import { Form } from './form.js';

export interface CaseEvents {
  onValues(values: Fields): void;
  onPin(): void;
}

export const fieldsOf = (example: Example): Fields =>
  Object.fromEntries(Object.entries(example).map(([name, value]) => [name, String(value)]));

/** The form, and the decisions that follow it. */
export class CaseView {
  readonly content: HTMLElement;
  readonly #form: Form;
  readonly #outcome = h('div', { id: 'decisions' });
  readonly #summary = h('p', { id: 'summary', ariaLive: 'polite' });
  readonly #english = h('div');
  #values: Fields = {};
  #given: Case = {};
  #names: readonly string[] = [];
  #explanation: Explanation | undefined;

  constructor(
    private readonly light: Light,
    private readonly events: CaseEvents,
  ) {
    this.#form = new Form((values) => events.onValues(values));
    const bar = h(
      'div',
      { className: 'bar' },
      button('Pin as expectation', () => events.onPin()),
      button('Clear the case', () => events.onValues({})),
    );
    this.content = h(
      'div',
      {},
      this.#form.content,
      this.#summary,
      this.#outcome,
      this.#english,
      bar,
    );
  }

  /** Shows a case whose decisions are still to come. */
  expect(values: Fields): void {
    this.#values = values;
    this.#explanation = undefined;
    this.#form.show(values);
    this.#outcome.classList.add('stale');
  }

  receive(report: Report): void {
    if (report.kind === 'declared') {
      this.#names = report.decisions;
      this.#form.declare(report.inputs, report.help);
    } else if (report.kind === 'decided') {
      this.#explanation = report.explanation;
      fill(this.#english, english(report.english));
      this.#given = report.given;
      this.#show(report.explanation);
    } else if (report.kind === 'what-if') this.#show(this.#explanation!, report.changes);
    else if (report.kind === 'refusal' && this.#explanation)
      this.#outcome.append(note(report.message));
    else if (report.kind === 'refusal' || report.kind === 'bad case') {
      refill(this.#outcome, h('p', { className: 'error' }, report.message)).classList.remove(
        'stale',
      );
      fill(this.#summary, report.message);
      fill(this.#english);
    }
  }

  #show(explanation: Explanation, changes?: Changes): void {
    const { because, problems } = explanation;
    const onChange = (inputs: Example): void =>
      this.events.onValues({ ...this.#values, ...fieldsOf(inputs) });
    refill(
      this.#outcome,
      decisionsView(this.#names, explanation, changes, onChange),
    ).classList.remove('stale');
    if (changes) return;
    const headings = [...this.#outcome.querySelectorAll('h3')];
    fill(
      this.#summary,
      headings.map(({ textContent }, at) => [at > 0 && ' · ', h('span', {}, textContent)]),
    );
    this.#summary.classList.toggle('several', this.#names.length > 2);
    const needed = new Map<string, string[]>();
    for (const [name, { inputs }] of Object.entries(problems)) {
      for (const input of inputs) needed.set(input, [...(needed.get(input) ?? []), name]);
    }
    this.#form.point(needed, this.#given);
    const fighting = Object.values(problems).flatMap(({ kind, statements }) =>
      kind === 'conflict' ? statements : [],
    );
    this.light([...Object.values(because).flat(), ...fighting].map(({ line }) => line));
  }
}
