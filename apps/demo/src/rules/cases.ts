// A file of cases, and its decisions as a table.
import { shorten } from '@klm/editing';
import { button, download, fill, h, refill, type Child } from '../dom.js';
import type { Report } from '../protocol.js';
import { note, plural, scrolling } from '../views/parts.js';
import { fileButton } from './file-button.js';
import type { Habits, RowState, RuleTask, Table, TableRow } from './rule-messages.js';

const STATES: Readonly<Record<RowState, string>> = {
  bad: 'not read',
  failed: 'failed',
  undecided: 'undecided',
  doubtful: 'doubtful',
  decided: 'decided',
};
/** A longer paste is not put in the box, which would be slow to draw. */
const MAX_PASTE = 20_000;

function habitField(
  label: string,
  choices: Readonly<Record<string, string>>,
  onChoose: (value: string | undefined) => void,
): Node {
  const options = Object.entries({ '': 'ask if unclear', ...choices }).map(([value, text]) =>
    h('option', { value }, text),
  );
  const select = h('select', {}, options);
  select.onchange = (): void => onChoose(select.value || undefined);
  return h('label', { className: 'faint' }, `${label} `, select);
}

function tableView(
  { columns, counts, warnings, pages, pageEnds, csv }: Table,
  name: string,
): Child {
  const body = h('tbody');
  const place = h('span', { className: 'faint', ariaLive: 'polite' });
  let page = 0;
  async function turn(to: number): Promise<void> {
    if (to < 0 || to >= pageEnds.length) return;
    page = to;
    const rows = JSON.parse(
      await pages.slice(pageEnds[to - 1] ?? 0, pageEnds[to]).text(),
    ) as TableRow[];
    if (page !== to) return;
    const rowOf = ({ state, cells }: TableRow): Node =>
      h(
        'tr',
        { className: state },
        h('td', {}, STATES[state]),
        cells.map((cell) => h('td', {}, shorten(cell))),
      );
    fill(body, rows.map(rowOf));
    fill(place, `Page ${to + 1} of ${pageEnds.length.toLocaleString('en')}`);
    previous.ariaDisabled = String(to === 0);
    next.ariaDisabled = String(to === pageEnds.length - 1);
  }
  const previous = button('Previous', () => void turn(page - 1));
  const next = button('Next', () => void turn(page + 1));
  void turn(0);
  const entries = (Object.entries(counts) as [RowState, number][]).filter(([, count]) => count > 0);
  const total = entries.reduce((sum, [, count]) => sum + count, 0);
  const parts = entries.map(([state, count]) => `${count.toLocaleString('en')} ${STATES[state]}`);
  const head = h(
    'thead',
    {},
    h(
      'tr',
      {},
      ['result', ...columns].map((column) => h('th', { scope: 'col' }, column)),
    ),
  );
  return [
    h('p', { role: 'status' }, h('b', {}, `${name}: ${plural(total, 'case')}. `), parts.join(', ')),
    warnings.slice(0, 5).map((warning) => h('p', { className: 'problem warning' }, warning)),
    total > 0 && [
      h(
        'div',
        { className: 'bar' },
        button('Download the results', () => download('decisions.csv', csv, csv.type)),
        pageEnds.length > 1 && [previous, next, place],
      ),
      scrolling('Decided cases', h('table', { className: 'cases' }, head, body)),
    ],
  ];
}

export class CasesView {
  readonly content: HTMLElement;
  readonly #results = h('div', { id: 'table' });
  readonly #box = h('textarea', { id: 'pasted', rows: 3, spellcheck: false });
  readonly #sheet = h('input', { id: 'sheet', type: 'text', size: 10, autocomplete: 'off' });
  readonly #sheetField = h('label', { className: 'faint', hidden: true }, 'Sheet ', this.#sheet);
  #source: { readonly name: string; readonly file: Blob } | undefined;
  #habits: Habits = {};

  /** @param onChange - Called when there is something new to decide. */
  constructor(private readonly onChange: () => void) {
    const box = this.#box;
    box.oninput = (): void => this.#take('Pasted', new Blob([box.value]));
    box.onpaste = (event): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (text.length <= MAX_PASTE) return;
      event.preventDefault();
      box.value = '';
      this.#take('Pasted', new Blob([text]));
    };
    const choose =
      (habit: keyof Habits) =>
      (value: string | undefined): void => {
        this.#habits = { ...this.#habits, [habit]: value };
        onChange();
      };
    this.#sheet.onchange = (): void => choose('sheet')(this.#sheet.value.trim() || undefined);
    this.content = h(
      'div',
      {},
      note(
        'Drop a CSV, JSON or .xlsx file of cases on the page, or paste rows with their header. A column named for a decision is its expected value. Nothing leaves the browser.',
      ),
      h('label', { htmlFor: box.id, className: 'unseen' }, 'Cases, as CSV or JSON'),
      box,
      h(
        'div',
        { className: 'bar' },
        fileButton('Open cases', 'cases-file', (file) => this.open(file)),
        habitField('Dates', { dmy: 'day first', mdy: 'month first' }, choose('dates')),
        habitField('Decimals', { point: '1.5', comma: '1,5' }, choose('decimal')),
        this.#sheetField,
      ),
      this.#results,
    );
  }

  open(file: File): void {
    this.#box.value = '';
    this.#take(file.name, file);
  }

  reset(): void {
    this.#source = undefined;
    this.#box.value = '';
  }

  /** Marks the table as out of date, and gives the task that renews it. With no cases, that only reads the rules. */
  plan(): RuleTask {
    if (this.#source) this.#results.classList.add('stale');
    else fill(this.#results);
    return this.#source
      ? { kind: 'cases', file: this.#source.file, habits: this.#habits }
      : { kind: 'declare' };
  }

  receive(report: Report): void {
    const put = (content: Child): void => refill(this.#results, content).classList.remove('stale');
    if (report.kind === 'declared')
      this.#box.placeholder = ['id', ...report.inputs.map(({ name }) => name)].join(',');
    else if (report.kind === 'progress')
      put(note(`Deciding… ${plural(report.progress.done, 'case')} so far.`));
    else if (report.kind === 'table') put(tableView(report, this.#source!.name));
    else if (report.kind === 'refusal') put(h('p', { className: 'error' }, report.message));
  }

  #take(name: string, file: Blob): void {
    this.#source = { name, file };
    this.#sheetField.hidden = !/\.xls[xm]$/i.test(name);
    this.#sheet.value = '';
    this.#habits = { ...this.#habits, sheet: undefined };
    this.onChange();
  }
}
