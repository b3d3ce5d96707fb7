import type { Example } from '@klm/decision';
import { Channel } from '../channel.js';
import { button, byId, h, notify, showIn, type Child } from '../dom.js';
import type { Editor } from '../editor.js';
import { textOf } from '../files.js';
import { messageOf } from '../message.js';
import type { Report } from '../protocol.js';
import { Tabs } from '../tabs.js';
import type { Checks, Views } from '../views.js';
import { note, type Light } from '../views/parts.js';
import type { Fields, Work } from '../work.js';
import { CaseView, fieldsOf } from './case.js';
import { CasesView } from './cases.js';
import { changesView, checksView } from './checks.js';
import { fileButton } from './file-button.js';
import { decisionField, pictureView } from './picture.js';
import type { RuleTask } from './rule-messages.js';

const TABS = ['case', 'cases', 'checks', 'changes', 'picture'] as const;

/** The views of a rule set. One worker serves the open tab, and the checks come from the review. */
export class RuleViews implements Views {
  readonly listsChecks = true;
  readonly #channel = new Channel();
  readonly #pinning = new Channel();
  readonly #tabs = new Tabs(TABS, () => this.#openView());
  readonly #light: Light = (lines, reveal) => this.editor.light(lines, reveal);
  readonly #case: CaseView;
  readonly #cases = new CasesView(() => this.#tabs.current === 'cases' && this.#openView());
  #work: Work | undefined;
  #checks: Checks | undefined;
  /** The text that the checks are about. */
  #checked = '';
  #opened = '';
  #other: { readonly name: string; readonly text: string } | undefined;
  #decision: string | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly onValues: (values: Fields) => void,
  ) {
    this.#case = new CaseView(this.#light, { onValues, onPin: () => this.#pin() });
  }

  leave(): void {
    this.#channel.cancel();
    this.#pinning.cancel();
    this.#work = undefined;
  }

  invalidate({ base }: Work): void {
    this.leave();
    if (base !== this.#checked) this.#checks = undefined;
    this.#checked = base;
  }

  reset(work: Work): void {
    this.invalidate(work);
    this.#checks = undefined;
    this.#opened = work.base;
    this.#other = undefined;
    this.#decision = undefined;
    this.#cases.reset();
  }

  show(work: Work): void {
    this.#work = work;
    this.#tabs.mount();
    this.#count();
    this.#openView();
  }

  showCase(work: Work): void {
    if (this.#work) this.show(work);
    else this.#case.expect(work.values);
  }

  showChecks(checks: Checks): void {
    this.#checks = checks;
    if (!this.#work) return;
    this.#count();
    if (this.#tabs.current === 'checks') this.#openView();
  }

  runCases(file: File): boolean {
    this.#cases.open(file);
    this.#tabs.select('cases');
    return true;
  }

  /** Shows on its tab how many checks need attention. */
  #count(): void {
    const open =
      this.#checks?.checks.filter(({ kind }) => kind !== 'passed' && kind !== 'proved') ?? [];
    byId('tab-checks').dataset.count = open.length > 0 ? String(open.length) : '';
  }

  readonly #loadExample = (example: Example): void => {
    this.onValues(fieldsOf(example));
    this.#tabs.select('case');
  };

  #openView(): void {
    const work = this.#work;
    this.#channel.cancel();
    byId('view').classList.add('stale');
    if (!work) return;
    this.#light([]);
    switch (this.#tabs.current) {
      case 'case':
        this.#case.expect(work.values);
        this.#put(this.#case.content);
        return this.#run(work, { kind: 'decide' }, (report) => this.#case.receive(report));
      case 'cases':
        this.#put(this.#cases.content);
        return this.#run(work, this.#cases.plan(), (report) => this.#cases.receive(report));
      case 'checks':
        byId('result').ariaBusy = String((this.#checks?.state ?? 'running') === 'running');
        return this.#put(
          this.#checks
            ? checksView(this.#checks, this.#light, this.#loadExample)
            : note('Checking…'),
        );
      case 'changes':
        return this.#openChanges(work);
      case 'picture':
        return this.#openPicture(work);
    }
  }

  #openChanges(work: Work): void {
    const compare = (other?: { name: string; text: string }): void => {
      this.#other = other;
      this.#openView();
    };
    const open = (file: File): void => {
      textOf(file).then(
        (text) => compare({ name: file.name, text }),
        (error: unknown) => notify(`${file.name} was not opened. ${messageOf(error)}`),
      );
    };
    const controls = h(
      'div',
      { className: 'bar' },
      h(
        'span',
        { className: 'faint' },
        `Since ${this.#other?.name ?? 'the text as it was opened'}.`,
      ),
      fileButton('Compare with a file', 'other-file', open),
      this.#other && button('Compare with the opened text', () => compare()),
    );
    this.#put(controls, note('Comparing…'));
    this.#run(work, { kind: 'changes', older: this.#other?.text ?? this.#opened }, (report) => {
      if (report.kind === 'difference')
        this.#put(controls, changesView(report.difference, this.#light, this.#loadExample));
      else if (report.kind === 'refusal') this.#put(controls, note(report.message));
    });
  }

  #openPicture(work: Work): void {
    let names: readonly string[] = [];
    let caveat: Child;
    const field = (chosen = this.#decision ?? names.at(-1)!): Child =>
      names.length > 1 &&
      decisionField(names, chosen, (name) => {
        this.#decision = name;
        this.#openView();
      });
    this.#run(work, { kind: 'picture', decision: this.#decision }, (report) => {
      if (report.kind === 'declared') names = report.decisions;
      else if (report.kind === 'bad case')
        caveat = h('p', { className: 'problem warning' }, `No case is shown. ${report.message}`);
      else if (report.kind === 'drawing')
        this.#put(field(report.decision), caveat, pictureView(report, this.#light));
      else if (report.kind === 'refusal') this.#put(field(), note(report.message));
    });
  }

  #pin(): void {
    const work = this.#work;
    if (!work) return;
    this.#pinning.run({ work, task: { kind: 'rules', task: { kind: 'pin' } } }, (report) => {
      if (report.kind === 'edit') this.editor.apply(report.edit);
      else if (report.kind === 'refusal' || report.kind === 'bad case')
        notify(`The case was not pinned. ${report.message}`);
    });
  }

  #run(work: Work, task: RuleTask, receive: (report: Report) => void): void {
    byId('result').ariaBusy = 'true';
    this.#channel.run({ work, task: { kind: 'rules', task } }, (report) => {
      if (report.kind === 'done') byId('result').ariaBusy = 'false';
      else receive(report);
    });
  }

  #put(...content: Child[]): void {
    showIn(byId('view'), ...content);
  }
}
