// A field for each input of a rule set.
import { valueText } from '@klm/cases';
import type { Case, Declaration } from '@klm/decision';
import { fill, h, type Child } from '../dom.js';
import type { Fields } from '../work.js';

type Control = HTMLInputElement | HTMLSelectElement;

/** What is kept of a date that the browser cannot read, so that it never counts as left out. */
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
  // A browser's own number field drops what it does not know, and so turns 900,50 into 90050.
  return h('input', { id, type: 'text', placeholder: empty, autocomplete: 'off' });
}

interface Field {
  readonly input: Declaration;
  readonly control: Control;
  readonly help: Child;
  readonly hint: HTMLElement;
}

export class Form {
  readonly content = h('div', { className: 'fields', role: 'group', ariaLabel: 'Inputs' });
  #fields: readonly Field[] = [];
  #key = '';
  #values: Fields = {};

  constructor(private readonly onValues: (values: Fields) => void) {}

  /** The fields stay as they are, with the keyboard's place, for as long as the inputs do. */
  declare(inputs: readonly Declaration[], comments: readonly string[]): void {
    const key = JSON.stringify([inputs.map((input) => ({ ...input, line: 0 })), comments]);
    if (key === this.#key) return;
    this.#key = key;
    this.#fields = inputs.map((input, at) => {
      const control = controlOf(input, `input-${at}`);
      const hint = h('span', { id: `hint-${at}`, className: 'hint' });
      const help = comments[at] && h('span', { id: `help-${at}`, className: 'help' }, comments[at]);
      control.setAttribute('aria-describedby', help ? `${help.id} ${hint.id}` : hint.id);
      const read = (): void => this.#read(input.name, control);
      control.oninput = read;
      // A date that is half typed sends no input event.
      control.onkeyup = read;
      return { input, control, help, hint };
    });
    fill(
      this.content,
      this.#fields.map(({ input, control, help, hint }) =>
        h(
          'div',
          { className: 'field' },
          h('label', { htmlFor: control.id }, input.name),
          control,
          help,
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
      if (textIn(control) !== value) control.value = optionFor(control, value);
    }
    this.point(new Map());
  }

  /**
   * @param needed - For each missing input that matters, the decisions that it can change.
   * @param given - What the fields were read as.
   */
  point(needed: ReadonlyMap<string, readonly string[]>, given: Case = {}): void {
    for (const { input, hint } of this.#fields) {
      const decisions = needed.get(input.name);
      const typed = this.#valueOf(input.name).trim();
      const read = Object.hasOwn(given, input.name) ? String(given[input.name]) : typed;
      if (decisions) fill(hint, `Needed for ${decisions.join(', ')}`);
      else if (typed === '')
        fill(hint, input.fallback !== undefined && `Fallback: ${fallbackText(input)}`);
      else fill(hint, read !== typed && `Read as ${read}`);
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

/** A sheet may spell the value of a list in another letter case. */
function optionFor(control: Control, value: string): string {
  const options =
    control instanceof HTMLSelectElement ? [...control.options].map((option) => option.value) : [];
  return options.includes(value)
    ? value
    : (options.find((option) => option.toLowerCase() === value.toLowerCase()) ?? value);
}

function textIn({ value, validity }: Control): string {
  return validity.badInput ? UNREADABLE : value;
}
