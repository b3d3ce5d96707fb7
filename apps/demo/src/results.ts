import type { ClosureName } from '@klm/justification';
import type { Representation } from '@klm/models';
import type { Diagnostic } from '@klm/syntax';
import { Channel } from './channel.js';
import { byId, fill, h, type Child } from './dom.js';
import type { Editor } from './editor.js';
import type { Report } from './protocol.js';
import { Tabs } from './tabs.js';
import { closuresView } from './views/closures.js';
import { formulasView, representationSwitch, worldsView } from './views/model.js';
import { note, paged, plural, type Light } from './views/parts.js';
import { ranksView } from './views/ranks.js';
import { reasonsView } from './views/reasons.js';
import { stepsView } from './views/steps.js';
import { treeView } from './views/tree.js';
import type { Work } from './work.js';

const JUSTIFICATIONS_AT_FIRST = 5;
/** Quick work finishes before anything says that it is running, so the page does not flicker. */
const PATIENCE_MS = 300;

function problems(diagnostics: readonly Diagnostic[], withLines: boolean): Child {
  const problem = ({ severity, line, message }: Diagnostic): Node =>
    h(
      'p',
      { className: `problem ${severity}` },
      withLines && line > 0 && `Line ${line}: `,
      message,
    );
  return paged(h('div'), diagnostics, problem, 3);
}

/** The answer and the views of it. One worker answers, and another serves the open tab. */
export class Results {
  readonly #answering = new Channel();
  readonly #viewing = new Channel();
  readonly #tabs = new Tabs(() => this.#openView());
  readonly #light: Light = (lines, reveal) => this.editor.light(lines, reveal);
  #work: Work | undefined;
  #max = JUSTIFICATIONS_AT_FIRST;
  #representation: Representation = 'worlds';
  /** The content of the first tab, once it is known. */
  #reasons: Child;
  #patience: number | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly onChooseClosure: (closure: ClosureName) => void,
    private readonly onClosureLine: (closure: ClosureName | undefined) => void,
  ) {
    byId('cancel').onclick = (): void => this.#cancel();
    byId('retry').onclick = (): void => this.#work && this.show(this.#work);
  }

  /** Stops all work on a text that has just changed, and marks what is shown as out of date. */
  invalidate(): void {
    this.#answering.cancel();
    this.#viewing.cancel();
    this.#work = undefined;
    this.#reasons = undefined;
    for (const id of ['verdict', 'view']) byId(id).classList.add('stale');
    fill(byId('timing'));
  }

  show(work: Work): void {
    this.invalidate();
    this.#work = work;
    this.#max = JUSTIFICATIONS_AT_FIRST;
    this.#answer(work);
    this.#openView();
  }

  #answer(work: Work): void {
    this.#answering.run({ work, task: { kind: 'answer', max: this.#max } }, (report) => {
      if (report.kind === 'read') {
        this.editor.atoms = report.atoms;
        this.editor.mark(report.base);
        fill(byId('problems'), problems(report.base, true));
        fill(byId('query-problems'), problems(report.query, false));
        byId('block-field').hidden =
          !work.block && !report.base.some(({ code }) => code === 'several-blocks');
        this.onClosureLine(report.closure);
      } else if (report.kind === 'verdict') {
        const [word, rest] = report.entailed
          ? ['Yes', 'This follows.']
          : ['No', 'This does not follow.'];
        this.#put('verdict', h('strong', { className: word.toLowerCase() }, word), ` ${rest}`);
      } else if (report.kind === 'explanation') {
        const { explanation, english, solver, ms } = report;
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
        this.#setReasons(reasonsView(explanation, english, this.#light, more));
      } else if (report.kind === 'refusal') {
        this.#put('verdict', report.message);
        this.#setReasons([]);
      } else this.#track(report);
    });
    this.#started();
  }

  #setReasons(content: Child): void {
    this.#reasons = content;
    if (this.#tabs.current === 'reasons') this.#put('view', content);
  }

  #openView(): void {
    const [tab, work, representation] = [this.#tabs.current, this.#work, this.#representation];
    this.#viewing.cancel();
    this.#light([]);
    byId('view').classList.add('stale');
    if (!work) return;
    if (tab === 'reasons') {
      if (this.#reasons) this.#put('view', this.#reasons);
      else if (!this.#answering.busy) this.#answer(work);
      return this.#started();
    }
    const switcher =
      tab === 'model' &&
      representationSwitch(representation, (next) => {
        this.#representation = next;
        this.#openView();
      });
    const closures = closuresView(work.closure, (closure) => {
      this.#tabs.select('reasons');
      this.onChooseClosure(closure);
    });
    if (tab === 'closures') this.#put('view', closures.content);
    const task = tab === 'model' ? { kind: tab, representation } : { kind: tab };
    this.#viewing.run({ work, task }, (report) => {
      if (report.kind === 'closure') closures.answer(report.closure, report.entailed);
      else if (report.kind === 'ranks') this.#put('view', ranksView(report, this.#light));
      else if (report.kind === 'steps') this.#put('view', stepsView(report, this.#light));
      else if (report.kind === 'tree') this.#put('view', treeView(report, this.#light));
      else if (report.kind === 'worlds') this.#put('view', switcher, worldsView(report));
      else if (report.kind === 'formulas')
        this.#put('view', switcher, formulasView(report, representation));
      else if (report.kind === 'refusal') this.#put('view', switcher, note(report.message));
      else this.#track(report);
    });
    this.#started();
  }

  /** Replaces an element's content, and keeps the keyboard's place in it. */
  #put(id: 'verdict' | 'view', ...content: Child[]): void {
    const [element, focused] = [byId(id), document.activeElement];
    const hadFocus = element.contains(focused);
    fill(element, content).classList.remove('stale');
    if (hadFocus) (document.getElementById(focused!.id) ?? element).focus({ preventScroll: true });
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
