// Where cases come from: a file, pasted rows, or the rules themselves.
import type { Example } from '@klm/decision';
import { button, download, fill, h, refill, type Child } from '../dom.js';
import type { Report } from '../protocol.js';
import { note, plural, statements } from '../views/parts.js';
import { fileButton } from './file-button.js';
import type { Habits, RuleTask } from './rule-messages.js';
import { tableView } from './table.js';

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

export interface CasesEvents {
  /** Called when there is something new to decide. */
  readonly onChange: () => void;
  readonly onPasted: (text: string) => void;
  readonly onOpen: (given: Example) => void;
  /** Asks for a sheet, and passes on each report about it. */
  readonly onSheet: (hasSamples: boolean, receive: (report: Report) => void) => void;
}

/** Cases from a file. With none, the pasted ones are decided. */
interface Source {
  readonly name: string;
  readonly file: Blob;
  /** What is said above their results. */
  readonly about?: Child;
}

/** Without the mark, a spreadsheet takes the file for Windows-1252. */
const downloadSheet = (name: string, csv: string): void =>
  download(name, `\uFEFF${csv}`, 'text/csv');

export class CasesView {
  readonly content: HTMLElement;
  readonly #results = h('div', { id: 'table' });
  readonly #box = h('textarea', { id: 'pasted', rows: 3, spellcheck: false });
  readonly #sheet = h('input', { id: 'sheet', type: 'text', size: 10, autocomplete: 'off' });
  readonly #sheetField = h('label', { className: 'faint', hidden: true }, 'Sheet ', this.#sheet);
  #source: Source | undefined;
  #pasted = '';
  #habits: Habits = {};

  constructor(private readonly events: CasesEvents) {
    const box = this.#box;
    box.oninput = (): void => this.#paste(box.value);
    box.onpaste = (event): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (text.length <= MAX_PASTE) return;
      event.preventDefault();
      box.value = '';
      this.#paste(text);
    };
    const choose =
      (habit: keyof Habits) =>
      (value: string | undefined): void => {
        this.#habits = { ...this.#habits, [habit]: value };
        events.onChange();
      };
    this.#sheet.onchange = (): void => choose('sheet')(this.#sheet.value.trim() || undefined);
    this.content = h(
      'div',
      {},
      h(
        'div',
        { className: 'bar' },
        fileButton('Open cases', 'cases-file', (file) => this.open(file)),
        button('Sample cases', () => this.#askForSheet(true)),
        button('Download a blank sheet', () => this.#askForSheet(false)),
      ),
      note(
        'Open or drop an .xlsx, CSV or JSON file, or paste rows with their header. A column named for a decision is its expected value. Nothing leaves the browser.',
      ),
      h('label', { htmlFor: box.id, className: 'unseen' }, 'Cases, as CSV or JSON'),
      box,
      h(
        'div',
        { className: 'bar' },
        habitField('Dates', { dmy: 'day first', mdy: 'month first' }, choose('dates')),
        habitField('Decimals', { point: '1.5', comma: '1,5' }, choose('decimal')),
        habitField('10% is', { fraction: '0.1', points: '10' }, choose('percent')),
        this.#sheetField,
      ),
      this.#results,
    );
  }

  open(file: File): void {
    this.#take({ name: file.name, file });
    this.events.onChange();
  }

  reset(pasted = ''): void {
    this.#take(undefined);
    this.#pasted = pasted;
    this.#box.value = pasted.length > MAX_PASTE ? '' : pasted;
  }

  /** Marks the table as out of date, and gives the task that renews it. With no cases, that only reads the rules. */
  plan(): RuleTask {
    const file = this.#source?.file ?? (this.#pasted.trim() !== '' && new Blob([this.#pasted]));
    if (file) this.#results.classList.add('stale');
    else fill(this.#results);
    return file ? { kind: 'cases', file, habits: this.#habits } : { kind: 'declare' };
  }

  receive(report: Report): void {
    const source = this.#source;
    if (report.kind === 'declared')
      this.#box.placeholder = ['id', ...report.inputs.map(({ name }) => name)].join(',');
    else if (report.kind === 'progress')
      this.#put(note(`Deciding… ${plural(report.progress.done, 'case')} so far.`));
    else if (report.kind === 'table')
      this.#put([source?.about, tableView(report, source?.name ?? 'Pasted', this.events.onOpen)]);
    else if (report.kind === 'refusal') this.#put(h('p', { className: 'error' }, report.message));
  }

  #put(content: Child): void {
    const back = (): void => {
      this.#take(undefined);
      this.events.onChange();
    };
    const hasBoth = this.#source !== undefined && this.#pasted.trim() !== '';
    refill(
      this.#results,
      hasBoth && button('Back to the pasted rows', back),
      content,
    ).classList.remove('stale');
  }

  #askForSheet(hasSamples: boolean): void {
    if (hasSamples) this.#put(note('Looking for a case for each rule…'));
    this.events.onSheet(hasSamples, (report) => {
      if (report.kind === 'refusal') this.receive(report);
      if (report.kind !== 'sheet') return;
      if (!hasSamples) return downloadSheet('cases.csv', report.csv);
      const { csv, unreached } = report;
      const about = [
        note(
          unreached.length > 0
            ? 'Between them these reach every rule but those below.'
            : 'Between them these reach every rule.',
          ' They expect what the rules gave when they were made, so check that against what should happen.',
        ),
        unreached.length > 0 && statements(unreached),
        button('Download the sample cases', () => downloadSheet('samples.csv', csv)),
      ];
      this.#take({ name: 'Samples', file: new Blob([csv]), about });
      this.events.onChange();
    });
  }

  #paste(text: string): void {
    this.#take(undefined);
    this.#pasted = text;
    this.events.onPasted(text);
  }

  #take(source: Source | undefined): void {
    this.#source = source;
    this.#sheetField.hidden = !/\.xls[xm]$/i.test(source?.name ?? '');
    this.#sheet.value = '';
    this.#habits = { ...this.#habits, sheet: undefined };
  }
}
