import type { ClosureName, World } from '@klm/justification';
import { Channel } from './channel.js';
import { byId, fill, notify, showIn, type Child } from './dom.js';
import type { Editor } from './editor.js';
import { Panel, type Tab } from './panel.js';
import type { Report, Task } from './protocol.js';
import { Tabs } from './tabs.js';
import { plural, type Light } from './views/parts.js';
import { problemsView } from './views/problems.js';
import { reasonsView } from './views/reasons.js';
import { strongView } from './views/strong.js';
import { verdictView } from './views/verdict.js';
import type { Views } from './views.js';
import type { Work } from './work.js';

const JUSTIFICATIONS_AT_FIRST = 5;
/** Quick work finishes before anything says that it is running, so the page does not flicker. */
const PATIENCE_MS = 300;

export interface Choices {
  onClosure(closure: ClosureName): void;
  onFacts(facts: World): void;
}

/** The answer and the views of it. One worker answers, and another serves the open tab. */
export class BaseViews implements Views {
  readonly listsChecks = false;
  readonly #answering = new Channel();
  readonly #viewing = new Channel();
  readonly #pinning = new Channel();
  readonly #tabs: Tabs<Tab>;
  readonly #light: Light = (lines, reveal) => this.editor.light(lines, reveal);
  readonly #panel: Panel;
  #work: Work | undefined;
  /** The query that was last on show. */
  #query = '';
  #entailed: boolean | undefined;
  #max = JUSTIFICATIONS_AT_FIRST;
  /** The content of the first tab, once it is known. */
  #reasons: Child;
  #patience: number | undefined;

