import type { Example } from '@klm/decision';
import { Channel } from '../channel.js';
import { byId, h, notify, showIn, type Child } from '../dom.js';
import type { Editor } from '../editor.js';
import type { Report } from '../protocol.js';
import { Tabs } from '../tabs.js';
import type { Checks, Views } from '../views.js';
import { note, type Light } from '../views/parts.js';
import type { Baseline, Fields, Work } from '../work.js';
import { CaseView, fieldsOf } from './case.js';
import { CasesView } from './cases.js';
import { ChangesView } from './changes.js';
import { checksView } from './checks.js';
import { decisionField, pictureView } from './picture.js';
import { plotView } from './plot.js';
import type { Plot, PlotChoice, RuleTask } from './rule-messages.js';

const TABS = ['case', 'cases', 'checks', 'changes', 'plot', 'picture'] as const;

export interface RuleEvents {
  readonly onValues: (values: Fields) => void;
  readonly onPasted: (text: string) => void;
  readonly onBaseline: (baseline: Baseline) => void;
}

/** The views of a rule set. One worker serves the open tab, and the checks come from the review. */
export class RuleViews implements Views {
  readonly listsChecks = true;
  readonly #channel = new Channel();
  readonly #errands = new Channel();
  readonly #tabs = new Tabs(TABS, () => this.#openView());
  readonly #light: Light = (lines, reveal) => this.editor.light(lines, reveal);
  readonly #case: CaseView;
  readonly #cases: CasesView;
  readonly #changes: ChangesView;
  #work: Work | undefined;
  #checks: Checks | undefined;
  /** The text that the checks are about. */
  #checked = '';
  #decision: string | undefined;
  #choice: PlotChoice = {};

  constructor(
    private readonly editor: Editor,
    private readonly events: RuleEvents,
  ) {
    const { onValues, onPasted, onBaseline } = events;
    const onExample = this.#loadExample;
    const onChange = (): void => this.#openView();
    this.#case = new CaseView(this.#light, { onValues, onPin: () => this.#pin() });
    this.#changes = new ChangesView(this.#light, {
      onExample,
      onBaseline,
      onChange,
      plotted: this.#plotted,
    });
    this.#cases = new CasesView({
      onChange,
      onPasted,
      onOpen: onExample,
      onSheet: (hasSamples, receive) => this.#aside({ kind: 'sheet', hasSamples }, receive),
    });
  }

  leave(): void {
    this.#channel.cancel();
    this.#errands.cancel();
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
    this.#choice = {};
    this.#changes.reset();
    this.#decision = undefined;
    this.#cases.reset(work.pasted);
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
    this.events.onValues(fieldsOf(example));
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
      case 'plot':
        return this.#openPlot(work);
      case 'picture':
        return this.#openPicture(work);
    }
  }

  #openChanges(work: Work): void {
    const older = this.#changes.plan(work);
    this.#put(this.#changes.content);
    byId('result').ariaBusy = 'false';
    if (older === undefined) return;
    this.#run(work, { kind: 'changes', older, choice: this.#choice }, (report) =>
      this.#changes.receive(report),
    );
  }

  readonly #plotted = (plot: Plot): Child =>
    plotView(plot, this.#choice, (choice) => {
      this.#choice = choice;
      this.#openView();
    });

  #openPlot(work: Work): void {
    this.#run(work, { kind: 'plot', choice: this.#choice }, (report) => {
      if (report.kind === 'plot') this.#put(this.#plotted(report));
      else if (report.kind === 'refusal' || report.kind === 'bad case')
        this.#put(note(report.message));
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
    this.#aside({ kind: 'pin' }, (report) => {
      if (report.kind === 'edit') this.editor.apply(report.edit);
      else if (report.kind === 'refusal' || report.kind === 'bad case')
        notify(`The case was not pinned. ${report.message}`);
    });
  }

  /** Does what a button asks for, beside the work of the open tab. */
  #aside(task: RuleTask, receive: (report: Report) => void): void {
    if (this.#work) this.#errands.run({ work: this.#work, task: { kind: 'rules', task } }, receive);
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
