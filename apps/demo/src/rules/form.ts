// A field for each input of a rule set.
import { valueText } from '@klm/cases';
import type { Declaration } from '@klm/decision';
import { fill, h } from '../dom.js';
import type { Fields } from '../work.js';

type Control = HTMLInputElement | HTMLSelectElement;

/** What is kept of a number or date that the browser cannot read, so that it never counts as left out. */
const UNREADABLE = '?';

const fallbackText = ({ fallback }: Declaration): string =>
  typeof fallback === 'number' ? String(fallback) : valueText(fallback ?? null);

function controlOf(input: Declaration, id: string): Control {
  const { type, values = [], fallback } = input;
  const empty = fallback === undefined ? '' : fallbackText(input);
  if (type === 'boolean' || type === 'list') {
    const choices = type === 'list' ? values : [true, false];
    const options = choices.map((value) => h('option', { value: String(value) }, valueText(value)));
    return h(
      'select',
      { id },
      h('option', { value: '' }, empty ? `(${empty})` : '(not given)'),
      options,
    );
  }
  if (type === 'text' || type === 'date')
    return h('input', { id, type, placeholder: empty, autocomplete: 'off' });
  return h('input', {
    id,
    type: 'number',
    step: type === 'integer' ? '1' : 'any',
    placeholder: empty,
  });
}

interface Field {
  readonly input: Declaration;
  readonly control: Control;
  readonly hint: HTMLElement;
}

export class Form {
  readonly content = h('div', { className: 'fields', role: 'group', ariaLabel: 'Inputs' });
  #fields: readonly Field[] = [];
  #key = '';
  #values: Fields = {};

  constructor(private readonly onValues: (values: Fields) => void) {}

  /** The fields stay as they are, with the keyboard's place, for as long as the inputs do. */
  declare(inputs: readonly Declaration[]): void {
    const key = JSON.stringify(inputs.map((input) => ({ ...input, line: 0 })));
    if (key === this.#key) return;
    this.#key = key;
    this.#fields = inputs.map((input, at) => {
      const control = controlOf(input, `input-${at}`);
      const hint = h('span', { id: `hint-${at}`, className: 'hint' });
      control.setAttribute('aria-describedby', hint.id);
      const read = (): void => this.#read(input.name, control);
      control.oninput = read;
      // A date that is half typed sends no input event.
      control.onkeyup = read;
      return { input, control, hint };
    });
    fill(
      this.content,
      this.#fields.map(({ input, control, hint }) =>
        h(
          'div',
          { className: 'field' },
          h('label', { htmlFor: control.id }, input.name),
          control,
          hint,
        ),
      ),
    );
    this.show(this.#values);
  }

  show(values: Fields): void {
    this.#values = values;
    for (const { input, control } of this.#fields) {
      const value = this.#valueOf(input.name);
      if (textIn(control) !== value) control.value = value;
    }
    this.point(new Map());
  }

  /** @param needed - For each missing input that matters, the decisions that it can change. */
  point(needed: ReadonlyMap<string, readonly string[]>): void {
    for (const { input, hint } of this.#fields) {
      const decisions = needed.get(input.name);
      const fallsBack = input.fallback !== undefined && this.#valueOf(input.name) === '';
      fill(
        hint,
        decisions
          ? `Needed for ${decisions.join(', ')}`
          : fallsBack && `Fallback: ${fallbackText(input)}`,
      );
      hint.parentElement!.classList.toggle('needed', decisions !== undefined);
    }
  }

  #valueOf(name: string): string {
    return Object.hasOwn(this.#values, name) ? this.#values[name]! : '';
  }

  #read(name: string, control: Control): void {
    const text = textIn(control);
    if (text === this.#valueOf(name)) return;
    const entries = Object.entries({ ...this.#values, [name]: text });
    this.onValues(Object.fromEntries(entries.filter(([, value]) => value !== '')));
  }
}

function textIn({ value, validity }: Control): string {
  return validity.badInput ? UNREADABLE : value;
}