  constructor(
    private readonly editor: Editor,
    choices: Choices,
    private readonly tabs: readonly Tab[],
  ) {
    this.#tabs = new Tabs(tabs, () => this.#openView());
    this.#panel = new Panel(this.#light, {
      put: (...content) => this.#put('view', ...content),
      reopen: () => this.#openView(),
      onFacts: (facts) => choices.onFacts(facts),
      onClosure: (closure) => {
        this.#tabs.select('reasons');
        choices.onClosure(closure);
      },
    });
  }

  get #isOntology(): boolean {
    return this.tabs.includes('empty classes');
  }

  /** Stops all work on a text that has just changed, and marks what is shown as out of date. */
  invalidate(): void {
    for (const channel of [this.#answering, this.#viewing, this.#pinning]) channel.cancel();
    this.#work = undefined;
    this.#reasons = undefined;
    this.#setEntailed(undefined);
    for (const id of ['verdict', 'view']) byId(id).classList.add('stale');
    fill(byId('timing'));
  }

  /** Forgets what was chosen for the last base. */
  reset({ query }: Work): void {
    this.#panel.reset();
    this.#query = query;
    // An ontology with no query has nothing else to show.
    if (this.#isOntology) this.#tabs.current = query === '' ? 'empty classes' : 'reasons';
  }

  leave(): void {
    this.invalidate();
    this.#finished();
  }

  show(work: Work): void {
    this.invalidate();
    // Who types a query wants its reasons, and the empty classes have nothing to do with it.
    if (work.query !== this.#query && this.#tabs.current === 'empty classes')
      this.#tabs.current = 'reasons';
    this.#query = work.query;
    this.#tabs.mount();
    byId('cancel').onclick = (): void => this.#cancel();
    byId('retry').onclick = (): void => this.#work && this.show(this.#work);
    byId('pin').onclick = (): void => this.#pin();
    this.#work = work;
    this.#max = JUSTIFICATIONS_AT_FIRST;
    this.#answer(work);
    this.#openView();
  }

  showChecks(): void {}

  runCases(): boolean {
    return false;
  }

  /** The answer does not depend on the facts. */
  showCase(work: Work): void {
    if (!this.#work) return;
    this.#work = work;
    this.#openView();
  }

  #answer(work: Work): void {
    this.#answering.run({ work, task: { kind: 'answer', max: this.#max } }, (report) => {
      if (report.kind === 'query') {
        fill(byId('query-problems'), problemsView(report.diagnostics, false));
      } else if (report.kind === 'verdict') {
        this.#put('verdict', verdictView(report));
        this.#setEntailed(report.entailed);
      } else if (report.kind === 'explanation') {
        const { reasons, solver, ms } = report;
        const name = solver.name === 'dpll' ? 'DPLL' : 'CaDiCaL';
        fill(
          byId('timing'),
          solver.fallbackReason,
          ` ${name} ran: ${Math.ceil(ms)} ms, ${plural(solver.calls, 'call')}`,
        );
        const more = (): void => {
          this.#max *= 2;
          this.#answer(work);
        };
        const strong =
          work.closure === 'rational' &&
          !this.#isOntology &&
          strongView(this.#light, (task, receive) => this.#view(work, task, receive));
        this.#setReasons([reasonsView(reasons, this.#light, more), strong]);
      } else if (report.kind === 'refusal') {
        this.#put('verdict', report.message);
        this.#setReasons([]);
      } else this.#track(report);
    });
    this.#started();
  }

  #setEntailed(entailed: boolean | undefined): void {
    this.#entailed = entailed;
    byId('pin').ariaDisabled = String(entailed === undefined);
  }

  #pin(): void {
    const work = this.#work;
    const entailed = this.#entailed;
    if (!work || entailed === undefined) return;
    this.#pinning.run({ work, task: { kind: 'pin', entailed } }, (report) => {
      if (report.kind === 'edit') this.editor.apply(report.edit);
      else if (report.kind === 'refusal') notify(`The query was not pinned. ${report.message}`);
    });
  }

  #setReasons(content: Child): void {
    this.#reasons = content;
    if (this.#tabs.current === 'reasons') this.#put('view', content);
  }

  #openView(): void {
    const tab = this.#tabs.current;
    const work = this.#work;
    this.#viewing.cancel();
    this.#light([]);
    byId('view').classList.add('stale');
    if (!work) return;
    if (tab !== 'reasons') {
      const plan = this.#panel.plan(tab, work);
      this.#view(work, plan.task, (report) => plan.receive(report));
      return;
    }
    if (this.#reasons) this.#put('view', this.#reasons);
    else if (!this.#answering.busy) this.#answer(work);
    this.#started();
  }

  #view(work: Work, task: Task, receive: (report: Report) => void): void {
    this.#viewing.run({ work, task }, (report) => {
      if (report.kind === 'progress' || report.kind === 'done') this.#track(report);
      else receive(report);
    });
    this.#started();
  }

  #put(id: 'verdict' | 'view', ...content: Child[]): void {
    showIn(byId(id), ...content);
  }

  #replaceStale(text: string): void {
    if (byId('verdict').classList.contains('stale')) fill(byId('verdict'), text);
    if (byId('view').classList.contains('stale')) fill(byId('view'));
  }

  #started(): void {
    byId('retry').hidden = true;
    clearTimeout(this.#patience);
    if (!this.#answering.busy && !this.#viewing.busy) return this.#finished();
    byId('result').ariaBusy = 'true';
    this.#patience = setTimeout(() => {
      byId('cancel').hidden = false;
      this.#replaceStale('Working…');
    }, PATIENCE_MS);
  }

  #track(report: Report): void {
    if (report.kind === 'progress') {
      const { phase, done, total } = report.progress;
      fill(
        byId('progress'),
        total ? `${phase} ${Math.floor((100 * done) / total)}%` : `${phase} ${done || ''}`,
      );
    } else if (!this.#answering.busy && !this.#viewing.busy) this.#finished();
  }

  #finished(): void {
    clearTimeout(this.#patience);
    byId('result').ariaBusy = 'false';
    byId('cancel').hidden = true;
    fill(byId('progress'));
  }

  #cancel(): void {
    this.#answering.cancel();
    this.#viewing.cancel();
    this.#finished();
    this.#replaceStale('Cancelled before there was an answer.');
    byId('retry').hidden = false;
    byId('retry').focus();
  }
}
